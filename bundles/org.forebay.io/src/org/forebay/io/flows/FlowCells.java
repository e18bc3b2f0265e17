package org.forebay.io.flows;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forebay.fitting.Note;
import org.forebay.io.flows.Moment.Step;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.Months;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.ShortRows;
import org.forebay.io.tables.grid.Words;

/** Reads the cells of one grid as flows, years and labels. */
final class FlowCells {
  static final int FIRST_YEAR = 1000;
  static final int LAST_YEAR = 9999;
  static final Set<String> YEAR_WORDS =
      Set.of("year", "years", "yr", "ano", "anos", "ano/mes", "year/month");
  private static final Set<String> LABEL_WORDS =
      Set.of(
          "plant",
          "name",
          "gauge",
          "gage",
          "station",
          "site",
          "series",
          "reservoir",
          "code",
          "id",
          "usina",
          "nome",
          "posto",
          "estacao",
          "reservatorio",
          "codigo",
          "cod",
          "uhe",
          "hydro");

  private static final Set<String> GAPS =
      Set.of(
          "", "–", "—", "na", "n/a", "#n/a", "#n/d", "n/d", "nd", "nan", "null", "none", "s/d", ".",
          "?");
  private static final Set<Double> MISSING_CODES = Set.of(-999.0, -9999.0, -99999.0);
  private static final Pattern SUMMARY =
      Pattern.compile("(min|max|med|mean|mlt|av|tot|sum|soma|des|std|sd|dp|subtotal|grandtotal).*");
  private static final Pattern ORDINAL =
      Pattern.compile("(?i)(?:w|wk|week|s|sem|semana)?[ _.]?(\\d\\d?)(?:[.,]0+)?");
  private static final Pattern UNIT =
      Pattern.compile("(?i)[\\s_]*[(\\[]?\\s*m[3³]\\s*[/_]?\\s*s\\s*[)\\]]?$");

  final Grid grid;

  /** The label of a series that the grid does not name. */
  final String name;

  private final ShortRows shortRows;
  private final NumberStyle style;
  private final Observations flows;
  private final List<Note> notes;

  FlowCells(Grid grid, String name, Observations flows, List<Note> notes) {
    this.grid = grid;
    this.name = name;
    this.flows = flows;
    this.notes = notes;
    style = grid.numberStyle();
    shortRows = new ShortRows(grid);
  }

  /** A heading without its unit. */
  static String label(Cell cell) {
    return UNIT.matcher(cell.text()).replaceFirst("");
  }

  /** A row's label from the given columns: a name, a number, or "name (number)". */
  static Optional<String> label(Grid.Row row, List<Integer> columns) {
    List<Cell> given = columns.stream().map(row::cell).filter(cell -> !cell.isEmpty()).toList();
    Optional<String> name =
        given.stream().filter(cell -> !NumberStyle.isNumber(cell)).map(Cell::text).findFirst();
    Optional<String> number =
        given.stream().filter(NumberStyle::isNumber).map(Cell::text).findFirst();
    return name.isPresent() && number.isPresent()
        ? Optional.of(name.get() + " (" + number.get() + ")")
        : name.or(() -> number);
  }

  /** Whether a heading, such as "plant" or "Cod. Posto", has a word for what names a series. */
  static boolean isLabelHeading(Cell cell) {
    return Stream.of(label(cell).split("[\\s._-]+|(?<=\\p{Ll})(?=\\p{Lu})"))
        .map(Words::fold)
        .anyMatch(LABEL_WORDS::contains);
  }

  /** As {@link #isLabelHeading}, but with no other word: "UHE Furnas" may head a series. */
  static boolean isLabelWord(Cell cell) {
    return LABEL_WORDS.contains(word(cell));
  }

  /** The columns that tell the most series apart: a plant's name, say, rather than its basin's. */
  static List<Integer> finest(List<Grid.Row> rows, List<Integer> columns) {
    ToLongFunction<Integer> kinds =
        c -> rows.stream().map(row -> word(row.cell(c))).distinct().count();
    if (columns.size() < 2) {
      return columns;
    }
    long most = columns.stream().mapToLong(kinds).max().orElseThrow();
    return columns.stream().filter(c -> kinds.applyAsLong(c) == most).toList();
  }

  static String word(Cell cell) {
    return Words.fold(label(cell));
  }

  static boolean isGap(Cell cell) {
    return GAPS.contains(Words.fold(cell.text()));
  }

  static boolean isSummary(Cell cell) {
    return SUMMARY.matcher(Words.fold(cell.text())).matches()
        && Months.named(cell.text()).isEmpty();
  }

  /** The year in a cell, which a spreadsheet may have written as 1.931 or 1931.0; else 0. */
  static int year(Cell cell) {
    String digits = cell.text().replaceFirst("^(\\d)[., ]?(\\d{3})([.,]0+)?$", "$1$2");
    return digits.matches("[1-9]\\d{3}") ? Integer.parseInt(digits) : 0;
  }

  /** The 7 of "7", "7.0", "W07" or "Week 7"; else 0. */
  static int ordinal(String text) {
    Matcher number = ORDINAL.matcher(text);
    return number.matches() ? Integer.parseInt(number.group(1)) : 0;
  }

  void add(String label, Moment moment, Grid.Row row, int column) {
    Cell cell = row.cell(column);
    if (cell.isEmpty() || !NumberStyle.isNumber(cell) && isGap(cell)) {
      return;
    }
    double flow = at(row, column, style::parse);
    if (!Double.isFinite(flow) || cell.text().endsWith("%")) {
      throw grid.fault(row, column, Words.quote(cell.text()) + " is not a flow");
    }
    if (MISSING_CODES.contains(flow)) {
      notes.add(Note.approximated(cell.text(), "taken as the mark of a missing flow"));
    } else if (moment.slot() == Step.WEEK.slots && moment.step() == Step.WEEK) {
      ignored("week 53", "a year has 52 weeks, and week 52 takes the rest of it");
    } else {
      flows.add(label, moment, flow, () -> grid.place(row, column));
    }
  }

  /** Parses a cell; a fault names its place. */
  <T> T at(Grid.Row row, int column, Function<Cell, T> parser) {
    try {
      return parser.apply(row.cell(column));
    } catch (CellException e) {
      throw grid.fault(row, column, e.reason());
    }
  }

  /**
   * A number past the last heading means that the row has slipped, or that a comma split a number.
   * A row that ends early is kept for {@link #noteShortRows}.
   */
  void requireHeading(Grid.Row header, Grid.Row row) {
    shortRows.check(header, row);
    for (int column = header.cells().size(); column < row.cells().size(); column++) {
      if (NumberStyle.isNumber(row.cell(column))) {
        throw grid.fault(row, column, "this number has no heading; is the row shifted?");
      }
    }
  }

  void noteShortRows() {
    shortRows
        .warnings()
        .forEach(text -> notes.add(Note.approximated(grid.file().toString(), text)));
  }

  /** A label for a block that has none, as some in the ONS workbook. */
  String unnamed(Grid.Row first) {
    String label = "unnamed, " + grid.place(first);
    notes.add(
        Note.read(
            grid.place(first),
            "the years start again without a label; the series is called '" + label + "'"));
    return label;
  }

  void ignored(String source, String text) {
    notes.add(Note.ignored(source, text));
  }
}
