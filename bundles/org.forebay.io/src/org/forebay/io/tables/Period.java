package org.forebay.io.tables;

import org.forebay.model.Elements;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.core.Profile;
import org.forebay.model.core.Timed;

/** The stage, month or week that a row is for; with all 0, every stage. */
record Period(int stage, int month, int week) {
  static final String ALL = "all";
  static final Period EVERY = new Period(0, 0, 0);

  static Period ofStage(int stage) {
    return new Period(stage, 0, 0);
  }

  static Period ofMonth(int month) {
    return new Period(0, month, 0);
  }

  static Period ofWeek(int week) {
    return new Period(0, 0, week);
  }

  static Period of(Timed timed) {
    return new Period(timed.getStage(), timed.getMonth(), timed.getWeek());
  }

  /**
   * Sets the profile's value in this period; a second value for it is a fault of the row. A month's
   * value counts before that for all, whichever row comes first.
   */
  void put(Profile profile, double value, TableRow row) {
    if (!row.table().claim(profile, this)) {
      throw row.fault("an earlier row already gives a value for " + this);
    }
    if (stage > 0) {
      profile.setByStage(profile.getByStage().with(stage - 1, value));
    } else if (week > 0) {
      Numbers weeks = profile.getByWeek();
      profile.setByWeek(
          (weeks.isEmpty() ? Numbers.repeat(Double.NaN, Periods.WEEKS) : weeks)
              .with(week - 1, value));
    } else {
      for (int m = 1; m <= Periods.MONTHS; m++) {
        if (m == month || month == 0 && !profile.getByMonth().has(m - 1)) {
          profile.setByMonth(withMonth(profile.getByMonth(), m, value));
        }
      }
    }
  }

  /** Always twelve long, with gaps for the months not given yet. */
  static Numbers withMonth(Numbers months, int month, double value) {
    Numbers year = months.isEmpty() ? Numbers.repeat(Double.NaN, Periods.MONTHS) : months;
    return year.with(month - 1, value);
  }

  <T extends Timed> T applyTo(T timed) {
    timed.setStage(stage);
    timed.setMonth(month);
    timed.setWeek(week);
    return timed;
  }

  @Override
  public String toString() {
    return week > 0 ? "week " + week : Elements.period(stage, month);
  }
}
