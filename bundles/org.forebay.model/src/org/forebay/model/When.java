package org.forebay.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What picks the data of a stage. All count from 1.
 *
 * @param stage 0 for a month of a system that is looked at without a study
 * @param week 0 if it is not known
 * @param wholeMonth whether the stage is a calendar month
 */
public record When(int stage, int month, int week, boolean wholeMonth) {
  /** The months of a year, in no study. */
  public static final List<When> MONTHS =
      IntStream.rangeClosed(1, Periods.MONTHS).mapToObj(month -> of(0, month)).toList();

  /** A stage in a month, and in no week. */
  public static When of(int stage, int month) {
    return new When(stage, month, 0, true);
  }

  @Override
  public String toString() {
    String name = wholeMonth ? Elements.period(0, month) : "week " + week;
    return stage == 0 ? name : "stage " + stage + " (" + name + ")";
  }
}
