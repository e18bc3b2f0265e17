package org.forebay.model;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.core.Timed;
import org.forebay.model.hydrology.Seasonal;
import org.forebay.model.studies.StageLength;
import org.forebay.model.studies.Study;

/**
 * The parts into which a flow history or an inflow model divides a year. A season counts from 0. An
 * index counts seasons from the start of some first year, and may be negative.
 */
public enum Seasons {
  MONTHS(Periods.MONTHS, "month"),
  WEEKS(Periods.WEEKS, "week");

  private static final int SHORTEST_MONTH = 28;

  private final int count;
  private final String noun;

  Seasons(int count, String noun) {
    this.count = count;
    this.noun = noun;
  }

  /** Those of the history or inflow model that an element is, or is part of. */
  public static Seasons of(@Nullable EObject element) {
    if (element instanceof Seasonal data) {
      return data.isWeekly() ? WEEKS : MONTHS;
    }
    return element == null ? MONTHS : of(element.eContainer());
  }

  /** Those of which a year has this many. */
  public static Seasons perYear(int count) {
    return count == Periods.WEEKS ? WEEKS : MONTHS;
  }

  /** What a study's history should keep: weeks if any stage is shorter than a month. */
  public static Seasons toRecord(Study study) {
    return shortShare(study) > 0 ? WEEKS : MONTHS;
  }

  /** What its model is fitted by: weeks if most of its days are in stages shorter than a month. */
  public static Seasons toFit(Study study) {
    return shortShare(study) > 0.5 ? WEEKS : MONTHS;
  }

  private static double shortShare(Study study) {
    if (study.getStart() == null || study.getCalendarDays().isEmpty()) {
      return study.getStageLength() == StageLength.MONTH ? 0 : 1;
    }
    int[] days =
        IntStream.rangeClosed(1, Math.clamp(study.getStages(), 1, Horizon.MAX_STAGES))
            .map(Horizon.of(study)::days)
            .toArray();
    return IntStream.of(days).filter(n -> n < SHORTEST_MONTH).sum()
        / (double) IntStream.of(days).sum();
  }

  /** How many a year has. */
  public int count() {
    return count;
  }

  /** "month" or "week". */
  public String noun() {
    return noun;
  }

  /** "Month" or "Week". */
  public String title() {
    return this == WEEKS ? "Week" : "Month";
  }

  /** The season of a stage. */
  public int at(When when) {
    return (this == WEEKS ? when.week() : when.month()) - 1;
  }

  /** The season that holds a day. */
  public int at(LocalDate day) {
    return (this == WEEKS ? Days.week(day) : day.getMonthValue()) - 1;
  }

  /** The index of the season that holds a day. */
  public int index(int firstYear, LocalDate day) {
    return count * (day.getYear() - firstYear) + at(day);
  }

  /** The first day of the season at an index. */
  public LocalDate start(int firstYear, int index) {
    int year = firstYear + Math.floorDiv(index, count);
    int season = Math.floorMod(index, count);
    return this == WEEKS
        ? LocalDate.ofYearDay(year, 7 * season + 1)
        : LocalDate.of(year, season + 1, 1);
  }

  /** The length of the season at an index. */
  public int days(int firstYear, int index) {
    return (int) ChronoUnit.DAYS.between(start(firstYear, index), start(firstYear, index + 1));
  }

  /**
   * A day of the stage that lies some stages before another, where stages are such seasons. Stages
   * of 7 days drift against the 52 weeks, so two in a row can fall in week 52.
   */
  public LocalDate before(LocalDate middle, int stages) {
    return this == WEEKS ? middle.minusWeeks(stages) : middle.minusMonths(stages);
  }

  /** Whether a stage is as long as one such season. */
  public boolean matches(Horizon horizon, int stage) {
    int days = horizon.days(stage);
    LocalDate start = horizon.start(stage);
    return this == WEEKS
        ? days == 7 || days == days(start.getYear(), at(start)) && days(start) == 0
        : horizon.when(stage).wholeMonth();
  }

  /** The days from the start of a day's season to it. */
  private long days(LocalDate day) {
    return ChronoUnit.DAYS.between(start(day.getYear(), at(day)), day);
  }

  /** Makes a row apply to a season. */
  public <T extends Timed> T assign(T row, int season) {
    if (this == WEEKS) {
      row.setWeek(season + 1);
    } else {
      row.setMonth(season + 1);
    }
    return row;
  }

  /** "May" or "week 7". */
  public String label(int season) {
    return this == WEEKS && season >= 0 ? "week " + (season + 1) : Elements.period(0, season + 1);
  }

  /** "1953-05" or "week 7 of 1953". */
  public String label(int firstYear, int index) {
    LocalDate start = start(firstYear, index);
    return this == WEEKS
        ? label(at(start)) + " of " + start.getYear()
        : YearMonth.from(start).toString();
  }
}
