package org.forebay.io.jade.folder;

import java.time.LocalDate;

/** A week of JADE's years, which all have 52. */
public record YearWeek(int year, int week) implements Comparable<YearWeek> {
  public static final int PER_YEAR = 52;
  public static final int LAST_YEAR = 9999;

  public YearWeek plus(int weeks) {
    int count = count() + weeks;
    return new YearWeek(Math.floorDiv(count, PER_YEAR), Math.floorMod(count, PER_YEAR) + 1);
  }

  /** How many weeks this comes after another. */
  public int since(YearWeek other) {
    return count() - other.count();
  }

  private int count() {
    return year * PER_YEAR + week - 1;
  }

  /** Week w starts on day 7w - 6 of its year, as in a study's tables. */
  public LocalDate firstDay() {
    return LocalDate.ofYearDay(year, 7 * week - 6);
  }

  @Override
  public int compareTo(YearWeek other) {
    return since(other);
  }

  @Override
  public String toString() {
    return "week " + week + " of " + year;
  }
}
