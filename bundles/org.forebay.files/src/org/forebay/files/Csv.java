package org.forebay.files;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The CSV that Forebay writes: UTF-8, commas, LF. Text that a spreadsheet would take for a formula
 * gets a leading apostrophe, which reading removes.
 */
public final class Csv implements Closeable {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final String FORMULA_STARTS = "=+-@";

  private final CSVPrinter printer;

  /** Produces a file's rows. */
  @FunctionalInterface
  public interface Rows {
    void writeTo(Csv csv) throws IOException;
  }

  public Csv(Appendable out) throws IOException {
    printer = new CSVPrinter(out, FORMAT);
  }

  /** Writes a whole file atomically. */
  public static void write(Path file, Rows rows) throws IOException {
    AtomicFiles.write(
        file,
        out -> {
          try (var csv =
              new Csv(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)))) {
            rows.writeTo(csv);
          }
        });
  }

  /** Streams the rows, header included, of a file that this class wrote. */
  public static void read(Path file, Consumer<List<String>> rows) throws IOException {
    try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, FORMAT)) {
      for (CSVRecord record : parser) {
        rows.accept(record.stream().map(Csv::unprotect).toList());
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getCause().getMessage(), e);
    }
  }

  /** Numbers are written in full, null and NaN as an empty cell, anything else as text. */
  public void row(@Nullable Object... cells) throws IOException {
    row(Arrays.asList(cells));
  }

  public void row(List<?> cells) throws IOException {
    for (Object cell : cells) {
      printer.print(text(cell));
    }
    printer.println();
  }

  private static @Nullable String text(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN() ? null : NumberText.format(number);
    }
    if (cell == null) {
      return null;
    }
    return cell instanceof Number ? cell.toString() : protect(cell.toString());
  }

  /** The cell content that keeps {@code text} from being run as a formula. */
  public static String protect(String text) {
    return looksLikeFormula(text) ? "'" + text : text;
  }

  /** The inverse of {@link #protect}. */
  public static String unprotect(String cell) {
    return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
  }

  // Skipping apostrophes makes protection reversible for text that already starts with one.
  private static boolean looksLikeFormula(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '\'' && !Character.isWhitespace(c)) {
        return FORMULA_STARTS.indexOf(c) >= 0;
      }
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    printer.close(true);
  }
}
