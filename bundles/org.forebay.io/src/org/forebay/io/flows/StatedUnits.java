package org.forebay.io.flows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.fitting.Note;
import org.forebay.io.flows.FlowOptions.Setting;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;

/** Finds the units that a table states outside its headings: in a row, a column or a title. */
final class StatedUnits {
  private static final int LONGEST_UNIT = 40;
  private static final Set<String> UNIT_WORDS =
      Set.of(
          "unit unit: units uom unitofmeasure unidade unidad unidades unite einheit enhet"
              .split(" "));
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?iu)[#/\\s]*(?:units?(?: of measure)?|unidade?s?|unit[eé]s?|einheit|enhet)\\s*[:=]\\s*(.+)");
  private static final Pattern QUANTITY =
      Pattern.compile("(?<![\\p{L}\\d^-])(?!10+\\b|10[\\^³⁶])\\d[\\d.,]*\\s*$");

  private StatedUnits() {}

  static boolean isUnitWord(Cell cell) {
    return UNIT_WORDS.contains(Words.fold(cell.text()));
  }

  /** The grid with each row of units made part of the headings above it. */
  static Grid inHeadings(Grid grid) {
    List<Grid.Row> rows = new ArrayList<>();
    for (Grid.Row row : grid.rows()) {
      if (!rows.isEmpty() && isUnder(rows.getLast(), row)) {
        Grid.Row header = rows.removeLast();
        List<Cell> cells =
            IntStream.range(0, Math.max(header.cells().size(), row.cells().size()))
                .mapToObj(c -> joined(header.cell(c), row, c))
                .toList();
        rows.add(new Grid.Row(header.number(), cells));
      } else {
        rows.add(row);
      }
    }
    return new Grid(grid.file(), grid.sheet(), grid.delimiter(), rows);
  }

  private static boolean isUnder(Grid.Row header, Grid.Row row) {
    if (row.cells().stream().anyMatch(NumberStyle::isNumber)
        || DateColumns.isDate(row.cell(0))
        || DateColumns.isDate(header.cell(0))
        || FlowCells.isComment(header)
        || DateColumns.isDateWord(row.cell(0)) && header.cells().size() < row.cells().size()) {
      return false;
    }
    int[] units = IntStream.range(0, row.cells().size()).filter(c -> isUnit(row, c)).toArray();
    // "Unit; cfs" above a wider table is a title, and so is the line before it.
    return units.length > 0
        && IntStream.of(units).noneMatch(c -> header.cell(c).isEmpty())
        && !header.cells().stream().anyMatch(cell -> cell.text().endsWith(":"))
        && (!isUnitWord(row.cell(0))
            || !FlowCells.isLabelHeading(header.cell(0))
            || units.length > 1);
  }

  private static boolean isUnit(Grid.Row row, int column) {
    Cell cell = row.cell(column);
    // The mm of "yyyy, mm, dd" is a month.
    return !isUnitWord(cell)
        && cell.text().length() <= LONGEST_UNIT
        && !(cell.text().equals("mm") && row.cell(column - 1).text().matches("(?i)yy+|dd|aaaa"))
        && (Heading.isUnit(cell.text())
            || isUnitWord(row.cell(0)) && !Words.fold(cell.text()).isEmpty());
  }

  private static Cell joined(Cell heading, Grid.Row units, int column) {
    Cell below = units.cell(column);
    boolean stated =
        !heading.isEmpty()
            && !Words.fold(below.text()).isEmpty()
            && !isUnitWord(below)
            && !DateColumns.isDateWord(below);
    if (stated) {
      String unit = Heading.bare(below.text()).replaceAll("[()]", "");
      return Cell.of(heading.text() + " (" + Heading.STATED + unit + ")");
    }
    boolean dates = DateColumns.isDateWord(below) && !DateColumns.isDateWord(heading);
    return heading.isEmpty() && !isUnitWord(below) || dates ? below : heading;
  }

  /** The first column that gives each row's unit; else -1. */
  static int column(Grid.Row header, List<Grid.Row> rows) {
    return IntStream.rangeClosed(0, header.cells().size())
        .filter(c -> isUnitWord(header.cell(c)) || holdsUnits(rows, c))
        .findFirst()
        .orElse(-1);
  }

  private static boolean holdsUnits(List<Grid.Row> rows, int column) {
    return !rows.isEmpty()
        && rows.getFirst().cell(column).text().length() > 2
        && FlowUnit.parse(rows.getFirst().cell(column).text()).isPresent();
  }

  /** The unit that titles, comments and footnotes give; empty if they give none. */
  static String inRemarks(Grid grid, List<Grid.Row> remarks) {
    List<String> declared = new ArrayList<>();
    List<String> mentioned = new ArrayList<>();
    for (Grid.Row row : remarks) {
      String line = row.cells().stream().map(Cell::text).collect(Collectors.joining(" ")).strip();
      var declaration =
          DECLARED.matcher(isUnitWord(row.cell(0)) ? line.replaceFirst("^\\S+", "unit:") : line);
      if (declaration.matches()) {
        String unit = Heading.of("(" + Heading.bare(declaration.group(1)) + ")").unit();
        declared.add(unit.isEmpty() ? declaration.group(1) : unit);
      } else {
        mention(line).ifPresent(mentioned::add);
      }
    }
    List<String> found = declared.isEmpty() ? mentioned : declared;
    List<String> known = found.stream().filter(unit -> FlowUnit.parse(unit).isPresent()).toList();
    if (known.stream().map(FlowUnit::parse).distinct().count() > 1) {
      throw new UnsettledException(
          grid.file(),
          grid.part(),
          "its titles name several units: " + Note.list(known.stream().distinct().toList()),
          Setting.UNIT);
    }
    return !known.isEmpty() ? known.getFirst() : found.isEmpty() ? "" : found.getFirst();
  }

  /** "Capacity (MW): 1216", "Area (km²)" and "1 cfs is 0.028 m3/s" say nothing of the flows. */
  private static Optional<String> mention(String line) {
    String unit = Heading.of(line).unit();
    int at = line.indexOf(unit);
    if (unit.isEmpty() || at < 0 || QUANTITY.matcher(line.substring(0, at)).find()) {
      return Optional.empty();
    }
    Optional<FlowUnit> known = FlowUnit.parse(unit);
    boolean measured = line.substring(at + unit.length()).matches("[)\\]:=\\s]*-?[\\d.,]+\\s*");
    boolean counts =
        known.filter(FlowUnit::isWaterRate).isPresent()
            || !measured && (known.isPresent() || unit.equals("mm") || FlowUnit.isOtherRate(unit));
    return counts ? Optional.of(unit) : Optional.empty();
  }
}
