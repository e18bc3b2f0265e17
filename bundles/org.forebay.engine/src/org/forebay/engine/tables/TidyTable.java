package org.forebay.engine.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.files.Csv;

/**
 * A table with one type for each column. Its rows are made as they are read, any number of times.
 *
 * @param name a file name without its ending
 */
public record TidyTable(String name, List<Heading> columns, Source rows) {
  /** What a column's cells are. */
  public enum Content {
    /** A String; empty if missing. */
    TEXT,
    /** An Integer or a Long. */
    WHOLE,
    /** A Double; NaN if missing. */
    NUMBER,
    /** A {@link LocalDate}. */
    DATE;

    /** Columns of this content. */
    public List<Heading> columns(String... names) {
      return Stream.of(names).map(column -> new Heading(column, this)).toList();
    }
  }

  /** A column. */
  public record Heading(String name, Content content) {}

  /** Takes rows. */
  @FunctionalInterface
  public interface Sink {
    void row(List<?> cells) throws IOException;
  }

  /** Gives all rows. */
  @FunctionalInterface
  public interface Source {
    void into(Sink sink) throws IOException;
  }

  /** A table whose columns come in runs. */
  public static TidyTable of(String name, List<List<Heading>> columns, Source rows) {
    return new TidyTable(name, columns.stream().<Heading>flatMap(List::stream).toList(), rows);
  }

  /** Whether it has at most so many rows. It reads no more than that. */
  public boolean hasAtMost(long most) throws IOException {
    final class Enough extends IOException {
      private static final long serialVersionUID = 1L;
    }
    long[] count = {0};
    try {
      rows.into(
          cells -> {
            if (++count[0] > most) {
              throw new Enough();
            }
          });
      return true;
    } catch (Enough e) {
      return false;
    }
  }

  /** Writes it atomically. */
  public void writeCsv(Path file) throws IOException {
    Csv.write(
        file,
        csv -> {
          csv.row(columns.stream().map(Heading::name).toList());
          rows.into(csv::row);
        });
  }
}
