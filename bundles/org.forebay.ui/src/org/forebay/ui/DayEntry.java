package org.forebay.ui;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forebay.io.tables.grid.CellException;
import org.forebay.io.tables.grid.Months;
import org.forebay.model.Periods;

/** Reads a day as a person types it. */
public final class DayEntry {

  private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");

  /** Three parts, or a spreadsheet's serial or compact date. */
  private static final Pattern WITH_A_DAY =
      Pattern.compile(
          "\\d+\\D+\\d+\\D+\\d.*|.*\\p{L}.*\\d\\D+\\d.*|\\d+\\W*\\p{L}\\D*\\d.*|\\d{5}|\\d{8}");

  private DayEntry() {}

  /** A date with its year first, or a month in any usual form, which stands for its first day. */
  public static LocalDate parse(String text) {
    Matcher date = YEAR_FIRST.matcher(text.strip());
    if (!date.matches()) {
      // Read as a month, such a date would lose its day without a word.
      if (WITH_A_DAY.matcher(text.strip()).matches()) {
        throw new CellException(text, "must have its year first, as in 2030-05-17");
      }
      try {
        return Months.yearMonth(text).atDay(1);
      } catch (CellException e) {
        throw new CellException(
            text, "is not a day such as 2030-05-17, or a month such as 2030-05");
      }
    }
    int month = Integer.parseInt(date.group(2));
    if (month < 1 || month > Periods.MONTHS) {
      throw new CellException(text, "is not a day: the month, in the middle, must be from 1 to 12");
    }
    YearMonth within = YearMonth.of(Integer.parseInt(date.group(1)), month);
    int day = Integer.parseInt(date.group(3));
    if (!within.isValidDay(day)) {
      throw new CellException(
          text, "is not a day: that month has " + within.lengthOfMonth() + " days");
    }
    return within.atDay(day);
  }
}
