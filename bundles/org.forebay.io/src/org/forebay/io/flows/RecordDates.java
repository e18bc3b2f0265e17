package org.forebay.io.flows;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.fitting.Note;
import org.forebay.io.flows.FlowOptions.DateOrder;
import org.forebay.io.flows.FlowOptions.Setting;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Grid;
import org.forebay.io.tables.grid.Months;
import org.forebay.io.tables.grid.Words;

/** Restates a column of dates as ISO dates. Only the whole column shows what 01/02/03 is. */
final class RecordDates {
  private static final Pattern THREE =
      Pattern.compile("(\\d\\d?)[/. -](\\d\\d?)[/. -](\\d{4}|\\d\\d?)");
  private static final Pattern TWO = Pattern.compile("(\\d\\d?)[/.-](\\d\\d?)");
  private static final Pattern BEFORE_NAME = Pattern.compile("(\\d\\d?)[/. -]+(\\p{L}{3,})\\.?");
  private static final Pattern SIX = Pattern.compile("^(\\d\\d)(\\d\\d)(\\d\\d)$");
  private static final Pattern YEAR_MONTH = Pattern.compile("(1[7-9]|2[01])\\d\\d(0[1-9]|1[0-2])");
  private static final Pattern NO_DAY = Pattern.compile("(\\d{4}-\\d\\d)-00");
  private static final Pattern FULL_YEAR = Pattern.compile("\\d{4}");
  private static final double REGULAR = 2.0 / 3;

  /**
   * @param year of two digits or of four
   * @param day 0 if there is none
   */
  private record Stamp(int year, int month, int day) {
    /** Short years are put in a century in which 00 has a leap day. */
    LocalDate date() {
      return LocalDate.of(year < 100 ? 2000 + year : year, month, Math.max(1, day));
    }

    boolean isValid() {
      return month >= 1 && month <= 12 && day <= new Stamp(year, month, 0).date().lengthOfMonth();
    }

    String iso(int fullYear) {
      return YearMonth.of(fullYear, month) + (day == 0 ? "" : (day < 10 ? "-0" : "-") + day);
    }
  }

  /** The dates that depend on the order, as one order reads them. */
  private record Reading(DateOrder order, List<Stamp> stamps) {
    /** The share of the steps from row to row that are a day, or a week, or a month. */
    double regularity() {
      int[] counts = new int[3];
      int steps = 0;
      for (int k = 1; k < stamps.size(); k++) {
        LocalDate before = stamps.get(k - 1).date();
        LocalDate date = stamps.get(k).date();
        long days = Math.abs(ChronoUnit.DAYS.between(before, date));
        steps += days > 0 ? 1 : 0;
        counts[0] += days == 1 ? 1 : 0;
        counts[1] += days >= 7 && days <= 9 ? 1 : 0;
        counts[2] += days >= 28 && days <= 31 ? 1 : 0;
      }
      return IntStream.of(counts).max().orElseThrow() / (double) Math.max(1, steps);
    }

    boolean hasFirstsOfMonths() {
      return stamps.stream().allMatch(stamp -> stamp.day == 1);
    }
  }

  private final FlowCells cells;
  private final int column;

  /** Whether six digits are a day, and not a year and month. */
  private final boolean compact;

  private RecordDates(FlowCells cells, List<Grid.Row> rows, int column) {
    compact =
        rows.stream()
            .map(row -> row.cell(column).text())
            .anyMatch(text -> SIX.matcher(text).matches() && !YEAR_MONTH.matcher(text).matches());
    this.cells = cells;
    this.column = column;
  }

  /**
   * The rows with ISO dates. A cell that is no date is left as it is.
   *
   * @param series what tells a row's series from the others
   */
  static List<Grid.Row> settle(
      FlowCells cells, List<Grid.Row> rows, int column, Function<Grid.Row, Object> series) {
    var reader = new RecordDates(cells, rows, column);
    DateOrder order = reader.order(rows.stream().filter(reader::needsOrder).toList());
    List<Optional<Stamp>> stamps = rows.stream().map(row -> reader.read(row, order)).toList();
    List<ShortYears.Entry> entries = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      Grid.Row row = rows.get(r);
      stamps.get(r).ifPresent(s -> entries.add(new ShortYears.Entry(row, s.year, s.month)));
    }
    Map<Integer, Integer> years = ShortYears.resolve(cells, entries, column, series);
    List<Grid.Row> settled = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      Grid.Row row = rows.get(r);
      settled.add(
          stamps
              .get(r)
              .map(
                  s -> FlowCells.with(row, column, s.iso(years.getOrDefault(row.number(), s.year))))
              .orElse(row));
    }
    return settled;
  }

  private String text(Grid.Row row) {
    String text = Months.withoutTime(row.cell(column).dateText()).strip();
    return compact ? SIX.matcher(text).replaceFirst("$1-$2-$3") : text;
  }

  private boolean needsOrder(Grid.Row row) {
    String text = text(row);
    Matcher named = BEFORE_NAME.matcher(text);
    return THREE.matcher(text).matches()
        || TWO.matcher(text).matches() && !row.cell(column).isStored()
        || named.matches() && Months.named(named.group(2)).isPresent();
  }

  private DateOrder order(List<Grid.Row> rows) {
    if (rows.isEmpty()) {
      return DateOrder.YMD;
    }
    cells.reading.use(Setting.DATE_ORDER);
    Optional<DateOrder> given = cells.options().dateOrder();
    List<Reading> readings =
        given
            .map(Stream::of)
            .orElseGet(() -> Stream.of(DateOrder.values()))
            .map(order -> reading(rows, order))
            .toList();
    List<Reading> whole =
        readings.stream()
            .filter(reading -> reading.stamps.size() == rows.size())
            .filter(r -> given.isPresent() || r.order != DateOrder.YMD || r.regularity() > REGULAR)
            .toList();
    if (whole.isEmpty()) {
      Reading furthest =
          readings.stream().max(Comparator.comparingInt(r -> r.stamps.size())).orElseThrow();
      if (furthest.stamps.size() == rows.size()) {
        throw doubt(rows.getFirst(), "is ambiguous: its first number may be a day or a year");
      }
      throw doubt(
          rows.get(furthest.stamps.size()),
          "is no date in the order "
              + furthest.order.label()
              + (given.isPresent() || furthest.stamps.isEmpty() ? "" : ", which those above have"));
    }
    DateOrder chosen = choose(whole, rows);
    cells.reading.note(Note.read("dates", "in the order " + chosen.label()));
    return chosen;
  }

  /** Firsts of months win, unless another reading is far more regular; else the most regular. */
  private DateOrder choose(List<Reading> readings, List<Grid.Row> rows) {
    double best = readings.stream().mapToDouble(Reading::regularity).max().orElseThrow();
    Optional<Reading> firsts =
        readings.stream()
            .filter(r -> r.hasFirstsOfMonths() && r.regularity() > best - 0.5)
            .findFirst();
    if (firsts.isPresent()) {
      return firsts.get().order;
    }
    List<Reading> left =
        readings.stream().filter(r -> best <= REGULAR || r.regularity() == best).toList();
    for (int k = 0; k < rows.size(); k++) {
      for (Reading other : left) {
        if (!other.stamps.get(k).equals(left.getFirst().stamps.get(k))) {
          throw doubt(
              rows.get(k),
              "is ambiguous: the order may be "
                  + left.getFirst().order.label()
                  + " or "
                  + other.order.label());
        }
      }
    }
    return left.getFirst().order;
  }

  private UnsettledException doubt(Grid.Row row, String reason) {
    return new UnsettledException(
        cells.grid.file(),
        cells.grid.place(row, column),
        Words.quote(row.cell(column).text()) + " " + reason,
        Setting.DATE_ORDER);
  }

  /** As far as the rows are dates in that order. */
  private Reading reading(List<Grid.Row> rows, DateOrder order) {
    return new Reading(
        order,
        rows.stream()
            .map(row -> inOrder(text(row), order))
            .takeWhile(Optional::isPresent)
            .flatMap(Optional::stream)
            .toList());
  }

  private static Optional<Stamp> inOrder(String text, DateOrder order) {
    String[] parts = text.split("[/. -]+");
    boolean yearFirst = order == DateOrder.YMD;
    String year = parts[yearFirst ? 0 : parts.length - 1];
    int monthAt = yearFirst || parts.length == 3 && order == DateOrder.DMY ? 1 : 0;
    String day = parts.length == 2 ? "" : parts[yearFirst ? 2 : 1 - monthAt];
    // A spreadsheet shows January 2005 as 5-Jan.
    boolean named = Months.named(parts[1]).isPresent();
    if (!year.matches(named ? "\\d+" : "\\d{2,}") || day.matches("0+|\\d{4}")) {
      return Optional.empty();
    }
    return Optional.of(
            new Stamp(
                Integer.parseInt(year),
                Months.month(parts[monthAt]).orElse(0),
                day.isEmpty() ? 0 : Integer.parseInt(day)))
        .filter(Stamp::isValid);
  }

  private Optional<Stamp> read(Grid.Row row, DateOrder order) {
    String text = text(row);
    if (needsOrder(row)) {
      return inOrder(text, order);
    }
    try {
      Temporal date = Months.date(NO_DAY.matcher(text).replaceFirst("$1"), true);
      YearMonth month = YearMonth.from(date);
      return Optional.of(
          new Stamp(
              FULL_YEAR.matcher(text).find() ? month.getYear() : month.getYear() % 100,
              month.getMonthValue(),
              date instanceof LocalDate day ? day.getDayOfMonth() : 0));
    } catch (CellException noDate) {
      return Optional.empty();
    }
  }

  /** Whether a cell can be a date, alone or in the order of its column. */
  static boolean mayBeDate(Cell cell) {
    String text = Months.withoutTime(cell.text());
    return NO_DAY.matcher(text).matches()
        || (THREE.matcher(text).matches() || TWO.matcher(text).matches())
            && Stream.of(DateOrder.values()).anyMatch(order -> inOrder(text, order).isPresent());
  }
}
