package org.forebay.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.forebay.files.BadInputException;
import org.forebay.files.Csv;

/** Reads a CSV file that the engine wrote. */
public final class StoredTable {
  private StoredTable() {}

  /** Hands over the rows under the header. A row that its reader rejects is bad input. */
  public static void read(Path file, List<String> header, Consumer<List<String>> rows) {
    read(file, header, header.size(), rows);
  }

  /** The same, for a table of which older runs have only the first so many columns. */
  public static void read(Path file, List<String> header, int older, Consumer<List<String>> rows) {
    AtomicInteger number = new AtomicInteger();
    try {
      Csv.read(
          file,
          row -> {
            if (number.incrementAndGet() > 1) {
              rows.accept(row);
            } else if (!row.equals(header) && !row.equals(header.subList(0, older))) {
              throw new IllegalArgumentException();
            }
          });
    } catch (IOException e) {
      throw BadInputException.cannotRead(file, e);
    } catch (RuntimeException e) {
      throw new BadInputException(
          file,
          "row " + number,
          "is not as Forebay wrote it; the columns are " + String.join(",", header));
    }
  }

  /** An empty cell is NaN. */
  public static double number(String cell) {
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  /** The inverse of {@link Json#name}. */
  public static <E extends Enum<E>> E constant(Class<E> type, String cell) {
    return Enum.valueOf(type, cell.toUpperCase(Locale.ROOT));
  }
}
