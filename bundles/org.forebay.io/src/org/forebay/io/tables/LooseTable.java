package org.forebay.io.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.files.NumberText;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.Grids;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.ShortRows;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.io.Origin;

/**
 * A table that is no part of a study: one column names its rows, and the user heads the others.
 *
 * @param key the column of names
 * @param others the further columns, without those of remarks
 */
record LooseTable(
    Grid grid,
    Grid.Row header,
    List<Grid.Row> body,
    int key,
    List<Integer> others,
    NumberStyle style) {
  private static final Set<String> REMARKS =
      Set.of("note", "notes", "comment", "comments", "remarks");

  /** The first sheet that has one of these headings. */
  static LooseTable read(Path file, Set<String> keys) {
    return find(file, Grids.read(file), keys);
  }

  static LooseTable of(Path file, List<List<String>> cells, Set<String> keys) {
    List<Grid.Row> rows =
        IntStream.range(0, cells.size())
            .mapToObj(k -> new Grid.Row(k + 1, cells.get(k).stream().map(Cell::of).toList()))
            .filter(row -> !row.cells().stream().allMatch(Cell::isEmpty))
            .toList();
    return find(file, List.of(new Grid(file, "", ',', rows)), keys);
  }

  private static LooseTable find(Path file, List<Grid> grids, Set<String> keys) {
    for (Grid grid : grids) {
      List<Grid.Row> rows =
          grid.rows().stream().filter(row -> !row.cell(0).text().startsWith("# ")).toList();
      // A title above the header may be the very word of the heading, but stands alone.
      Optional<Grid.Row> header =
          Stream.concat(rows.stream().filter(row -> row.cells().size() > 1), rows.stream())
              .filter(row -> key(row, keys) >= 0)
              .findFirst();
      if (header.isPresent()) {
        List<Grid.Row> body = rows.subList(rows.indexOf(header.get()) + 1, rows.size());
        return checked(grid, header.get(), body, key(header.get(), keys));
      }
    }
    throw new BadInputException(
        file, "has no header with a column " + String.join(" or ", new TreeSet<>(keys)));
  }

  private static int key(Grid.Row row, Set<String> keys) {
    return IntStream.range(0, row.cells().size())
        .filter(column -> keys.contains(Words.fold(row.cell(column).text())))
        .findFirst()
        .orElse(-1);
  }

  private static LooseTable checked(Grid grid, Grid.Row header, List<Grid.Row> body, int key) {
    Set<String> seen = new HashSet<>();
    List<Integer> others = new ArrayList<>();
    for (int column = 0; column < header.cells().size(); column++) {
      String heading = header.cell(column).text();
      if (isSetting(heading)) {
        if (!seen.add(heading)) {
          throw grid.fault(
              header, column, "the column " + Words.quote(heading) + " is given twice");
        }
        others.add(column);
      }
    }
    others.remove(Integer.valueOf(key));
    if (body.isEmpty()) {
      throw grid.fault("has no rows under its header");
    }
    for (Grid.Row row : body) {
      for (int column = 0; column < row.cells().size(); column++) {
        if (!row.cell(column).isEmpty() && header.cell(column).isEmpty()) {
          throw grid.fault(
              row, column, Words.quote(row.cell(column).text()) + " has no heading above it");
        }
      }
    }
    NumberStyle style =
        NumberStyle.detect(
                body.stream()
                    .flatMap(row -> others.stream().map(row::cell))
                    .map(LooseTable::operand))
            .or(NumberStyle.usualWith(grid.delimiter()));
    return new LooseTable(grid, header, body, key, others, style);
  }

  /** Whether a column with this heading is read. */
  static boolean isSetting(String heading) {
    return !heading.isBlank() && !REMARKS.contains(Words.fold(heading));
  }

  /** The number of a change, or else the cell itself. */
  private static Cell operand(Cell cell) {
    Matcher change = Adjustment.FORM.matcher(cell.text());
    return !cell.isStored() && change.matches() ? Cell.of(change.group(2)) : cell;
  }

  String heading(int column) {
    return header.cell(column).text();
  }

  String name(Grid.Row row) {
    if (row.cell(key).isEmpty()) {
      throw fault(row, key, "is empty, but needs a name");
    }
    return row.cell(key).text();
  }

  /** A cell's text, with a number that could be read two ways written as the table means it. */
  String plain(Grid.Row row, int column) {
    Cell cell = row.cell(column);
    String number = operand(cell).text();
    if (cell.isStored() || !number.matches("[+-]?[1-9]\\d{0,2}[.,]\\d{3}")) {
      return cell.text();
    }
    try {
      return cell.text().replace(number, NumberText.format(style.parse(number)));
    } catch (CellException e) {
      throw fault(row, column, e.reason());
    }
  }

  List<List<String>> cells() {
    List<Integer> columns =
        Stream.concat(
                Stream.of(key),
                IntStream.range(0, header.cells().size())
                    .filter(column -> column != key && !heading(column).isEmpty())
                    .boxed())
            .toList();
    return Stream.concat(Stream.of(header), body.stream())
        .map(
            row ->
                columns.stream()
                    .map(
                        column ->
                            others.contains(column) ? plain(row, column) : row.cell(column).text())
                    .toList())
        .toList();
  }

  Origin origin(Grid.Row row, int column) {
    return new Origin(
        grid.file().toString(), grid.place(row, column) + " (" + heading(column) + ")");
  }

  BadInputException fault(Grid.Row row, int column, String reason) {
    return new BadInputException(grid.file(), origin(row, column).place(), reason);
  }

  List<String> warnings() {
    var shortRows = new ShortRows(grid);
    // A name alone is a row that changes nothing.
    body.stream().filter(row -> row.width() > 1).forEach(row -> shortRows.check(header, row));
    return shortRows.warnings().stream().map(warning -> grid.file() + ": " + warning).toList();
  }
}
