package org.forebay.io.flows;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.io.flows.Moment.Step;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.Months;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;

/**
 * The columns that date a row: one of dates, or one of years and one of months or weeks. With only
 * those, the years are the headings of the other columns.
 *
 * @param date -1 if there is none, as for the others
 */
record DateColumns(int date, int year, int month, int week, int day) {
  private static final Set<String> WEEK_WORDS =
      Set.of(
          "week",
          "weeks",
          "wk",
          "semana",
          "semaine",
          "woche",
          "uke",
          "weekofyear",
          "weekno",
          "weeknumber");
  private static final Set<String> DAY_WORDS = Set.of("day", "dia", "jour", "tag", "dag", "dd");
  private static final Pattern YEAR_WEEK = Pattern.compile("(?i)(\\d{4})[ -]?(W\\d\\d?)");
  private static final Set<String> MONTH_WORDS =
      Set.of("month", "mes", "meses", "mon", "mois", "monat", "maaned", "mm", "monthnu", "mnd");
  private static final Set<String> DATE_WORDS =
      Set.of(
          "date",
          "data",
          "fecha",
          "datum",
          "dato",
          "datahora",
          "tidspunkt",
          "time",
          "period",
          "periodo",
          "mes/ano",
          "ano/mes",
          "mesano",
          "anomes",
          "yearmonth",
          "datetime");

  /** What dates the rows under a header, judged also by the first of them. */
  static Optional<DateColumns> of(Grid.Row header, Grid.Row first) {
    if (header.cells().size() < 2
        || header.cells().stream().filter(cell -> !cell.isEmpty()).count()
            < Math.min(2, first.cells().size() - 1)) {
      return Optional.empty();
    }
    int year = find(header, cell -> FlowCells.YEAR_WORDS.contains(FlowCells.word(cell)));
    int month = find(header, cell -> MONTH_WORDS.contains(FlowCells.word(cell)));
    int named = find(header, cell -> DATE_WORDS.contains(FlowCells.word(cell)));
    int date = named >= 0 ? named : find(first, DateColumns::isDate);
    int week = find(header, cell -> WEEK_WORDS.contains(FlowCells.word(cell)));
    int day = find(header, cell -> DAY_WORDS.contains(FlowCells.word(cell)));
    if (date >= 0 || year >= 0 && (month >= 0 || week >= 0)) {
      return Optional.of(new DateColumns(date, year, month, week, day));
    }
    if (month >= 0 && first.cell(month).text().matches("\\d{5,6}")) {
      return Optional.of(DateColumns.ofDates(month));
    }
    int months = month >= 0 ? month : find(first, cell -> Months.named(cell.text()).isPresent());
    boolean yearsAcross = header.cells().stream().anyMatch(cell -> FlowCells.year(cell) > 0);
    return (months >= 0 || week >= 0) && yearsAcross
        ? Optional.of(new DateColumns(-1, -1, months, week, -1))
        : Optional.empty();
  }

  static DateColumns ofDates(int column) {
    return new DateColumns(column, -1, -1, -1, -1);
  }

  static boolean isDateWord(Cell cell) {
    return Stream.of(FlowCells.YEAR_WORDS, MONTH_WORDS, WEEK_WORDS, DAY_WORDS, DATE_WORDS)
        .anyMatch(words -> words.contains(FlowCells.word(cell)));
  }

  static boolean isDate(Cell cell) {
    if (YEAR_WEEK.matcher(cell.text()).matches()) {
      return true;
    }
    if (NumberStyle.isNumber(cell) || cell.text().length() > 30) {
      return false;
    }
    if (RecordDates.mayBeDate(cell)) {
      return true;
    }
    try {
      Months.yearMonth(cell.text());
      return true;
    } catch (CellException e) {
      return e.reason().contains("ambiguous");
    }
  }

  boolean hasYearsAcross() {
    return date < 0 && year < 0;
  }

  boolean has(int column) {
    return column == date || column == year || column == month || column == week || column == day;
  }

  /** Whether a row names its month in words or as a date. */
  boolean isDated(Grid.Row row) {
    Cell cell = row.cell(key());
    return isDate(cell) || Months.named(cell.text()).isPresent();
  }

  /** A blank year is that of the row above, as merged cells leave it, while the months rise. */
  Grid.Row withYear(Grid.Row row, Grid.Row above) {
    if (key() == date
        || year < 0
        || year >= row.cells().size()
        || !row.cell(year).isEmpty()
        || season(above) == 0
        || season(row) <= season(above)) {
      return row;
    }
    List<Cell> filled = new ArrayList<>(row.cells());
    filled.set(year, above.cell(year));
    return new Grid.Row(row.number(), filled);
  }

  /** The rows with their dates in ISO form, and their years in full. */
  List<Grid.Row> settle(FlowCells cells, List<Grid.Row> rows, Function<Grid.Row, Object> series) {
    List<Grid.Row> dated = date < 0 ? rows : RecordDates.settle(cells, rows, date, series);
    return year < 0 || key() == date
        ? dated
        : ShortYears.inColumn(cells, dated, year, series, row -> key() == week ? 1 : season(row));
  }

  /** A row's week or month, from 1; else 0. */
  private int season(Grid.Row row) {
    String text = row.cell(key()).text();
    return key() == week ? FlowCells.ordinal(text) : Months.month(text).orElse(0);
  }

  /** The column that every row of flows must fill. */
  int key() {
    if (week >= 0 && week != date && (year >= 0 || date < 0)) {
      return week;
    }
    return date >= 0 && (year < 0 || month < 0 || month == date) ? date : month;
  }

  /**
   * @param heading of the column whose flow is being dated
   */
  Moment read(FlowCells cells, Grid.Row row, Cell heading) {
    Matcher both = YEAR_WEEK.matcher(row.cell(key()).text());
    if (!both.matches() && (key() != week || week == date)) {
      return Moment.of(month(cells, row, heading));
    }
    int number = both.matches() ? FlowCells.ordinal(both.group(2)) : season(row);
    if (number < 1 || number > Step.WEEK.slots + 1) {
      throw cells.grid.fault(
          row, key(), Words.quote(row.cell(key()).text()) + " is not a week from 1 to 52");
    }
    return new Moment(
        Step.WEEK,
        both.matches() ? Integer.parseInt(both.group(1)) : year(cells, row, heading),
        number - 1);
  }

  YearMonth month(FlowCells cells, Grid.Row row, Cell heading) {
    if (key() == date) {
      return cells.at(row, date, cell -> Months.yearMonth(cell.text()));
    }
    int number =
        cells.at(
            row,
            month,
            cell ->
                Months.month(cell.text())
                    .orElseThrow(() -> new CellException(cell.text(), "is not a month")));
    return YearMonth.of(year(cells, row, heading), number);
  }

  private int year(FlowCells cells, Grid.Row row, Cell heading) {
    int found = FlowCells.year(hasYearsAcross() ? heading : row.cell(year));
    if (found == 0) {
      throw cells.grid.fault(row, year, Words.quote(row.cell(year).text()) + " is not a year");
    }
    return found;
  }

  private static int find(Grid.Row row, Predicate<Cell> test) {
    return IntStream.range(0, row.cells().size())
        .filter(c -> test.test(row.cell(c)))
        .findFirst()
        .orElse(-1);
  }
}
