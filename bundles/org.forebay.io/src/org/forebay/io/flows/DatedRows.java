package org.forebay.io.flows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.io.flows.FlowOptions.Setting;
import org.forebay.io.flows.Moment.Step;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;

/** A row for each period, with a column for each series, or with one flow and its series' label. */
final class DatedRows {
  private static final int HEADER_ROWS = 50;
  private static final int DAYS = 31;
  private static final Pattern FLOW_WORD =
      Pattern.compile(
          ".*(flow|vazao|vazoes|afluencia|discharge|caudal|debit|abfluss|durchfluss|zufluss"
              + "|vannføring|vannforing|tilsig).*|value|valor|valeur|wert|verdi|q");
  private static final Pattern MEAN_WORD =
      Pattern.compile("mean|average|avg|media|medio|moyenne|mittel|middel");

  private final FlowCells cells;
  private final Grid.Row header;
  private final DateColumns dates;
  private final List<Grid.Row> rows;
  private final Optional<Function<Grid.Row, Moment>> days;
  private final int unitColumn;
  private Step step = Step.MONTH;

  private DatedRows(FlowCells cells, Grid.Row header, DateColumns dates, List<Grid.Row> below) {
    this.cells = cells;
    this.header = header;
    this.dates = dates;
    cells.grid.rows().subList(0, cells.grid.rows().size() - below.size()).stream()
        .filter(row -> row != header)
        .forEach(cells::remark);
    List<Grid.Row> kept = dataRows(below);
    unitColumn = StatedUnits.column(header, kept);
    List<Integer> keys =
        IntStream.range(0, header.cells().size())
            .filter(
                c -> !dates.has(c) && c != unitColumn && !FlowCells.isFlagHeading(header.cell(c)))
            .filter(c -> isLabelWord(c) || isText(kept, c))
            .filter(c -> !isIndex(kept, c))
            .boxed()
            .toList();
    Set<List<Cell>> seen = new HashSet<>();
    rows =
        dates.settle(cells, kept, row -> keys.stream().map(row::cell).toList()).stream()
            .filter(row -> seen.add(row.cells()))
            .toList();
    if (rows.size() < kept.size()) {
      cells.ignored(
          "repeated rows", kept.size() - rows.size() + ", each the same as an earlier one");
    }
    days = DayDates.of(cells, dates, rows);
  }

  private List<Grid.Row> dataRows(List<Grid.Row> below) {
    List<Grid.Row> kept = new ArrayList<>();
    List<Cell> above = List.of();
    for (Grid.Row row : below) {
      if (row.cells().equals(header.cells())) {
        continue;
      }
      if (FlowCells.isComment(row) && (dates.key() == 0 || !dates.isDated(row))
          || row.cells().stream().noneMatch(NumberStyle::isNumber) && !dates.isDated(row)) {
        cells.remark(row);
      } else if (FlowCells.word(row.cell(0)).equals("total")
          || FlowCells.isSummary(row.cell(dates.key()))
          || row.cell(dates.key()).isEmpty() && FlowCells.isSummary(row.cell(0))) {
        cells.ignored("summary rows", "such as minima, means and maxima");
      } else {
        cells.requireHeading(header, row);
        kept.add(
            kept.isEmpty()
                ? row
                : row.cells().equals(above) ? kept.getLast() : dates.withYear(row, kept.getLast()));
        above = row.cells();
      }
    }
    cells.noteShortRows();
    return kept;
  }

  /**
   * Reads the grid and names its layout, if its rows are dated.
   *
   * @param bySheet whether a lone column of flows takes the name of its sheet
   */
  static Optional<String> read(FlowCells cells, boolean bySheet) {
    List<Grid.Row> rows = cells.grid.rows();
    long comments = rows.stream().takeWhile(FlowCells::isComment).count();
    for (int r = 0; r < Math.min(comments + HEADER_ROWS, rows.size() - 1); r++) {
      Grid.Row row = rows.get(r);
      if (r + 1 < comments) {
        continue;
      }
      boolean headless =
          DateColumns.isDate(row.cell(0))
              && NumberStyle.isNumber(row.cell(1))
              && DateColumns.isDate(rows.get(r + 1).cell(0));
      if (headless) {
        List<Cell> letters =
            IntStream.range(0, row.cells().size())
                .mapToObj(c -> Cell.of("column " + Grid.letters(c)))
                .toList();
        return Optional.of(
            new DatedRows(
                    cells,
                    new Grid.Row(0, letters),
                    DateColumns.ofDates(0),
                    rows.subList(r, rows.size()))
                .readRows(bySheet));
      }
      int data = rows.get(r + 1).cells().stream().anyMatch(NumberStyle::isNumber) ? r + 1 : -1;
      boolean named =
          row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
              && row.cells().stream().noneMatch(DateColumns::isDate);
      Optional<DateColumns> dates =
          data > 0 || named ? DateColumns.of(row, rows.get(r + 1)) : Optional.empty();
      if (dates.isPresent()) {
        return Optional.of(
            new DatedRows(cells, row, dates.get(), rows.subList(r + 1, rows.size()))
                .readRows(bySheet));
      }
    }
    return Optional.empty();
  }

  private String readRows(boolean bySheet) {
    List<Integer> labels = new ArrayList<>();
    List<Integer> texts = new ArrayList<>();
    List<Integer> values = new ArrayList<>();
    List<String> others = new ArrayList<>();
    boolean repeats =
        rows.stream()
                .map(
                    row ->
                        days.isPresent()
                            ? days.get().apply(row)
                            : List.of(row.cell(dates.key()), row.cell(dates.year())))
                .distinct()
                .count()
            < rows.size();
    for (int c = 0; c < header.cells().size(); c++) {
      int column = c;
      boolean numeric = rows.stream().anyMatch(row -> NumberStyle.isNumber(row.cell(column)));
      if (dates.has(c) || c == unitColumn) {
        continue;
      }
      if (FlowCells.isFlagHeading(header.cell(c)) && !isChosen(c)) {
        others.add(header.cell(c).text());
        continue;
      }
      boolean label =
          isLabelWord(c) || repeats && FlowCells.isLabelHeading(header.cell(c)) && !isFlowWord(c);
      if (label && !isIndex(rows, c)) {
        labels.add(c);
      } else if (numeric
          && !label
          && !header.cell(c).isEmpty()
          && (!dates.hasYearsAcross() || FlowCells.year(header.cell(c)) > 0)) {
        values.add(c);
      } else if (repeats && isText(rows, c)) {
        texts.add(c);
      } else {
        others.add(header.cell(c).isEmpty() ? "column " + Grid.letters(c) : header.cell(c).text());
      }
    }
    List<Integer> naming = FlowCells.finest(rows, labels.isEmpty() ? texts : labels);
    Stream.concat(labels.stream(), texts.stream())
        .filter(c -> !naming.contains(c))
        .forEach(c -> others.add(header.cell(c).text()));
    List<Integer> ofDays = daysAcross();
    List<Integer> flows =
        !ofDays.isEmpty()
            ? ofDays
            : dates.hasYearsAcross() ? values : choose(values, !naming.isEmpty());
    values.stream().filter(c -> !flows.contains(c)).forEach(c -> others.add(header.cell(c).text()));
    others.removeAll(ofDays.stream().map(c -> header.cell(c).text()).toList());
    if (!others.isEmpty()) {
      cells.ignored("columns", Note.list(others));
    }
    if (dates.hasYearsAcross() || !ofDays.isEmpty()) {
      cells.remark(header);
    }
    for (int column : flows) {
      boolean unnamed =
          dates.hasYearsAcross()
              || !ofDays.isEmpty()
              || bySheet && flows.size() == 1 && isFlowWord(column);
      readColumn(
          column,
          naming,
          unnamed ? cells.name : header.cell(column).text(),
          ofDays.indexOf(column) + 1);
    }
    if (!ofDays.isEmpty()) {
      return "a row for each month and a column for each day";
    }
    return dates.hasYearsAcross()
        ? "a row for each " + step.noun + " and a column for each year"
        : naming.isEmpty()
            ? "a row for each " + step.noun + " and a column for each series"
            : "a row for each series and " + step.noun;
  }

  /**
   * The columns of flows among those of numbers.
   *
   * @param one whether labels name the series, so that a row has one flow
   */
  private List<Integer> choose(List<Integer> values, boolean one) {
    List<String> headings = values.stream().map(c -> header.cell(c).text()).toList();
    if (!cells.options().column().isEmpty()) {
      cells.reading.use(Setting.COLUMN);
      return List.of(
          values.stream()
              .filter(this::isChosen)
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          cells.grid.file(),
                          cells.grid.place(header),
                          "no column of numbers is headed "
                              + Words.quote(cells.options().column())
                              + Words.hint(cells.options().column(), headings))));
    }
    List<Integer> possible =
        values.stream()
            .filter(c -> unit(c).isEmpty() || FlowUnit.parse(unit(c)).isPresent())
            .toList();
    List<Integer> left = possible.isEmpty() ? values : possible;
    if (!one || left.size() < 2) {
      return left;
    }
    return Stream.<Predicate<Integer>>of(
            this::isFlowWord,
            c -> MEAN_WORD.matcher(FlowCells.word(header.cell(c))).matches(),
            c -> !unit(c).isEmpty())
        .map(test -> left.stream().filter(test).toList())
        .filter(found -> found.size() == 1)
        .findFirst()
        .orElseThrow(
            () ->
                new UnsettledException(
                    cells.grid.file(),
                    cells.grid.place(header, left.get(1)),
                    "more than one column could hold the flows: " + Note.list(headings),
                    Setting.COLUMN));
  }

  private boolean isChosen(int column) {
    String wanted = Words.fold(cells.options().column());
    Cell heading = header.cell(column);
    return !wanted.isEmpty()
        && (wanted.equals(Words.fold(heading.text()))
            || wanted.equals(Words.fold(FlowCells.label(heading))));
  }

  /**
   * Columns numbered 1 to 31 are days, and not gauges, if no short month has a flow in the last.
   */
  private List<Integer> daysAcross() {
    List<Integer> numbers =
        header.cells().stream()
            .map(cell -> FlowCells.ordinal(FlowCells.label(cell).replaceFirst("^\\D+", "")))
            .toList();
    List<Integer> columns = IntStream.rangeClosed(1, DAYS).mapToObj(numbers::indexOf).toList();
    if (columns.contains(-1)
        || numbers.contains(DAYS + 1)
        || days.isPresent()
        || dates.hasYearsAcross()) {
      return List.of();
    }
    int last = columns.getLast();
    boolean gauges =
        rows.stream()
            .filter(row -> cells.has(row, last) && !row.cell(last).text().matches("[0.,]+"))
            .anyMatch(row -> dates.read(cells, row, Cell.EMPTY).days() < DAYS);
    return gauges ? List.of() : columns;
  }

  /**
   * @param day of the month, if the column is for one; else 0
   */
  private void readColumn(int column, List<Integer> labels, String heading, int day) {
    String label = heading;
    String unit = unit(column);
    for (Grid.Row row : rows) {
      label = FlowCells.label(row, labels).orElse(label);
      unit = row.cell(unitColumn).isEmpty() ? unit : Heading.bare(row.cell(unitColumn).text());
      Moment moment =
          days.isPresent() ? days.get().apply(row) : dates.read(cells, row, header.cell(column));
      step = moment.step();
      if (day == 0) {
        cells.add(label, unit, moment, row, column);
      } else if (day <= moment.days()) {
        cells.add(label, unit, Moment.of(Step.DAY, moment.start().plusDays(day - 1L)), row, column);
      }
    }
  }

  private String unit(int column) {
    return cells.heading(header.cell(column).text()).unit();
  }

  private boolean isLabelWord(int column) {
    return FlowCells.isLabelWord(header.cell(column))
        || FlowCells.isCodeHeading(header.cell(column));
  }

  private static boolean isText(List<Grid.Row> rows, int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .noneMatch(cell -> cell.isEmpty() || NumberStyle.isNumber(cell));
  }

  private static boolean isIndex(List<Grid.Row> rows, int column) {
    return rows.size() > 1
        && rows.stream().map(row -> row.cell(column)).distinct().count() == rows.size();
  }

  private boolean isFlowWord(int column) {
    return FLOW_WORD.matcher(FlowCells.word(header.cell(column))).matches();
  }
}
