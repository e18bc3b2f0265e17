package org.forebay.io.flows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.model.Seasons;

/** Year-by-month tables as programs print them: without a header, or with spaces between flows. */
final class PlainTables {
  private PlainTables() {}

  /** The grid with a header, if it starts with a year and 12 or 52 flows, perhaps after a label. */
  static Optional<Grid> headed(Grid grid) {
    List<Grid.Row> rows = grid.rows().stream().dropWhile(PlainTables::isTitle).toList();
    int width = rows.isEmpty() ? 0 : rows.getFirst().cells().size();
    Seasons seasons = width > Seasons.WEEKS.count() ? Seasons.WEEKS : Seasons.MONTHS;
    int year = width - seasons.count() - 1;
    if (year < 0 || year > 1 || FlowCells.year(rows.getFirst().cell(year)) == 0) {
      return Optional.empty();
    }
    List<Cell> header =
        Stream.concat(
                Stream.of("gauge", "year").skip(1 - year),
                IntStream.range(0, seasons.count()).mapToObj(seasons::label))
            .map(Cell::of)
            .toList();
    List<Grid.Row> all = new ArrayList<>(grid.rows());
    all.add(all.size() - rows.size(), new Grid.Row(0, header));
    return Optional.of(new Grid(grid.file(), grid.sheet(), grid.delimiter(), all));
  }

  /** Spaces cannot show which month is blank, so only a series' last year may be short. */
  static void requireWholeYears(Grid grid, Seasons seasons) {
    List<Grid.Row> rows = grid.rows();
    for (int r = 0; r + 1 < rows.size(); r++) {
      Grid.Row row = rows.get(r);
      for (int column = 0; column < 2; column++) {
        int year = FlowCells.year(row.cell(column));
        int flows = row.cells().size() - column - 1;
        if (year > 0
            && FlowCells.year(rows.get(r + 1).cell(column)) == year + 1
            && flows < seasons.count()) {
          throw grid.fault(
              row, column, year + " has only " + flows + " flows; write - for a missing one");
        }
      }
    }
  }

  /** Nor can they show which series is blank, or where a heading of two words ends. */
  static void requireWholeRows(Grid grid) {
    List<Grid.Row> rows = grid.rows().stream().filter(row -> !FlowCells.isComment(row)).toList();
    int width = rows.isEmpty() ? 0 : rows.getLast().cells().size();
    for (Grid.Row row : rows) {
      if (row.cells().size() != width) {
        throw grid.fault(
            row,
            Math.min(width, row.cells().size()),
            "spaces part this row into "
                + row.cells().size()
                + " cells and the last into "
                + width
                + "; part the cells with commas, semicolons or tabs");
      }
    }
  }

  private static boolean isTitle(Grid.Row row) {
    return row.cells().size() < 12
        && row.cells().stream().filter(NumberStyle::isNumber).count() < 3;
  }
}
