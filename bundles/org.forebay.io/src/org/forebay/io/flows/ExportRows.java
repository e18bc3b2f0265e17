package org.forebay.io.flows;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.Words;

/** What the readers of agencies' exports share. */
final class ExportRows {
  private ExportRows() {}

  /** The column with the first of these headings that there is; else -1. */
  static int column(Grid.Row header, String... headings) {
    List<String> words = header.cells().stream().map(cell -> Words.fold(cell.text())).toList();
    return List.of(headings).stream()
        .mapToInt(heading -> words.indexOf(Words.fold(heading)))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** Whether a row can be a header, by a test that is quick on the rows of flows. */
  static boolean isText(Grid.Row row) {
    return row.cells().stream()
        .map(Cell::text)
        .noneMatch(t -> !t.isEmpty() && Character.isDigit(t.charAt(0)) && t.indexOf('_') < 0);
  }

  /** The period of each row, from a column of dates that are a day, a week or a month apart. */
  static List<Moment> moments(
      FlowCells cells, List<Grid.Row> rows, int column, Function<Grid.Row, Object> series) {
    DateColumns dates = DateColumns.ofDates(column);
    List<Grid.Row> dated = RecordDates.settle(cells, rows, column, series);
    Function<Grid.Row, Moment> moment =
        DayDates.of(cells, dates, dated).orElse(row -> dates.read(cells, row, Cell.EMPTY));
    return dated.stream().map(moment).toList();
  }

  /** The indices of the rows that pass, then the number of rows. */
  static int[] headers(List<Grid.Row> rows, Predicate<Grid.Row> isHeader) {
    return IntStream.rangeClosed(0, rows.size())
        .filter(r -> r == rows.size() || isHeader.test(rows.get(r)))
        .toArray();
  }
}
