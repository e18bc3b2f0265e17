package org.forebay.io.tables.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;

/** Opens a CSV file or a workbook, told apart by content. Faults are {@link BadInputException}s. */
public final class Grids {
  static final int MAX_MEGABYTES = 64;
  static final int MAX_CELLS = 5_000_000;

  private Grids() {}

  /** Every sheet of a workbook, or the one grid of a CSV file. */
  public static List<Grid> read(Path file) {
    if (isWorkbook(file)) {
      return WorkbookGrids.read(file);
    }
    try {
      return List.of(CsvGrid.parse(file, TextDecoder.decode(Files.readAllBytes(file))));
    } catch (IOException e) {
      throw BadInputException.cannotRead(file, e);
    }
  }

  /** A text file whose cells are parted by spaces. */
  public static Grid readSpaced(Path file) {
    List<Grid.Row> rows = new ArrayList<>();
    Budget budget = new Budget(file);
    try {
      int number = 0;
      for (String line : TextDecoder.decode(Files.readAllBytes(file)).lines().toList()) {
        budget.add(
            rows, ++number, Stream.of(Words.trim(line).split("\\h+")).map(Cell::of).toList());
      }
    } catch (IOException e) {
      throw BadInputException.cannotRead(file, e);
    }
    return new Grid(file, "", ' ', rows);
  }

  /** Whether the file is a zip archive, as an .xlsx workbook is. Refuses one that is too large. */
  public static boolean isWorkbook(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file, "is not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > (long) MAX_MEGABYTES << 20) {
        throw new BadInputException(file, "is larger than the limit of " + MAX_MEGABYTES + " MB");
      }
      byte[] head = in.readNBytes(4);
      if (TextDecoder.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
        throw new BadInputException(
            file, "is an old .xls or a password-protected workbook; save it as a plain .xlsx");
      }
      return TextDecoder.startsWith(head, 'P', 'K', 3, 4);
    } catch (IOException e) {
      throw BadInputException.cannotRead(file, e);
    }
  }

  /** Collects a file's rows, and stops as soon as they pass the limit. */
  static final class Budget {
    private final Path file;
    private int cells;

    Budget(Path file) {
      this.file = file;
    }

    void add(List<Grid.Row> rows, int number, List<Cell> row) {
      int size = row.size();
      while (size > 0 && row.get(size - 1).isEmpty()) {
        size--;
      }
      cells += size;
      if (cells > MAX_CELLS) {
        throw new BadInputException(file, "row " + number, "passes the limit of 5 million cells");
      }
      if (size > 0) {
        rows.add(new Grid.Row(number, List.copyOf(row.subList(0, size)), row.size()));
      }
    }
  }
}
