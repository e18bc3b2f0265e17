package org.forebay.io.tables.grid;

import java.nio.file.Path;
import java.util.List;
import org.forebay.files.BadInputException;

/**
 * The cells of a CSV file or of one sheet.
 *
 * @param sheet empty for a CSV file, unless it is in a zip, where it is its name
 * @param delimiter a CSV file's; {@link #NO_DELIMITER} for a sheet
 * @param rows those that are not empty
 */
public record Grid(Path file, String sheet, char delimiter, List<Row> rows) {
  public static final char NO_DELIMITER = 0;
  private static final int LETTERS = 26;

  /**
   * A row, numbered from 1 as a spreadsheet shows it, without its trailing empty cells.
   *
   * @param width how many cells the file gives it, empty or not
   */
  public record Row(int number, List<Cell> cells, int width) {
    public Row(int number, List<Cell> cells) {
      this(number, cells, cells.size());
    }

    /** The cell in a column, from 0; empty past the row's end. */
    public Cell cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }
  }

  /** "sheet hydro", the name in a zip, or nothing for a whole file. */
  public String part() {
    return delimiter == NO_DELIMITER && !sheet.isEmpty() ? "sheet " + sheet : sheet;
  }

  /** "row 3", or "sheet hydro, row 3". */
  public String place(Row row) {
    return (sheet.isEmpty() ? "" : part() + ", ") + "row " + row.number();
  }

  /** "row 3, column D". */
  public String place(Row row, int column) {
    return place(row) + ", column " + letters(column);
  }

  public BadInputException fault(Row row, int column, String reason) {
    return new BadInputException(file, place(row, column), reason);
  }

  public BadInputException fault(String reason) {
    return new BadInputException(file, part(), reason);
  }

  /** The decimal mark that the cells show, or failing that the one usual with the delimiter. */
  public NumberStyle numberStyle() {
    return NumberStyle.detect(rows.stream().flatMap(row -> row.cells().stream()))
        .or(NumberStyle.usualWith(delimiter));
  }

  /** A, B, ... Z, AA. */
  public static String letters(int column) {
    String last = String.valueOf((char) ('A' + column % LETTERS));
    return column < LETTERS ? last : letters(column / LETTERS - 1) + last;
  }
}
