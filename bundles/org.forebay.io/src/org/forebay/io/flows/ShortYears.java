package org.forebay.io.flows;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.forebay.fitting.Note;
import org.forebay.io.flows.FlowOptions.Setting;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.NumberStyle;

/**
 * Gives two-digit years their centuries. A series whose years rise, or fall, runs on from 99 to 00,
 * and ends as late as it can without a flow in the future.
 */
final class ShortYears {
  private static final int CENTURY = 100;

  /** In a record of more than a century, a longer jump is more likely a new start. */
  private static final int LONGEST_GAP = 10;

  /**
   * @param year of two digits or of four
   */
  record Entry(Grid.Row row, int year, int month) {
    boolean isShort() {
      return year < CENTURY;
    }
  }

  private ShortYears() {}

  /** The rows with four digits in their column of years. */
  static List<Grid.Row> inColumn(
      FlowCells cells,
      List<Grid.Row> rows,
      int column,
      Function<Grid.Row, Object> series,
      ToIntFunction<Grid.Row> month) {
    List<Entry> entries = new ArrayList<>();
    for (Grid.Row row : rows) {
      String text = row.cell(column).text();
      // Years that count from 1 are a numbering, but a spreadsheet does turn 05 into 5.
      boolean oneDigit = !entries.isEmpty() || cells.options().firstYear() != 0;
      if (text.matches(oneDigit ? "\\d\\d?" : "\\d\\d")) {
        entries.add(new Entry(row, Integer.parseInt(text), month.applyAsInt(row)));
      } else if (FlowCells.year(row.cell(column)) > 0) {
        entries.add(new Entry(row, FlowCells.year(row.cell(column)), month.applyAsInt(row)));
      } else if (text.matches("\\d")) {
        throw new UnsettledException(
            cells.grid.file(),
            cells.grid.place(row, column),
            "\"" + text + "\" is not a year",
            Setting.FIRST_YEAR);
      }
    }
    Map<Integer, Integer> years = resolve(cells, entries, column, series);
    return rows.stream()
        .map(
            row ->
                years.containsKey(row.number())
                    ? FlowCells.with(row, column, String.valueOf(years.get(row.number())))
                    : row)
        .toList();
  }

  /** By the number of each row that has a short year, its full one. */
  static Map<Integer, Integer> resolve(
      FlowCells cells, List<Entry> entries, int column, Function<Grid.Row, Object> series) {
    Map<Integer, Integer> full = new LinkedHashMap<>();
    if (entries.stream().noneMatch(Entry::isShort)) {
      return full;
    }
    cells.reading.use(Setting.FIRST_YEAR);
    Map<Object, List<Entry>> groups = new LinkedHashMap<>();
    entries.forEach(
        entry ->
            groups.computeIfAbsent(series.apply(entry.row), k -> new ArrayList<>()).add(entry));
    for (List<Entry> own : groups.values()) {
      int[] years = years(own, cells.options().firstYear(), column);
      for (int k = 0; k < years.length; k++) {
        Entry entry = own.get(k);
        if (entry.isShort() && isFuture(entry, years[k], column)) {
          throw new UnsettledException(
              cells.grid.file(),
              cells.grid.place(entry.row, column),
              "this two-digit year would be " + years[k] + ", and its flow in the future",
              Setting.FIRST_YEAR);
        } else if (entry.isShort()) {
          full.put(entry.row.number(), years[k]);
        }
      }
    }
    var span = full.values().stream().mapToInt(year -> year).summaryStatistics();
    cells.reading.note(
        Note.read("two-digit years", "taken as " + span.getMin() + " to " + span.getMax()));
    return full;
  }

  private static int[] years(List<Entry> own, int firstYear, int column) {
    int[] run = new int[own.size()];
    run[0] = own.getFirst().year % CENTURY;
    for (int k = 1; k < run.length; k++) {
      int step = own.get(k).year - own.get(k - 1).year;
      run[k] = run[k - 1] + Math.floorMod(step + CENTURY / 2, CENTURY) - CENTURY / 2;
    }
    var steps = IntStream.range(1, run.length).map(k -> run[k] - run[k - 1]).summaryStatistics();
    boolean inOrder =
        (steps.getMin() >= 0 || steps.getMax() <= 0)
            && (Math.abs(steps.getSum()) < CENTURY
                || Math.max(steps.getMax(), -steps.getMin()) <= LONGEST_GAP);
    if (!inOrder) {
      return own.stream().mapToInt(entry -> years(List.of(entry), firstYear, column)[0]).toArray();
    }
    int shift = shift(own, run, firstYear, column);
    return IntStream.of(run).map(year -> year + shift).toArray();
  }

  /** The centuries to add, in years. */
  private static int shift(List<Entry> own, int[] run, int firstYear, int column) {
    for (int k = 0; k < run.length; k++) {
      if (!own.get(k).isShort()) {
        return own.get(k).year - run[k];
      }
    }
    int lowest = Math.min(run[0], run[run.length - 1]);
    if (firstYear != 0) {
      return CENTURY * Math.ceilDiv(firstYear - lowest, CENTURY);
    }
    int shift = CENTURY * Math.floorDiv(YearMonth.now().getYear() - lowest, CENTURY);
    for (int k = 0; k < run.length; k++) {
      while (isFuture(own.get(k), run[k] + shift, column)) {
        shift -= CENTURY;
      }
    }
    return shift;
  }

  /** The rest of this year may be there already, blank or padded. */
  private static boolean isFuture(Entry entry, int year, int column) {
    YearMonth now = YearMonth.now();
    return year > now.getYear()
        || year == now.getYear()
            && entry.month > now.getMonthValue()
            && entry.row.cells().stream()
                .skip(column + 1L)
                .anyMatch(
                    cell ->
                        NumberStyle.isNumber(cell)
                            && cell.text().matches("[^-]*[1-9].*")
                            && !cell.text().equals(String.valueOf(entry.month)));
  }
}
