package org.forebay.io.flows;

import java.time.LocalDate;
import java.time.YearMonth;
import org.forebay.model.Seasons;

/**
 * The period that one flow of a file is for.
 *
 * @param slot its month, week or day of the year, from 0
 */
record Moment(Step step, int year, int slot) {

  /** How far apart a file's flows are. */
  enum Step {
    MONTH("month", 12),
    WEEK("week", 52),
    /** Seven days from any date. */
    DATED_WEEK("week", 366),
    DAY("day", 366);

    final String noun;
    final int slots;

    Step(String noun, int slots) {
      this.noun = noun;
      this.slots = slots;
    }
  }

  static Moment of(YearMonth month) {
    return new Moment(Step.MONTH, month.getYear(), month.getMonthValue() - 1);
  }

  static Moment of(Step step, LocalDate day) {
    return new Moment(step, day.getYear(), day.getDayOfYear() - 1);
  }

  @Override
  public String toString() {
    return step.slots > Seasons.WEEKS.count()
        ? LocalDate.ofYearDay(year, slot + 1).toString()
        : Seasons.perYear(step.slots).label(year, slot);
  }
}
