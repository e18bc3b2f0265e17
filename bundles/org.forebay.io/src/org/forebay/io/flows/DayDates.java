package org.forebay.io.flows;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.forebay.files.BadInputException;
import org.forebay.io.flows.Moment.Step;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.Months;

/** Dates that lie a day or a week apart, once {@link RecordDates} has settled them. */
final class DayDates {
  private final FlowCells cells;
  private final DateColumns dates;

  private DayDates(FlowCells cells, DateColumns dates) {
    this.cells = cells;
    this.dates = dates;
  }

  /** How to date each row, if most of the dates are a day apart, or a week. */
  static Optional<Function<Grid.Row, Moment>> of(
      FlowCells cells, DateColumns dates, List<Grid.Row> rows) {
    if (dates.date() < 0 && (dates.day() < 0 || dates.year() < 0 || dates.month() < 0)) {
      return Optional.empty();
    }
    var reader = new DayDates(cells, dates);
    long[] days = rows.stream().flatMapToLong(reader::ifDay).sorted().distinct().toArray();
    // Week 52 has 8 or 9 days.
    Step step = mostly(days, 1, 1) ? Step.DAY : mostly(days, 7, 9) ? Step.DATED_WEEK : Step.MONTH;
    return step == Step.MONTH
        ? Optional.empty()
        : Optional.of(row -> Moment.of(step, reader.day(row)));
  }

  private static boolean mostly(long[] days, int least, int most) {
    long count =
        IntStream.range(1, days.length)
            .mapToLong(k -> days[k] - days[k - 1])
            .filter(gap -> gap >= least && gap <= most)
            .count();
    return count > 1 && 3 * count > 2L * (days.length - 1);
  }

  private LongStream ifDay(Grid.Row row) {
    try {
      return LongStream.of(day(row).toEpochDay());
    } catch (BadInputException notADay) {
      return LongStream.empty();
    }
  }

  private LocalDate day(Grid.Row row) {
    if (dates.date() >= 0) {
      return cells.at(row, dates.date(), DayDates::parse);
    }
    YearMonth month = dates.month(cells, row, Cell.EMPTY);
    return cells.at(
        row,
        dates.day(),
        cell -> {
          int day = FlowCells.ordinal(cell.text());
          if (!month.isValidDay(day)) {
            throw new CellException(cell.text(), "is not a day of " + month);
          }
          return month.atDay(day);
        });
  }

  private static LocalDate parse(Cell cell) {
    String text = cell.text();
    if (Months.date(text, false) instanceof LocalDate day) {
      return day;
    }
    throw new CellException(text, "names no day, as the other dates do");
  }
}
