package org.forebay.charts;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.forebay.engine.StageSpan;
import org.forebay.solver.problem.Values;

/**
 * An axis of a chart.
 *
 * @param title the quantity
 * @param unit its unit; empty if it has none
 * @param scale what the numbers on it stand for
 * @param names the items of a {@link Scale#NAMES} axis, at 0, 1 and so on
 * @param alwaysShown values that the axis covers, whatever the data
 * @param window if present, the range shown at first, although data may lie outside it
 */
public record Axis(
    String title,
    String unit,
    Scale scale,
    List<String> names,
    Values alwaysShown,
    Optional<Interval> window) {

  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);

  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
  private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

  /** What the numbers on an axis stand for. */
  public enum Scale {
    /** Any number. */
    NUMBER,
    /** Whole numbers. */
    COUNT,
    /** Calendar months, placed by {@link Axis#position(YearMonth)}. */
    MONTHS,
    /** Days, placed by {@link Axis#position(LocalDate)}. */
    DAYS,
    /** Named items. */
    NAMES
  }

  /** Copies the names. */
  public Axis {
    names = List.copyOf(names);
  }

  /** An axis of numbers. */
  public static Axis of(String title, String unit) {
    return new Axis(title, unit, Scale.NUMBER, List.of(), Values.EMPTY, Optional.empty());
  }

  /** An axis of whole numbers, such as iterations. */
  public static Axis count(String title) {
    return new Axis(title, "", Scale.COUNT, List.of(), Values.EMPTY, Optional.empty());
  }

  /** An axis of calendar months. */
  public static Axis months() {
    return new Axis("Month", "", Scale.MONTHS, List.of(), Values.EMPTY, Optional.empty());
  }

  /** An axis of days. */
  public static Axis days() {
    return new Axis("Date", "", Scale.DAYS, List.of(), Values.EMPTY, Optional.empty());
  }

  /** Where a day lies on a {@link #days} axis. Mondays are the multiples of 7. */
  public static double position(LocalDate day) {
    return ChronoUnit.DAYS.between(MONDAY, day);
  }

  /** The day nearest to a position. */
  public static LocalDate day(double position) {
    return MONDAY.plusDays(Math.round(position));
  }

  /** A day as people read it: 4 May 2030. */
  public static String text(LocalDate day) {
    return DAY.format(day);
  }

  /** A stage by its start: May 2030 for a whole month, else its first day. */
  public static String start(StageSpan stage) {
    return stage.isMonth() ? text(stage.month()) : text(stage.date());
  }

  /** A stage by its end: May 2030 for a whole month, else its last day. */
  public static String end(StageSpan stage) {
    return stage.isMonth() ? text(stage.month()) : text(stage.last());
  }

  /** An axis of named items, at 0, 1 and so on. */
  public static Axis names(String title, List<String> names) {
    return new Axis(title, "", Scale.NAMES, names, Values.EMPTY, Optional.empty());
  }

  /** An axis from January, at 0, to December, at 11. */
  public static Axis monthsOfYear() {
    return names(
        "Month",
        Stream.of(Month.values())
            .map(month -> month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
            .toList());
  }

  /** Where a month lies on a {@link #months} axis. Januaries are the multiples of 12. */
  public static double position(YearMonth month) {
    return 12.0 * month.getYear() + month.getMonthValue() - 1;
  }

  /** The positions of consecutive months. */
  public static Values positions(YearMonth first, int count) {
    return Values.from(count, k -> position(first) + k);
  }

  /** The month nearest to a position. */
  public static YearMonth month(double position) {
    return YearMonth.of(0, 1).plusMonths(Math.round(position));
  }

  /** A month as people read it: May 2003. */
  public static String text(YearMonth month) {
    return MONTH.format(month);
  }

  /** A value on this axis as people read it, without the unit. */
  public String text(double value) {
    int index = (int) Math.round(value);
    return switch (scale) {
      case MONTHS -> text(month(value));
      case DAYS -> text(day(value));
      case NAMES -> index >= 0 && index < names.size() ? names.get(index) : "";
      case NUMBER, COUNT -> ChartNumbers.text(value);
    };
  }

  /** This axis, made to cover the given values. */
  public Axis including(double... values) {
    return new Axis(title, unit, scale, names, Values.of(values), window);
  }

  /** This axis, showing only the given range at first. */
  public Axis within(Interval range) {
    return new Axis(title, unit, scale, names, alwaysShown, Optional.of(range));
  }

  /** This axis with another name for its unit. */
  public Axis in(String other) {
    return new Axis(title, other, scale, names, alwaysShown, window);
  }

  /** The title with its unit. */
  public String label() {
    return unit.isEmpty() ? title : title + " (" + unit + ")";
  }
}
