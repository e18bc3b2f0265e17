package org.forebay.io.tables;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.forebay.io.tables.grid.Cell;
import org.forebay.io.tables.grid.Months;
import org.forebay.io.tables.grid.NumberStyle;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.Elements;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.core.Profile;
import org.forebay.model.core.Timed;
import org.forebay.model.validation.Validation;

/** The stage or the month that a row is for; with both 0, every stage. */
record Period(int stage, int month) {
  static final String ALL = "all";

  /** A month of a given year is the stage that falls on it. With both columns, the stage counts. */
  static Period of(TableRow row, YearMonth start) {
    if (!row.has("stage") && !row.has("month")) {
      if (row.table().index("stage") < 0 && row.table().index("month") < 0) {
        throw row.table().header().fault("a column stage or month is missing");
      }
      String column = row.table().index("stage") < 0 ? "month" : "stage";
      throw row.fault(column, "is empty: every row needs a stage or a month");
    }
    String column = row.has("stage") ? "stage" : "month";
    Cell cell = row.cell(column);
    if (Words.fold(cell.text()).equals(ALL)) {
      return new Period(0, 0);
    }
    boolean dated = cell.text().matches(".*(\\d{4}|[^\\d.,]\\d\\d).*") && !isPlainNumber(cell);
    if (dated) {
      YearMonth month = row.read(column, date -> Months.yearMonth(date.text()));
      long stage = start.until(month, ChronoUnit.MONTHS) + 1;
      if (stage < 1 || stage > Validation.MAX_STAGES) {
        throw row.fault(column, month + " is no stage of a study that starts in " + start);
      }
      return new Period((int) stage, 0);
    }
    if (row.has("stage") && !NumberStyle.isNumber(cell)) {
      throw row.fault(
          column, Words.quote(cell.text()) + " is no stage: give a number, a date or " + ALL);
    }
    return row.has("stage")
        ? new Period(row.count("stage", Validation.MAX_STAGES), 0)
        : new Period(0, row.month());
  }

  private static boolean isPlainNumber(Cell cell) {
    return NumberStyle.isNumber(cell)
        && !cell.text().matches("\\d\\d?\\.\\d{4}|\\d{4}\\.\\d\\d|\\d{6}");
  }

  /** This period, then those whose rows stand in for it: a stage's month, and all. */
  List<Period> fallbacks(YearMonth start) {
    int own = stage > 0 ? start.plusMonths(stage - 1).getMonthValue() : month;
    return List.of(this, new Period(0, own), new Period(0, 0));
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
      return;
    }
    for (int m = 1; m <= Periods.MONTHS; m++) {
      if (m == month || month == 0 && !profile.getByMonth().has(m - 1)) {
        profile.setByMonth(withMonth(profile.getByMonth(), m, value));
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
    return timed;
  }

  @Override
  public String toString() {
    return Elements.period(stage, month);
  }
}
