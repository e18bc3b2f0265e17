package org.forebay.io.newave.deck;

import java.time.Month;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.NumberText;
import org.forebay.solver.problem.Values;

/** Rows of twelve monthly values, one for each study year and perhaps one for the years after. */
final class YearTable {
  private static final String POST = "POS";
  private final Line heading;
  private final General general;
  private final Map<String, Row> rows = new LinkedHashMap<>();

  /** Where the twelve values stand. */
  record Layout(int first, int width, int step) {
    static final Layout MW = new Layout(8, 7, 8);

    int from(Month month) {
      return first + step * month.ordinal();
    }

    /** The twelve values; NaN where blank. */
    Values read(Line line) {
      return Values.from(12, m -> read(line, first + step * m));
    }

    /** Values as wide as their step may touch each other. */
    private double read(Line line, int from) {
      int to = from + width - 1;
      if (width < step) {
        return line.number(from, to, "a monthly value", Double.NaN);
      }
      return line.isBlank(from, to) ? Double.NaN : line.touching(from, to, "a monthly value");
    }
  }

  private record Row(Line line, Layout layout, Values values) {}

  YearTable(Line heading, General general) {
    this.heading = heading;
    this.general = general;
  }

  /** Reads rows of average MW for as long as they start with a year, PRE or POS. */
  static YearTable read(Line heading, TextFile file, General general) {
    return read(heading, file, general, Layout.MW);
  }

  /** Some files write 9999 for POS. */
  static YearTable read(Line heading, TextFile file, General general, Layout layout) {
    YearTable table = new YearTable(heading, general);
    while (file.hasNext()
        && file.peek()
            .text()
            .matches("(?i) ?(((19|2\\d)\\d\\d|PRE|POS)(\\s.*)?|9999\\s+[\\d.].*)")) {
      Line line = file.next();
      table.put(line.words().getFirst().replace("9999", POST), line, layout);
    }
    if (table.rows.isEmpty()) {
      throw file.peek().fault(1, 4, "expected a year; are the columns shifted?");
    }
    return table;
  }

  void put(String year, Line line, Layout layout) {
    if (rows.put(year.toUpperCase(Locale.ROOT), new Row(line, layout, layout.read(line))) != null) {
      throw line.fault("the year " + year + " is repeated");
    }
  }

  void requireWithin(double least, double most, String what) {
    for (Row row : rows.values()) {
      for (Month month : Month.values()) {
        double value = row.values.get(month.ordinal());
        if (value < least || value > most) {
          int from = row.layout.from(month);
          throw row.line.fault(
              from,
              from + row.layout.width - 1,
              "expected "
                  + what
                  + " from "
                  + NumberText.format(least)
                  + " to "
                  + NumberText.format(most)
                  + ", found "
                  + NumberText.format(value));
        }
      }
    }
  }

  /** A value that the deck must give. */
  double at(YearMonth month) {
    Row row = row(month);
    if (row == null) {
      throw heading.fault(
          "the table that starts here has no row for " + general.seasonal(month).getYear());
    }
    Month column = column(month);
    double value = row.values.get(column.ordinal());
    if (Double.isNaN(value)) {
      int from = row.layout.from(column);
      throw row.line.fault(
          from,
          from + row.layout.width - 1,
          "the value for " + month + " is missing; are the columns shifted?");
    }
    return value;
  }

  double at(YearMonth month, double absent) {
    Row row = row(month);
    double value = row == null ? Double.NaN : row.values.get(column(month).ordinal());
    return Double.isNaN(value) ? absent : value;
  }

  boolean usesPostRow(YearMonth month) {
    return general.isPostStudy(month) && rows.containsKey(POST);
  }

  private Month column(YearMonth month) {
    return (usesPostRow(month) ? month : general.seasonal(month)).getMonth();
  }

  private @Nullable Row row(YearMonth month) {
    return rows.get(usesPostRow(month) ? POST : String.valueOf(general.seasonal(month).getYear()));
  }
}
