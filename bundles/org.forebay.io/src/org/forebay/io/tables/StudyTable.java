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
import java.util.regex.Pattern;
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

/** A grid whose header has been found and matched to its schema. */
final class StudyTable {
  private static final int HEADER_WITHIN_ROWS = 50;
  private static final Set<String> REMARKS =
      Set.of("note", "notes", "comment", "comments", "remarks", "obs", "observacao", "observacoes");
  private static final Pattern UNIT =
      Pattern.compile("(?i)[(\\[]?(-|%|(\\p{L}{0,2}\\p{Sc}|[MG]W|h?m[3³])[\\p{L}³3/ -]*)[)\\]]?");

  private final Schema schema;
  private final Grid grid;
  private final Grid.Row header;
  private final List<Grid.Row> body;
  private final Map<String, Integer> fixed = new LinkedHashMap<>();
  private final List<Integer> others = new ArrayList<>();
  private final Map<Profile, Set<Period>> given = new IdentityHashMap<>();
  private final Set<String> doubts = new LinkedHashSet<>();
  private NumberStyle style = NumberStyle.UNKNOWN;

  StudyTable(Schema schema, Grid grid) {
    this.schema = schema;
    this.grid = grid;
    List<Grid.Row> rows = grid.rows().stream().filter(row -> !isComment(row)).toList();
    int at = findHeader(rows);
    header = rows.get(at);
    body = rows.subList(at + 1, rows.size());
    for (int column = 0; column < header.cells().size(); column++) {
      bind(column);
    }
    for (Grid.Row row : body) {
      for (int column = 0; column < row.cells().size(); column++) {
        if (!row.cell(column).isEmpty() && header.cell(column).isEmpty()) {
          throw grid.fault(
              row, column, Words.quote(row.cell(column).text()) + " has no heading above it");
        }
      }
    }
    if (!body.isEmpty() && isUnits(body.getFirst())) {
      throw new TableRow(this, body.getFirst())
          .fault("this looks like a row of units; delete it. Values are read in fixed units");
    }
  }

  /** A name may look like a unit, so one must also stand where a number belongs. */
  private boolean isUnits(Grid.Row row) {
    return row.cells().stream().allMatch(c -> c.isEmpty() || UNIT.matcher(c.text()).matches())
        && numericColumns().stream().anyMatch(column -> !row.cell(column).isEmpty());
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
    String word = Words.fold(heading);
    return schema.columns().stream().filter(name -> name.replace("_", "").equals(word)).findAny();
  }

  private void bind(int index) {
    String heading = header.cell(index).text();
    Optional<String> known = column(heading);
    if (heading.isEmpty() || known.isPresent() && fixed.putIfAbsent(known.get(), index) == null) {
      return;
    }
    if (schema.isOpen()) {
      if (!isRemark(heading) || body.stream().anyMatch(r -> NumberStyle.isNumber(r.cell(index)))) {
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
      String heading = header.cell(index).text();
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
    return columns;
  }

  Origin origin() {
    return new Origin(
        grid.file().toString(), grid.sheet().isEmpty() ? "" : "sheet " + grid.sheet());
  }
}
