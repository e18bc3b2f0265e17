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

  LocalDate start() {
    return step.slots > Seasons.WEEKS.count()
        ? LocalDate.ofYearDay(year, slot + 1)
        : Seasons.perYear(step.slots).start(year, slot);
  }

  int days() {
    return switch (step) {
      case DAY -> 1;
      case DATED_WEEK -> 7;
      case MONTH, WEEK -> Seasons.perYear(step.slots).days(year, slot);
    };
  }

  @Override
  public String toString() {
    return step.slots > Seasons.WEEKS.count()
        ? start().toString()
        : Seasons.perYear(step.slots).label(year, slot);
  }
}
