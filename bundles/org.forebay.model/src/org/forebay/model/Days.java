package org.forebay.model;

import java.time.LocalDate;
import java.time.YearMonth;

/** Days as text, and the weeks of a year. */
public final class Days {
  private Days() {}

  /** Reads YYYY-MM-DD, or YYYY-MM as the first of that month. */
  public static LocalDate parse(String text) {
    return text.matches(".*\\d-\\d\\d-\\d\\d")
        ? LocalDate.parse(text)
        : YearMonth.parse(text).atDay(1);
  }

  /** The shortest text that {@link #parse} reads as this day. */
  public static String text(LocalDate day) {
    return day.getDayOfMonth() == 1 ? YearMonth.from(day).toString() : day.toString();
  }

  /** Week w is days 7w - 6 to 7w of the year; week 52 takes the rest. */
  public static int week(LocalDate day) {
    return Math.min(Periods.WEEKS, (day.getDayOfYear() + 6) / 7);
  }
}
