package org.forebay.io.flows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.fitting.Note;
import org.forebay.io.flows.Moment.Step;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.NumberStyle;

/** A row for each period, with a column for each series, or with one flow and its series' label. */
final class DatedRows {
  private static final int HEADER_ROWS = 50;
  private static final Pattern FLOW_WORD =
      Pattern.compile("(.*(flow|vazao|vazoes|afluencia|discharge).*)|value|valor|q");

  private final FlowCells cells;
  private final Grid.Row header;
  private final DateColumns dates;
  private final List<Grid.Row> rows = new ArrayList<>();
  private final Optional<Function<Grid.Row, Moment>> days;
  private Step step = Step.MONTH;

  private DatedRows(FlowCells cells, Grid.Row header, DateColumns dates, List<Grid.Row> below) {
    this.cells = cells;
    this.header = header;
    this.dates = dates;
    for (Grid.Row row : below) {
      if (row.cells().equals(header.cells())
          || row.cells().stream().noneMatch(NumberStyle::isNumber) && !dates.isDated(row)) {
        continue;
      }
      if (FlowCells.word(row.cell(0)).equals("total")
          || FlowCells.isSummary(row.cell(dates.key()))
          || row.cell(dates.key()).isEmpty() && FlowCells.isSummary(row.cell(0))) {
        cells.ignored("summary rows", "such as minima, means and maxima");
      } else {
        cells.requireHeading(header, row);
        rows.add(rows.isEmpty() ? row : dates.withYear(row, rows.getLast()));
      }
    }
    cells.noteShortRows();
    days = DayDates.of(cells, dates, rows);
  }

  /**
   * Reads the grid and names its layout, if its rows are dated.
   *
   * @param bySheet whether a lone column of flows takes the name of its sheet
   */
  static Optional<String> read(FlowCells cells, boolean bySheet) {
    List<Grid.Row> rows = cells.grid.rows();
    for (int r = 0; r < Math.min(HEADER_ROWS, rows.size() - 1); r++) {
      Grid.Row row = rows.get(r);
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
      if (dates.has(c)) {
        continue;
      }
      boolean label =
          FlowCells.isLabelWord(header.cell(c))
              || repeats && FlowCells.isLabelHeading(header.cell(c)) && !isFlowWord(c);
      if (label && !isIndex(c)) {
        labels.add(c);
      } else if (numeric
          && !label
          && !header.cell(c).isEmpty()
          && (!dates.hasYearsAcross() || FlowCells.year(header.cell(c)) > 0)) {
        values.add(c);
      } else if (!numeric
          && repeats
          && rows.stream().noneMatch(row -> row.cell(column).isEmpty())) {
        texts.add(c);
      } else {
        others.add(header.cell(c).isEmpty() ? "column " + Grid.letters(c) : header.cell(c).text());
      }
    }
    List<Integer> naming = FlowCells.finest(rows, labels.isEmpty() ? texts : labels);
    Stream.concat(labels.stream(), texts.stream())
        .filter(c -> !naming.contains(c))
        .forEach(c -> others.add(header.cell(c).text()));
    if (!naming.isEmpty() && !dates.hasYearsAcross() && values.size() > 1) {
      List<Integer> flows = values.stream().filter(this::isFlowWord).toList();
      if (flows.size() != 1) {
        throw cells.grid.fault(
            header,
            values.get(1),
            "more than one column could hold the flows; head one of them 'flow'");
      }
      values.stream()
          .filter(c -> !flows.contains(c))
          .forEach(c -> others.add(header.cell(c).text()));
      values.retainAll(flows);
    }
    if (!others.isEmpty()) {
      cells.ignored("columns", Note.list(others));
    }
    for (int column : values) {
      boolean unnamed =
          dates.hasYearsAcross() || bySheet && values.size() == 1 && isFlowWord(column);
      readColumn(column, naming, unnamed ? cells.name : FlowCells.label(header.cell(column)));
    }
    return dates.hasYearsAcross()
        ? "a row for each " + step.noun + " and a column for each year"
        : naming.isEmpty()
            ? "a row for each " + step.noun + " and a column for each series"
            : "a row for each series and " + step.noun;
  }

  private void readColumn(int column, List<Integer> labels, String heading) {
    String label = heading;
    for (Grid.Row row : rows) {
      label = FlowCells.label(row, labels).orElse(label);
      Moment moment =
          days.isPresent() ? days.get().apply(row) : dates.read(cells, row, header.cell(column));
      step = moment.step();
      cells.add(label, moment, row, column);
    }
  }

  private boolean isIndex(int column) {
    return rows.size() > 1
        && rows.stream().map(row -> row.cell(column)).distinct().count() == rows.size();
  }

  private boolean isFlowWord(int column) {
    return FLOW_WORD.matcher(FlowCells.word(header.cell(column))).matches();
  }
}
