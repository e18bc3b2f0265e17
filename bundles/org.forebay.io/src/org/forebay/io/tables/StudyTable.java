package org.forebay.io.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.ShortRows;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Seasons;
import org.forebay.model.core.Element;
import org.forebay.model.core.Profile;
import org.forebay.model.io.Origin;
import org.forebay.model.plants.HydroPlant;

/** A grid whose header has been found and matched to its schema. */
final class StudyTable {
  private static final int HEADER_WITHIN_ROWS = 50;
  private static final Set<String> REMARKS =
      Set.of("note", "notes", "comment", "comments", "remarks", "obs", "observacao", "observacoes");
  private static final Set<String> FLOW_TABLES = Set.of("inflows", "history", "past_inflows");
  private static final Pattern HEADED = Pattern.compile("(.+?)\\s*[(\\[](.+)[)\\]]");

  private final Schema schema;
  private final Grid grid;
  private final Grid.Row header;
  private final List<Grid.Row> body;
  private final Map<String, Integer> fixed = new LinkedHashMap<>();
  private final List<Integer> others = new ArrayList<>();
  private final Map<Profile, Set<Period>> given = new IdentityHashMap<>();
  private final Set<String> doubts = new LinkedHashSet<>();
  private final Map<Integer, String> units = new LinkedHashMap<>();
  private final Grid.Row unitRow;
  private NumberStyle style = NumberStyle.UNKNOWN;

  StudyTable(Schema schema, Grid grid) {
    this.schema = schema;
    this.grid = grid;
    List<Grid.Row> rows = grid.rows().stream().filter(row -> !isComment(row)).toList();
    int at = findHeader(rows);
    header = rows.get(at);
    List<Grid.Row> below = rows.subList(at + 1, rows.size());
    for (int column = 0; column < header.cells().size(); column++) {
      bind(column, below);
    }
    boolean hasUnits = !below.isEmpty() && isUnits(below.getFirst());
    unitRow = hasUnits ? below.getFirst() : header;
    body = below.subList(hasUnits ? 1 : 0, below.size());
    for (Grid.Row row : body) {
      for (int column = 0; column < row.cells().size(); column++) {
        if (!row.cell(column).isEmpty() && header.cell(column).isEmpty()) {
          throw grid.fault(
              row, column, Words.quote(row.cell(column).text()) + " has no heading above it");
        }
      }
    }
    checkUnits();
  }

  /** A name may look like a unit, so one must also stand where a number belongs. */
  private boolean isUnits(Grid.Row row) {
    List<Integer> numeric = numericColumns();
    return schema != Schema.STUDY
        && row.cells().stream().noneMatch(NumberStyle::isNumber)
        && numeric.stream()
            .map(row::cell)
            .anyMatch(c -> !c.isEmpty() && ColumnUnits.isUnit(c.text()))
        && IntStream.range(0, row.cells().size())
            .allMatch(c -> numeric.contains(c) || ColumnUnits.isNone(row.cell(c).text()));
  }

  /** Values are read in fixed units, so a stated one must be that of its column. */
  private void checkUnits() {
    fixed.forEach(
        (name, index) -> {
          Matcher headed = HEADED.matcher(header.cell(index).text());
          if (headed.matches()) {
            units.put(index, headed.group(2));
          }
          boolean stated = units.containsKey(index) || unitRow != header;
          for (Grid.Row row :
              stated && !schema.textColumns().contains(name) ? body : List.<Grid.Row>of()) {
            if (!row.cell(index).isEmpty() && !row.cell(index).text().endsWith("%")) {
              requireUnit(index, ColumnUnits.of(schema, name, row.cell(index("kind")).text()));
            }
          }
        });
    for (int index : others) {
      if (schema == Schema.DEMAND) {
        requireUnit(index, List.of("MW"));
      } else if (!FLOW_TABLES.contains(schema.title())
          || header.cell(index).text().matches(".+\\.[a-z_]+")) {
        requireUnit(index, List.of());
      }
    }
  }

  /**
   * @param own the units that the column can have; none if it has no one unit
   */
  private void requireUnit(int index, List<String> own) {
    for (Grid.Row row : List.of(header, unitRow)) {
      String stated = row == header ? units.getOrDefault(index, "") : row.cell(index).text();
      if (ColumnUnits.isNone(stated)
          || own.stream().anyMatch(unit -> ColumnUnits.same(stated, unit))) {
        continue;
      }
      TableRow place = new TableRow(this, row);
      if (!own.isEmpty() || stated.contains("%")) {
        throw place.fault(
            index,
            "is in %s, but this column is read %s; convert its values"
                .formatted(
                    Words.quote(stated),
                    own.isEmpty() ? "as plain numbers" : "in " + String.join(" or ", own)));
      }
      warn(
          place.place(index)
              + ": the unit "
              + Words.quote(stated)
              + " is not checked, and no value is converted");
    }
  }

  /** What may have been misread, each with its file and row. */
  List<String> warnings() {
    ShortRows shortRows = new ShortRows(grid);
    body.forEach(row -> shortRows.check(header, row));
    return Stream.concat(shortRows.warnings().stream(), doubts.stream())
        .map(warning -> grid.file() + ": " + warning)
        .toList();
  }

  /** Whether the rows are by week or by month, in a table that cannot mix them. */
  Seasons seasons() {
    boolean weekly = rows().stream().anyMatch(row -> row.has("week"));
    for (TableRow row : weekly ? rows() : List.<TableRow>of()) {
      if (row.has("month")) {
        throw row.fault(
            "month", "this table is by week or by month, not both; leave one column empty");
      }
    }
    return weekly ? Seasons.WEEKS : Seasons.MONTHS;
  }

  void warn(String doubt) {
    doubts.add(doubt);
  }

  /** Notes that a row gives the profile a value for the period; false if an earlier one did. */
  boolean claim(Profile profile, Period period) {
    return given.computeIfAbsent(profile, key -> new HashSet<>()).add(period);
  }

  private static boolean isComment(Grid.Row row) {
    String first = row.cell(0).text();
    return first.startsWith("# ") && row.cells().stream().noneMatch(NumberStyle::isNumber);
  }

  /** The first row with the most known headings: what stands above it is a title. */
  private int findHeader(List<Grid.Row> rows) {
    int best = -1;
    long most = 0;
    for (int i = 0; i < Math.min(rows.size(), HEADER_WITHIN_ROWS); i++) {
      List<Cell> cells = rows.get(i).cells();
      long known = cells.stream().flatMap(c -> column(c.text()).stream()).distinct().count();
      // Headings side by side outweigh a title that happens to be one of them.
      long score = known == 0 ? 0 : 2 * known + (cells.size() > 1 ? 1 : 0);
      if (score > most) {
        best = i;
        most = score;
      }
    }
    if (best < 0) {
      String found =
          rows.isEmpty() ? "is empty" : "has no header (it starts with " + firstCell(rows) + ")";
      throw grid.fault(found + "; expected the columns " + String.join(", ", schema.columns()));
    }
    return best;
  }

  private static String firstCell(List<Grid.Row> rows) {
    return Words.quote(rows.getFirst().cell(0).text());
  }

  private Optional<String> column(String heading) {
    Matcher headed = HEADED.matcher(heading);
    // In a table with a column for each plant or area, a bracket may be part of a name.
    boolean hasUnit = !schema.isOpen() && headed.matches() && ColumnUnits.isUnit(headed.group(2));
    String word = Words.fold(hasUnit ? headed.group(1) : heading);
    return schema.columns().stream().filter(name -> name.replace("_", "").equals(word)).findAny();
  }

  private void bind(int index, List<Grid.Row> rows) {
    String heading = header.cell(index).text();
    Optional<String> known = column(heading);
    if (heading.isEmpty() || known.isPresent() && fixed.putIfAbsent(known.get(), index) == null) {
      return;
    }
    if (schema.isOpen()) {
      if (!isRemark(heading) || rows.stream().anyMatch(r -> NumberStyle.isNumber(r.cell(index)))) {
        others.add(index);
      }
    } else if (known.isPresent()) {
      throw grid.fault(header, index, "the column " + known.get() + " is given twice");
    } else if (!isRemark(heading)) {
      throw grid.fault(
          header,
          index,
          "unknown column " + Words.quote(heading) + Words.hint(heading, schema.columns()));
    }
  }

  private static boolean isRemark(String heading) {
    return REMARKS.contains(Words.fold(heading));
  }

  /** The decimal mark that this table's own numbers show. */
  NumberStyle shownStyle() {
    if (schema == Schema.STUDY) {
      return NumberStyle.detect(
          rows().stream()
              .filter(r -> StudyKeys.isNumeric(r.text("key")))
              .map(r -> r.cell("value")));
    }
    List<Integer> numeric = numericColumns();
    return NumberStyle.detect(body.stream().flatMap(row -> numeric.stream().map(row::cell)));
  }

  private List<Integer> numericColumns() {
    List<Integer> numeric = new ArrayList<>(others);
    fixed.forEach(
        (name, index) -> {
          if (!schema.textColumns().contains(name)) {
            numeric.add(index);
          }
        });
    return numeric;
  }

  void setStyle(NumberStyle style) {
    this.style = style;
  }

  NumberStyle style() {
    return style;
  }

  Grid grid() {
    return grid;
  }

  List<TableRow> rows() {
    return body.stream().map(row -> new TableRow(this, row)).toList();
  }

  TableRow header() {
    return new TableRow(this, header);
  }

  /** The index of a fixed column, or -1. */
  int index(String column) {
    return fixed.getOrDefault(column, -1);
  }

  /** The indices of the columns that are not fixed ones. */
  List<Integer> others() {
    return others;
  }

  /** The element that each further column is headed by, with that column's index. */
  <T extends Element> Map<T, Integer> columnsOf(Directory<T> directory) {
    return columnsOf(directory, Set.of());
  }

  <T extends Element> Map<T, Integer> columnsOf(Directory<T> directory, Set<Integer> except) {
    Map<T, Integer> columns = new LinkedHashMap<>();
    for (int index : others) {
      if (except.contains(index)) {
        continue;
      }
      String heading = name(index, directory);
      if (directory.matches(heading).isEmpty()) {
        if (isRemark(heading)) {
          continue;
        }
        if (Words.nearest(heading, schema.columns()).isPresent()) {
          String hint = Words.hint(heading, schema.columns());
          throw grid.fault(header, index, "unknown column " + Words.quote(heading) + hint);
        }
      }
      if (columns.put(header().read(index, cell -> directory.find(heading)), index) != null) {
        throw grid.fault(header, index, "the column " + Words.quote(heading) + " is given twice");
      }
    }
    columns.forEach(
        (element, index) -> {
          if (element instanceof HydroPlant plant && FLOW_TABLES.contains(schema.title())) {
            requireUnit(index, List.of(ColumnUnits.ofInflow(plant)));
          }
        });
    return columns;
  }

  /** A column's heading, without the unit of a flow unless that is part of an element's name. */
  private String name(int index, Directory<?> directory) {
    String heading = header.cell(index).text();
    Matcher headed = HEADED.matcher(heading);
    if (FLOW_TABLES.contains(schema.title())
        && directory.matches(heading).isEmpty()
        && headed.matches()
        && ColumnUnits.isUnit(headed.group(2))) {
      units.put(index, headed.group(2));
      return headed.group(1);
    }
    return heading;
  }

  Origin origin() {
    return new Origin(
        grid.file().toString(), grid.sheet().isEmpty() ? "" : "sheet " + grid.sheet());
  }
}
