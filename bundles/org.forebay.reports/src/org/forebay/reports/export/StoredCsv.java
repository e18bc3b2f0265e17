package org.forebay.reports.export;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.forebay.engine.StoredTable;
import org.forebay.engine.tables.TidyTable;
import org.forebay.engine.tables.TidyTable.Content;
import org.forebay.engine.tables.TidyTable.Heading;
import org.forebay.files.BadInputException;
import org.forebay.files.Csv;

/** A CSV file of a run, with the types of its columns. A damaged one is bad input. */
final class StoredCsv {
  private static final Set<String> TEXTS =
      Set.of("quantity", "element", "unit", "month", "block", "limit", "upper_bound_kind");
  private static final Set<String> WHOLES =
      Set.of("scenario", "stage", "days", "iteration", "lp_solves");

  /** Carries a failure to write past the reader, which would take it for its own. */
  private static final class SinkFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SinkFailure(IOException cause) {
      super(cause);
    }
  }

  private StoredCsv() {}

  /** One that the engine wrote. */
  static TidyTable of(String name, Path file) {
    return typed(name, file, false);
  }

  /** A solver's own table, which holds only numbers and dates. */
  static TidyTable ofSolver(String name, Path file) {
    return typed(name, file, true);
  }

  private static TidyTable typed(String name, Path file, boolean numbers) {
    List<Heading> columns = new ArrayList<>();
    for (String column : header(file)) {
      Content content =
          TEXTS.contains(column)
              ? Content.TEXT
              : WHOLES.contains(column) ? Content.WHOLE : Content.NUMBER;
      columns.add(
          new Heading(
              column, column.equals("date") ? Content.DATE : numbers ? Content.NUMBER : content));
    }
    return new TidyTable(name, columns, sink -> read(file, columns, sink));
  }

  private static List<String> header(Path file) {
    List<String> header = new ArrayList<>();
    try {
      Csv.read(
          file,
          row -> {
            header.addAll(row);
            throw new CancellationException();
          });
    } catch (CancellationException read) {
      return header;
    } catch (IOException e) {
      throw BadInputException.cannotRead(file, e);
    }
    throw new BadInputException(file, "is damaged: it is empty");
  }

  private static void read(Path file, List<Heading> columns, TidyTable.Sink sink)
      throws IOException {
    AtomicLong number = new AtomicLong();
    try {
      Csv.read(
          file,
          row -> {
            try {
              if (number.incrementAndGet() > 1) {
                sink.row(cells(file, number.get(), columns, row));
              }
            } catch (IOException e) {
              throw new SinkFailure(e);
            }
          });
    } catch (SinkFailure e) {
      throw (IOException) e.getCause();
    } catch (IOException e) {
      throw BadInputException.cannotRead(file, e);
    }
  }

  private static List<Object> cells(
      Path file, long number, List<Heading> columns, List<String> row) {
    if (row.size() != columns.size()) {
      throw new BadInputException(
          file,
          "row " + number,
          "is damaged: it has " + row.size() + " of " + columns.size() + " cells");
    }
    List<Object> cells = new ArrayList<>(row.size());
    for (Heading column : columns) {
      String cell = row.get(cells.size());
      try {
        cells.add(
            switch (column.content()) {
              case TEXT -> cell;
              case WHOLE -> Long.valueOf(cell);
              case NUMBER -> Double.valueOf(StoredTable.number(cell));
              case DATE -> LocalDate.parse(cell);
            });
      } catch (NumberFormatException | DateTimeParseException e) {
        throw new BadInputException(
            file, "row " + number, "is damaged: \"" + cell + "\" is no " + column.name());
      }
    }
    return cells;
  }
}
