package org.forebay.io.flows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forebay.fitting.Note;
import org.forebay.io.flows.FlowOptions.DecimalMark;
import org.forebay.io.flows.FlowOptions.Setting;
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
      Set.of(
          "year",
          "years",
          "yr",
          "ano",
          "anos",
          "ano/mes",
          "year/month",
          "anio",
          "annee",
          "jahr",
          "aar",
          "yyyy",
          "yy",
          "yearnu");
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
          "estacion",
          "stasjon",
          "pegel",
          "messstelle",
          "nombre",
          "navn",
          "embalse",
          "uhe",
          "hydro");

  private static final Set<String> CODE_WORDS =
      Set.of("id code cod codigo no nr num number numero nummer".split(" "));
  private static final Set<String> FLAG_WORDS =
      Set.of(
          ("flag flags status cd quality qualidade calidad qualite qualitat kvalitet qualifier qc"
                  + " statut qualification method methode continuite estado"
                  + " consistencia symbol approval grade korrigert kontrollert latitude longitude")
              .split(" "));
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(min|max|med|mean|mlt|av|tot|sum|soma|des|std|sd|dp|moy|mittel|prom|middel|snitt|gjennomsnitt|subtotal|grandtotal).*");
  private static final Pattern ORDINAL =
      Pattern.compile("(?i)(?:w|wk|week|s|sem|semana)?[ _.]?(\\d\\d?)(?:[.,]0+)?");

  final Grid grid;

  /** The label of a series that the grid does not name. */
  final String name;

  final FlowReading reading;

  private final ShortRows shortRows;
  private final List<Grid.Row> remarks = new ArrayList<>();
  private final Map<String, Heading> headings = new HashMap<>();
  private Optional<String> remarkedUnit = Optional.empty();
  private Optional<NumberStyle> style;

  FlowCells(Grid grid, String name, FlowReading reading) {
    this.grid = grid;
    this.name = name;
    this.reading = reading;
    style = given();
    shortRows = new ShortRows(grid);
  }

  FlowOptions options() {
    return reading.options;
  }

  private Optional<NumberStyle> given() {
    return options()
        .decimal()
        .map(mark -> mark == DecimalMark.POINT ? NumberStyle.POINT : NumberStyle.COMMA);
  }

  /** Sets the decimal mark of a known layout, which holds unless the rows show another. */
  void usually(NumberStyle usual, List<Grid.Row> rows) {
    NumberStyle shown = NumberStyle.detect(rows.stream().flatMap(row -> row.cells().stream()));
    style =
        Optional.of(given().orElse(shown.or(usual).or(NumberStyle.usualWith(grid.delimiter()))));
  }

  /** Notes a title, comment or footnote, which may state the unit. Call it before any flow. */
  void remark(Grid.Row row) {
    remarks.add(row);
  }

  static boolean isComment(Grid.Row row) {
    return row.cell(0).text().startsWith("#");
  }

  /** The row with another text in one cell. */
  static Grid.Row with(Grid.Row row, int column, String text) {
    List<Cell> cells = new ArrayList<>(row.cells());
    cells.set(column, Cell.of(text));
    return new Grid.Row(row.number(), cells, row.width());
  }

  /** A heading without its unit. */
  static String label(Cell cell) {
    return Heading.of(cell.text()).label();
  }

  /** A heading and its unit, for one that is asked for in every row. */
  Heading heading(String text) {
    return headings.computeIfAbsent(text, Heading::of);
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
    return words(cell).anyMatch(LABEL_WORDS::contains);
  }

  /** Whether a heading, such as "station_id", is that of a station's code. */
  static boolean isCodeHeading(Cell cell) {
    return words(cell).anyMatch(CODE_WORDS::contains)
        && words(cell).anyMatch(LABEL_WORDS::contains)
        && words(cell).allMatch(word -> CODE_WORDS.contains(word) || LABEL_WORDS.contains(word));
  }

  /** Whether a heading is that of flags or coordinates, which are neither flows nor labels. */
  static boolean isFlagHeading(Cell cell) {
    return words(cell).anyMatch(FLAG_WORDS::contains) && !isLabelHeading(cell)
        || words(cell).toList().getLast().matches("flag|status");
  }

  private static Stream<String> words(Cell cell) {
    return Stream.of(label(cell).split("[\\s._-]+|(?<=\\p{Ll})(?=\\p{Lu})", -1)).map(Words::fold);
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
    // Without its ring, the Norwegian for a year could be the name of a series.
    return Words.fold(label(cell).replace("å", "aa").replace("Å", "aa"));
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

  /**
   * @param title the series' label, perhaps with a unit
   * @param stated the unit of this row or column; empty if it has none
   */
  void add(String title, String stated, Moment moment, Grid.Row row, int column) {
    Cell cell = row.cell(column);
    if (cell.isEmpty()) {
      return;
    }
    Heading heading = heading(title);
    String unit =
        !stated.isEmpty() ? stated : heading.unit().isEmpty() ? remarkedUnit() : heading.unit();
    Supplier<String> place = () -> grid.place(row, column);
    if (!reading.accepts(unit, place)) {
      return;
    }
    if (reading.gaps.isMark(cell)) {
      reading.gaps.count(cell.text());
    } else if (moment.slot() == Step.WEEK.slots && moment.step() == Step.WEEK) {
      ignored("week 53", "a year has 52 weeks, and week 52 takes the rest of it");
    } else {
      String label = heading.label().isEmpty() ? name : heading.label();
      try {
        reading.add(label, unit, moment, number(row, column), cell.text(), place);
      } catch (UnsettledException e) {
        reading.refuse(e);
      }
    }
  }

  private String remarkedUnit() {
    if (remarkedUnit.isEmpty()) {
      boolean given = options().unit().isPresent();
      remarkedUnit = Optional.of(given ? "" : StatedUnits.inRemarks(grid, remarks));
    }
    return remarkedUnit.orElseThrow();
  }

  /** Whether a cell is neither empty nor a gap mark. */
  boolean has(Grid.Row row, int column) {
    return !row.cell(column).isEmpty() && !reading.gaps.isMark(row.cell(column));
  }

  double number(Grid.Row row, int column) {
    Cell cell = row.cell(column);
    style = style.or(() -> Optional.of(grid.numberStyle()));
    double flow;
    try {
      flow = style.orElseThrow().parse(cell);
    } catch (CellException e) {
      boolean twoWays = e.reason().contains("ambiguous");
      throw new UnsettledException(
          grid.file(),
          grid.place(row, column),
          twoWays
              ? Words.quote(cell.text())
                  + " is ambiguous: its mark may be a decimal or a thousands mark"
              : e.reason(),
          twoWays ? Setting.DECIMAL : Setting.GAP);
    }
    if (!Double.isFinite(flow) || cell.text().endsWith("%")) {
      throw grid.fault(row, column, Words.quote(cell.text()) + " is not a flow");
    }
    return flow;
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
        .forEach(text -> reading.note(Note.approximated(grid.file().toString(), text)));
  }

  /** A label for a block that has none, as some in the ONS workbook. */
  String unnamed(Grid.Row first) {
    String label = "unnamed, " + grid.place(first);
    reading.note(
        Note.read(
            grid.place(first),
            "the years start again without a label; the series is called '" + label + "'"));
    return label;
  }

  void ignored(String source, String text) {
    reading.note(Note.ignored(source, text));
  }
}
