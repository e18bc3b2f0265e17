package org.forebay.io.tables.grid;

import java.util.ArrayList;
import java.util.List;

/**
 * Collects the rows of a text file that have fewer cells than their header. Such a row was cut off
 * or has lost a cell. A workbook does not store empty cells, so it has none.
 */
public final class ShortRows {
  private static final int MOST_NAMED = 10;

  private final Grid grid;
  private final List<String> named = new ArrayList<>();
  private int count;
  private int last;

  public ShortRows(Grid grid) {
    this.grid = grid;
  }

  public void check(Grid.Row header, Grid.Row row) {
    int expected = header.cells().size();
    if (grid.delimiter() == Grid.NO_DELIMITER || row.width() >= expected) {
      return;
    }
    last = row.number();
    if (++count <= MOST_NAMED) {
      String first = Words.quote(header.cell(row.width()).text());
      named.add(
          "%s: has only %d of its header's %d cells, so %s read as empty. Is it cut short?"
              .formatted(
                  grid.place(row),
                  row.width(),
                  expected,
                  expected - row.width() == 1 ? first + " is" : "those from " + first + " on are"));
    }
  }

  /** A line for each of the first rows, and one for all the rest. They do not name the file. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(named);
    if (count > MOST_NAMED) {
      warnings.add(
          "%d more, up to row %d, have fewer cells than their header"
              .formatted(count - MOST_NAMED, last));
    }
    return warnings;
  }
}
