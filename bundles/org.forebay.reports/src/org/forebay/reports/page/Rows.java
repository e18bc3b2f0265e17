package org.forebay.reports.page;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.charts.ChartNumbers;

/** Builders of the tables in reports. */
public final class Rows {
  private Rows() {}

  /** Named values, from names and values in turn. One whose value is empty is left out. */
  public static Block.Facts facts(String... namesAndValues) {
    return new Block.Facts(
        IntStream.range(0, namesAndValues.length / 2)
            .mapToObj(k -> new Block.Fact(namesAndValues[2 * k], namesAndValues[2 * k + 1]))
            .filter(fact -> !fact.value().isEmpty())
            .toList());
  }

  /** A row of cells; numbers are rounded for reading. */
  public static List<String> row(Object... cells) {
    return Stream.of(cells)
        .map(
            cell ->
                cell instanceof Number number
                    ? ChartNumbers.text(number.doubleValue())
                    : cell.toString())
        .toList();
  }

  /** A table whose columns' names are parted by bars. */
  public static Block.Grid grid(String header, int textColumns, Stream<List<String>> rows) {
    return new Block.Grid(List.of(header.split(" \\| ")), textColumns, rows.toList());
  }
}
