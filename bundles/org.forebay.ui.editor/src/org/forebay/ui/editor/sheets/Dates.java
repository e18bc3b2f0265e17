package org.forebay.ui.editor.sheets;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.forebay.charts.Axis;
import org.forebay.model.Horizon;
import org.forebay.model.Periods;
import org.forebay.model.When;
import org.forebay.model.studies.Study;
import org.forebay.model.validation.Validation;
import org.forebay.solver.problem.Values;

/** Stages and weeks as a planner reads them. */
public final class Dates {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
  private static final DateTimeFormatter DAY_OF_YEAR =
      DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
  private static final DateTimeFormatter WEEKDAY =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);
  private static final Year COMMON_YEAR = Year.of(2001);

  private Dates() {}

  /** How many stages to show, whatever has been typed. */
  public static int stages(Study study) {
    return Math.clamp(study.getStages(), 1, Validation.MAX_STAGES);
  }

  /** "May 2030" for a whole month, else "4 May – 10 May 2030" or "Sat 4 May 2030". */
  static String stage(Horizon horizon, int stage) {
    if (horizon.when(stage).wholeMonth()) {
      return Axis.text(horizon.month(stage));
    }
    LocalDate first = horizon.start(stage);
    LocalDate last = horizon.start(stage + 1).minusDays(1);
    return first.equals(last)
        ? weekday(first)
        : DAY_OF_YEAR.format(first) + " – " + DAY.format(last);
  }

  static String weekday(LocalDate day) {
    return WEEKDAY.format(day);
  }

  /** A week's days, in a year that is not a leap year. */
  static String week(int week) {
    return DAY_OF_YEAR.format(COMMON_YEAR.atDay(7 * week - 6))
        + " – "
        + DAY_OF_YEAR.format(
            COMMON_YEAR.atDay(week == Periods.WEEKS ? COMMON_YEAR.length() : 7 * week));
  }

  /** The time axis of a preview: months where the stages are months, else days. */
  public static Axis axis(Study study) {
    return Horizon.of(study).isMonthly() ? Axis.months() : Axis.days();
  }

  /** Where the first stages lie on {@link #axis}. */
  public static Values positions(Study study, int stages) {
    Horizon horizon = Horizon.of(study);
    return horizon.isMonthly()
        ? Axis.positions(YearMonth.from(study.getStart()), stages)
        : Values.from(stages, k -> Axis.position(horizon.start(k + 1)));
  }

  /** The weeks of a year, each in the month of its middle day. */
  public static List<When> weeks() {
    return IntStream.rangeClosed(1, Periods.WEEKS)
        .mapToObj(week -> new When(0, COMMON_YEAR.atDay(7 * week - 3).getMonthValue(), week, false))
        .toList();
  }
}
