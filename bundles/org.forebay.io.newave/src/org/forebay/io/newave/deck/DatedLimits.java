package org.forebay.io.newave.deck;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/** Upper limits in MW that hold between two months. Post-study years hold the last December's. */
public final class DatedLimits {
  private final General general;
  private final LoadBlocks blocks;
  private final List<Row> rows = new ArrayList<>();

  /**
   * @param block from 1; 0 for all
   */
  private record Row(YearMonth first, YearMonth last, int block, double mw) {}

  DatedLimits(General general, LoadBlocks blocks) {
    this.general = general;
    this.blocks = blocks;
  }

  /** Adds the limit of a line whose two dates start at a column. A negative limit is none. */
  void add(Line line, int column, int block, double mw) {
    YearMonth first = line.isBlank(column, column + 6) ? YearMonth.of(1900, 1) : line.month(column);
    YearMonth last =
        line.isBlank(column + 8, column + 14) ? YearMonth.of(9999, 12) : line.month(column + 8);
    if (last.isBefore(first)) {
      throw line.fault(column, column + 14, "the limit ends before it starts");
    }
    rows.add(new Row(first, last, block, mw < 0 ? Double.POSITIVE_INFINITY : mw));
  }

  /** Infinite where there is no limit. Of rows that overlap, the last counts. */
  public double mw(int block, YearMonth month) {
    YearMonth at = general.installed(month);
    return blocks.inBlock(
        block,
        declared ->
            rows.reversed().stream()
                .filter(
                    row ->
                        (row.block == 0 || row.block == declared + 1)
                            && !at.isBefore(row.first)
                            && !at.isAfter(row.last))
                .mapToDouble(Row::mw)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY));
  }
}
