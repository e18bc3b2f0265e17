package org.forebay.io.flows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.fitting.Note;
import org.forebay.io.flows.Moment.Step;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.Months;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;

/**
 * A row for each year and a column for each month or week. Several series are told apart by a
 * column of labels, given once for each block as in the ONS workbook, or by a title above each
 * block.
 */
final class YearByMonth {
  static final String LAYOUT = "a row for each year and a column for each ";

  private static final String INITIALS = "JFMAMJJASOND";
  private static final Pattern MONTH_PREFIX = Pattern.compile("(?i)^(m|m[eê]s|month)[ _]?(?=\\d)");
  private static final Pattern WATER_YEAR = Pattern.compile("(\\d{4})\\s*[/-]\\s*(\\d{2}|\\d{4})");

  private final FlowCells cells;
  private final Grid.Row header;

  /** The column of each month or week, from the first of the year. */
  private final int[] columns;

  private final int yearColumn;
  private final int unitColumn;

  /** The columns that name a series: none, one, or those of a name and of a number. */
  private final List<Integer> labels;

  private YearByMonth(FlowCells cells, Grid.Row header, int[] columns, List<Grid.Row> rows) {
    this.cells = cells;
    this.header = header;
    this.columns = columns;
    int first = Arrays.stream(columns).min().orElseThrow();
    yearColumn =
        headed(header)
            .orElseGet(
                () ->
                    IntStream.iterate(first - 1, c -> c >= 0, c -> c - 1)
                        .filter(c -> rows.stream().anyMatch(row -> firstYear(row.cell(c)) > 0))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                cells.grid.fault(
                                    header,
                                    first,
                                    "there is no column of years before the "
                                        + step(columns).noun
                                        + "s")));
    unitColumn = StatedUnits.column(header, rows);
    List<Integer> named =
        IntStream.range(0, header.cells().size())
            .filter(c -> c != yearColumn && FlowCells.isLabelHeading(header.cell(c)))
            .filter(c -> isLabels(rows, c) || rows.size() == 1)
            .boxed()
            .toList();
    labels =
        FlowCells.finest(
            rows.stream().filter(row -> firstYear(row.cell(yearColumn)) > 0).toList(),
            named.isEmpty()
                ? IntStream.range(0, first)
                    .filter(c -> c != yearColumn && c != unitColumn && isLabels(rows, c))
                    .limit(1)
                    .boxed()
                    .toList()
                : named);
  }

  /** Reads the grid and names its layout, if it has a header of twelve months or 52 weeks. */
  static Optional<String> read(FlowCells cells) {
    List<Grid.Row> rows = cells.grid.rows();
    int[] headers =
        IntStream.range(0, rows.size())
            .filter(r -> seasonColumns(rows.get(r)).length > 0)
            .toArray();
    String label = cells.name;
    for (int r = 0; headers.length > 0 && r < rows.size(); r++) {
      Grid.Row row = rows.get(r);
      if (Arrays.binarySearch(headers, r) >= 0) {
        int first = IntStream.of(seasonColumns(row)).min().orElseThrow();
        cells.remark(new Grid.Row(row.number(), row.cells().subList(0, first)));
      } else if (r < headers[0] || row.cells().stream().noneMatch(NumberStyle::isNumber)) {
        cells.remark(row);
      }
    }
    for (int h = 0; h < headers.length; h++) {
      int at = headers[h];
      List<Grid.Row> block =
          withFullYears(
              cells,
              rows.get(at),
              rows.subList(at + 1, h + 1 < headers.length ? headers[h + 1] : rows.size()));
      if (headers.length > 1 && at > 0 && isTitle(rows.get(at - 1))) {
        label = title(rows.get(at - 1));
      }
      label =
          new YearByMonth(cells, rows.get(at), seasonColumns(rows.get(at)), block)
              .readRows(block, label);
    }
    cells.noteShortRows();
    return headers.length == 0
        ? Optional.empty()
        : Optional.of(LAYOUT + step(seasonColumns(rows.get(headers[0]))).noun);
  }

  /** A title, or another label before the months, starts another series. */
  private static List<Grid.Row> withFullYears(
      FlowCells cells, Grid.Row header, List<Grid.Row> rows) {
    int first = IntStream.of(seasonColumns(header)).min().orElseThrow();
    int years = headed(header).orElse(first == 1 ? 0 : -1);
    Map<Integer, Object> series = new HashMap<>();
    Object current = "";
    for (Grid.Row row : rows) {
      List<Cell> label =
          IntStream.range(0, first).filter(c -> c != years).mapToObj(row::cell).toList();
      current = isTitle(row) ? row : label.stream().allMatch(Cell::isEmpty) ? current : label;
      series.put(row.number(), current);
    }
    return ShortYears.inColumn(
        cells, rows, years, row -> series.getOrDefault(row.number(), ""), row -> 1);
  }

  private static Step step(int[] columns) {
    return columns.length == Step.MONTH.slots ? Step.MONTH : Step.WEEK;
  }

  /** Empty if the row is no header. Weeks come first, since 1 to 12 would pass for months. */
  private static int[] seasonColumns(Grid.Row row) {
    if (row.cells().size() >= Step.WEEK.slots
        && row.cells().stream().limit(3).noneMatch(cell -> FlowCells.year(cell) > 0)) {
      List<Integer> numbers =
          row.cells().stream().map(cell -> FlowCells.ordinal(FlowCells.label(cell))).toList();
      int[] weeks = IntStream.rangeClosed(1, Step.WEEK.slots).map(numbers::indexOf).toArray();
      if (IntStream.of(weeks).allMatch(column -> column >= 0)) {
        return weeks;
      }
    }
    int[] months = monthColumns(row);
    return months.length == Step.MONTH.slots ? months : new int[0];
  }

  /** Month numbers count only beside a heading for the year: a row of small flows is no header. */
  private static int[] monthColumns(Grid.Row row) {
    if (row.cells().size() < 12
        || row.cells().stream().limit(3).anyMatch(cell -> FlowCells.year(cell) > 0)) {
      return new int[0];
    }
    boolean numbered =
        row.cells().stream()
            .anyMatch(
                cell -> !cell.isStored() && FlowCells.YEAR_WORDS.contains(FlowCells.word(cell)));
    int initials =
        row.cells().stream()
            .map(cell -> cell.text().length() == 1 ? cell.text().toUpperCase(Locale.ROOT) : " ")
            .collect(Collectors.joining())
            .indexOf(INITIALS);
    if (initials >= 0) {
      return IntStream.range(initials, initials + 12).toArray();
    }
    int[] columns = new int[12];
    Arrays.fill(columns, -1);
    for (int c = row.cells().size() - 1; c >= 0; c--) {
      String text = MONTH_PREFIX.matcher(FlowCells.label(row.cell(c))).replaceFirst("");
      int month = (numbered ? Months.month(text) : Months.named(text)).orElse(0);
      if (month > 0) {
        columns[month - 1] = c;
      }
    }
    // Numbers that go on past 12 are days, or too few weeks.
    boolean goesOn = numbered && FlowCells.ordinal(row.cell(columns[11] + 1).text()) == 13;
    return goesOn ? new int[0] : Arrays.stream(columns).filter(c -> c >= 0).toArray();
  }

  /** The column headed as that of the years. */
  private static OptionalInt headed(Grid.Row header) {
    return IntStream.range(0, header.cells().size())
        .filter(c -> FlowCells.YEAR_WORDS.contains(FlowCells.word(header.cell(c))))
        .findFirst();
  }

  /** A column that differs in every row is an index, not labels. */
  private boolean isLabels(List<Grid.Row> rows, int column) {
    List<Cell> given =
        rows.stream()
            .filter(row -> firstYear(row.cell(yearColumn)) > 0)
            .map(row -> row.cell(column))
            .toList();
    return given.stream().anyMatch(cell -> !cell.isEmpty())
        && (given.stream().distinct().count() < given.size()
            || !given.stream().allMatch(NumberStyle::isNumber));
  }

  private String readRows(List<Grid.Row> rows, String initial) {
    String label = initial;
    String unit = "";
    Set<Integer> years = new HashSet<>();
    for (int r = 0; r < rows.size(); r++) {
      Grid.Row row = rows.get(r);
      if (firstYear(row.cell(yearColumn)) > 0) {
        Optional<String> given = FlowCells.label(row, labels);
        if (given.isPresent()) {
          label = given.get();
          years.clear();
        } else if (!labels.isEmpty()
            && years.contains(firstYear(row.cell(yearColumn)))
            && rows.get(r - 1).number() < row.number() - 1) {
          label = cells.unnamed(row);
          years.clear();
        }
        years.add(firstYear(row.cell(yearColumn)));
        cells.requireHeading(header, row);
        unit = row.cell(unitColumn).isEmpty() ? unit : Heading.bare(row.cell(unitColumn).text());
        for (int season = 0; season < columns.length; season++) {
          String headed = cells.heading(header.cell(columns[season]).text()).unit();
          cells.add(
              label,
              unit.isEmpty() ? headed : unit,
              new Moment(step(columns), year(row, season), season),
              row,
              columns[season]);
        }
      } else if (row.cells().stream().anyMatch(FlowCells::isSummary) && !isTitle(row)) {
        cells.ignored("summary rows", "such as minima, means and maxima");
      } else if (Arrays.stream(columns).anyMatch(c -> NumberStyle.isNumber(row.cell(c)))) {
        throw cells.grid.fault(
            row, yearColumn, Words.quote(row.cell(yearColumn).text()) + " is not a year");
      } else if (isTitle(row) && startsAgain(rows, r)) {
        label = title(row);
        years.clear();
      }
    }
    List<String> others =
        IntStream.range(0, header.cells().size())
            .filter(
                c ->
                    c != yearColumn
                        && c != unitColumn
                        && !labels.contains(c)
                        && !header.cell(c).isEmpty()
                        && Arrays.stream(columns).noneMatch(own -> own == c))
            .mapToObj(c -> header.cell(c).text())
            .toList();
    if (!others.isEmpty()) {
      cells.ignored("columns", Note.list(others));
    }
    return label;
  }

  /** Whether a new series starts below a row, rather than the same one going on past a remark. */
  private boolean startsAgain(List<Grid.Row> rows, int r) {
    int next = r + 1 < rows.size() ? firstYear(rows.get(r + 1).cell(yearColumn)) : 0;
    return next > 0
        && (r == 0
            || rows.subList(0, r).stream()
                .anyMatch(row -> firstYear(row.cell(yearColumn)) >= next));
  }

  /** Months that run from, say, October to September belong to two calendar years. */
  private int year(Grid.Row row, int season) {
    Cell cell = row.cell(yearColumn);
    int last = columns.length - 1;
    boolean wraps =
        IntStream.range(0, last).filter(m -> columns[m] + 1 == columns[m + 1]).count() == last - 1
            && columns[last] + 1 == columns[0];
    if (wraps == FlowCells.year(cell) > 0) {
      throw cells.grid.fault(
          row,
          yearColumn,
          wraps
              ? "the "
                  + step(columns).noun
                  + "s run into another year, so the year is ambiguous; write both, as in"
                  + " 1931/32"
              : "two years are given, but the "
                  + step(columns).noun
                  + "s do not run from one into the other");
    }
    return firstYear(cell) + (wraps && columns[season] >= columns[0] ? 1 : 0);
  }

  private static int firstYear(Cell cell) {
    Matcher both = WATER_YEAR.matcher(cell.text());
    return both.matches() ? Integer.parseInt(both.group(1)) : FlowCells.year(cell);
  }

  private static boolean isTitle(Grid.Row row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1
        && FlowCells.year(row.cells().getLast()) == 0;
  }

  private static String title(Grid.Row row) {
    return row.cells().getLast().text();
  }
}
