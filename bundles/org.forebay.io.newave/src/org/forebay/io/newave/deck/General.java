package org.forebay.io.newave.deck;

import java.time.YearMonth;

/**
 * dger.dat: one setting a line, in a fixed order.
 *
 * @param lastYear the last year of the study period; the post-study years follow it
 * @param gauges the values in each record of vazoes.dat
 * @param discountRate a year, as a share
 */
public record General(
    String title,
    YearMonth start,
    int lastYear,
    int postYears,
    int firstHistoryYear,
    int gauges,
    double discountRate) {

  static General read(TextFile file) {
    int year = file.line(7).integer(22, 25, "the first year", 1900, 2200);
    int month = file.line(6).integer(22, 25, "the first month", 1, 12);
    Line rate = file.line(26);
    return new General(
        file.line(1).text(1, Integer.MAX_VALUE).replaceAll("[\\s\\h\\p{Cc}]+", " ").strip(),
        YearMonth.of(year, month),
        year - 1 + file.line(4).integer(22, 25, "the number of study years", 1, 30),
        file.line(9).integer(22, 25, "the number of post-study years", 0, 30),
        file.line(21).integer(22, 25, "the first year of the history", 1800, 2200),
        file.line(21).text(27, 29).equals("1") ? 600 : 320,
        rate.share(22, rate.text(26, 26).matches("[\\d.]") ? 26 : 25, "the discount rate"));
  }

  /** The months of the study and post-study periods. */
  public int months() {
    return 12 * (lastYear + postYears - start.getYear() + 1) - start.getMonthValue() + 1;
  }

  public boolean isPostStudy(YearMonth month) {
    return month.getYear() > lastYear;
  }

  /** The month whose seasonal data apply: the post-study years repeat the last study year. */
  public YearMonth seasonal(YearMonth month) {
    YearMonth repeated = isPostStudy(month) ? month.withYear(lastYear) : month;
    return repeated.isBefore(start) ? start : repeated;
  }

  /** The month whose installed plant applies: nothing is built after the study period. */
  public YearMonth installed(YearMonth month) {
    return isPostStudy(month) ? YearMonth.of(lastYear, 12) : month;
  }
}
