package org.forebay.io.newave.deck;

import java.time.Month;
import java.time.YearMonth;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Values that each hold from a month until the next. POS records make a year that repeats. */
final class DatedValues {
  private final General general;
  private final NavigableMap<YearMonth, Double> study = new TreeMap<>();
  private final NavigableMap<Month, Double> post = new TreeMap<>();

  DatedValues(General general) {
    this.general = general;
  }

  /** A date after the study period has no effect. */
  void from(YearMonth month, double value) {
    study.put(month, value);
  }

  void fromPostStudy(Month month, double value) {
    post.put(month, value);
  }

  /**
   * @param seasonal whether post-study years without POS records repeat the last study year; else
   *     they hold its December
   */
  double at(YearMonth month, boolean seasonal, double unchanged) {
    var repeated = general.isPostStudy(month) ? post.floorEntry(month.getMonth()) : null;
    if (repeated != null) {
      return repeated.getValue();
    }
    var latest = study.floorEntry(seasonal ? general.seasonal(month) : general.installed(month));
    return latest == null ? unchanged : latest.getValue();
  }
}
