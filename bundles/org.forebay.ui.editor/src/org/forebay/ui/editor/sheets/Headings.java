package org.forebay.ui.editor.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Months;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;

/** Finds the columns that the first line of a pasted block names. */
record Headings(Sheet sheet) {
  private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*(?:\\((.*)\\)|\\[(.*)\\])");

  /** What spreadsheets call the column that names or dates the rows. */
  private static final Set<String> TITLES =
      Set.of(
          "", "date", "data", "time", "period", "periodo", "month", "mes", "week", "semana",
          "stage", "year", "ano", "name", "nome", "plant", "usina");

  /** The columns, in the line's order; none if it is a line of values. */
  List<Integer> of(List<String> line) {
    if (line.stream()
        .anyMatch(cell -> NumberStyle.isNumber(Cell.of(cell)) && sheet.column(cell) < 0)) {
      return List.of();
    }
    List<Integer> columns = new ArrayList<>(line.stream().map(this::column).toList());
    boolean named = columns.stream().anyMatch(column -> column >= 0);
    int title = columns.indexOf(-1);
    if (sheet.hasTitles()
        && line.size() > 1
        && !columns.contains(0)
        && title >= 0
        && TITLES.contains(Words.fold(line.get(title)))
        && (named || title == 0 && !line.getFirst().isEmpty())) {
      columns.set(title, 0);
    }
    // A table with one column of values takes them under any heading.
    if (columns.equals(List.of(0, -1)) && sheet.columns().size() == 2) {
      checkUnit(line.get(1), 1);
      return List.of(0, 1);
    }
    int unknown = Collections.frequency(columns, -1);
    if (line.size() - unknown < Math.max(1, unknown)
        && !(sheet.hasTitles() && columns.getFirst() == 0)) {
      return List.of();
    }
    for (int j = 0; j < line.size(); j++) {
      String heading = "the heading " + Words.quote(line.get(j));
      if (columns.get(j) < 0) {
        throw new BadInputException(
            heading
                + " is not a column of this table"
                + Words.nearest(
                        withoutUnit(line.get(j)),
                        sheet.columns().stream().map(Sheet.Column::label).toList())
                    .map(likely -> "; did you mean " + Words.quote(likely) + "?")
                    .orElse(""));
      }
      if (columns.indexOf(columns.get(j)) < j) {
        throw new BadInputException(heading + " comes twice");
      }
      checkUnit(line.get(j), columns.get(j));
    }
    return columns;
  }

  /** By its label or its name in the tables, with or without a unit; -1 if there is none. */
  int column(String heading) {
    int found = heading.isEmpty() ? -1 : sheet.column(heading);
    if (found < 0 && !withoutUnit(heading).equals(heading)) {
      found = sheet.column(withoutUnit(heading));
    }
    OptionalInt month = Months.named(heading);
    return found < 0 && month.isPresent()
        ? sheet.column(Matrix.monthName(month.getAsInt() - 1))
        : found;
  }

  private static String withoutUnit(String heading) {
    Matcher parts = WITH_UNIT.matcher(heading);
    return parts.matches() ? parts.group(1) : heading;
  }

  /** Values in another unit would be taken as they stand, and be wrong. */
  private void checkUnit(String heading, int column) {
    Matcher parts = WITH_UNIT.matcher(heading);
    Sheet.Column own = sheet.columns().get(column);
    if (!parts.matches()
        || own.unit().isEmpty()
        || Words.fold(own.label()).equals(Words.fold(heading))) {
      return;
    }
    String given = parts.group(2) == null ? parts.group(3) : parts.group(2);
    boolean same =
        Stream.concat(Stream.of(own.unit()), Stream.of(own.unit().split(" or ")))
            .anyMatch(unit -> plain(unit).equals(plain(given)));
    if (!same) {
      throw new BadInputException(
          "the heading "
              + Words.quote(heading)
              + " gives a unit, but "
              + own.label()
              + " is in "
              + own.unit()
              + ". Convert the values, or take the unit out of the heading");
    }
  }

  /** Any currency is money, and 1 hm³ is 1 Mm³. */
  private static String plain(String unit) {
    return Words.fold(unit.replace(" per ", "/").replaceAll("[()^]", ""))
        .replaceFirst("^([a-z]{0,2}\\p{Sc}|usd|eur|brl|nzd|nok|gbp)", "\\$")
        .replaceFirst("^mm3$", "hm3")
        .replaceFirst("^mw(med|avg)$", "mw")
        .replaceFirst("^(0to1|perunit|p\\.?u\\.?|shareof.*)$", "")
        .replaceFirst("^%.*", "%");
  }
}
