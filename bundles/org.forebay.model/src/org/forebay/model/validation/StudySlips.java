package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.util.stream.IntStream;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.studies.StudiesPackage.Literals;
import org.forebay.model.studies.Study;

/** Warns of settings that can be solved, but that are more likely a slip than meant. */
record StudySlips(Findings findings, Study study, Horizon horizon) {
  private static final int HOURS_PER_DAY = 24;

  /**
   * A stage's hours may differ from those of its days by this factor, as 730 do from February's.
   */
  private static final double TOLERATED = 1.5;

  /** Under this factor a stage, hardly anything after the second stage counts. */
  private static final double LEAST_FACTOR = 0.2;

  void check() {
    if (study.getStageHours() instanceof Double hours && hours > 0) {
      stageHours(hours);
    }
    IntStream.rangeClosed(1, study.getStages())
        .filter(
            stage ->
                study.getCalendarHours().has(stage - 1)
                    && horizon.hours(stage) > TOLERATED * own(stage))
        .findFirst()
        .ifPresent(
            stage ->
                findings.warning(
                    study,
                    Literals.STUDY__CALENDAR_HOURS,
                    format(horizon.hours(stage))
                        + " h"
                        + mismatch(stage)
                        + ". To lengthen a stage, give its days"));
    if (study.getDiscountRate() instanceof Double rate && rate >= 1 && Double.isFinite(rate)) {
      double meant = Findings.rounded(rate / 100, 12);
      findings.warning(
          study,
          Literals.STUDY__DISCOUNT_RATE,
          "%s is %s%% a year; for %s%% write %s"
              .formatted(
                  format(rate),
                  format(Findings.rounded(100 * rate, 12)),
                  format(rate),
                  format(meant)),
          new Fix("Use " + format(meant), () -> study.setDiscountRate(meant)));
    }
    double factor = study.getDiscountFactor();
    if (factor > 0 && factor < LEAST_FACTOR && study.getDiscountRate() == null) {
      findings.warning(
          study,
          Literals.STUDY__DISCOUNT_FACTOR,
          "each stage counts only %s of the one before. If that is a yearly rate, give it as discount_rate"
              .formatted(format(factor)),
          new Fix(
              "Make " + format(factor) + " the yearly discount rate",
              () -> {
                study.setDiscountRate(factor);
                study.eUnset(Literals.STUDY__DISCOUNT_FACTOR);
              }));
    }
  }

  private double own(int stage) {
    return (double) HOURS_PER_DAY * horizon.days(stage);
  }

  private String mismatch(int stage) {
    return ", but stage %d has %d %s, or %s h"
        .formatted(
            stage,
            horizon.days(stage),
            horizon.days(stage) == 1 ? "day" : "days",
            format(own(stage)));
  }

  private void stageHours(double hours) {
    var clear = new Fix("Use the hours of each stage's days", () -> study.setStageHours(null));
    int[] stages =
        IntStream.rangeClosed(1, study.getStages())
            .filter(stage -> !study.getCalendarHours().has(stage - 1))
            .toArray();
    if (stages.length == 0) {
      findings.warning(
          study,
          Literals.STUDY__STAGE_HOURS,
          "has no effect: the calendar gives every stage its own",
          new Fix("Remove it", clear.change()));
    }
    // Fewer hours that are no whole days, such as 1, are a choice of units and no length of time.
    IntStream.of(stages)
        .filter(
            stage ->
                hours > TOLERATED * own(stage)
                    || hours % HOURS_PER_DAY == 0 && TOLERATED * hours < own(stage))
        .findFirst()
        .ifPresent(
            stage -> {
              String cause = "every stage counts " + format(hours) + " h" + mismatch(stage);
              Numbers list = asList(hours);
              if (list.isEmpty()) {
                findings.warning(
                    study,
                    Literals.STUDY__STAGE_HOURS,
                    cause + ". Leave it empty, and set stage_length or the calendar's days",
                    clear);
              } else {
                findings.warning(
                    study,
                    Literals.STUDY__STAGE_HOURS,
                    cause
                        + ". It takes one number: give "
                        + list
                        + " in the calendar, a stage to a row",
                    new Fix(
                        "Give the first stages " + list + " h in the calendar",
                        () -> toCalendar(list)),
                    clear);
              }
            });
  }

  /** The spaces in "168 168 216" are read as thousands marks; this gives the list back. */
  private static Numbers asList(double hours) {
    String digits = format(hours);
    if (!digits.matches("\\d{2,3}([1-9]\\d\\d)+")) {
      return Numbers.EMPTY;
    }
    return Numbers.parse(digits.replaceAll("(?<=\\d)(?=(\\d{3})+$)", " "));
  }

  private void toCalendar(Numbers list) {
    study.setStageHours(null);
    for (int k = 0; k < Math.min(list.size(), study.getStages()); k++) {
      double days = Math.max(1, Math.rint(list.get(k) / HOURS_PER_DAY));
      study.setCalendarDays(study.getCalendarDays().with(k, days));
      if (days * HOURS_PER_DAY != list.get(k)) {
        study.setCalendarHours(study.getCalendarHours().with(k, list.get(k)));
      }
    }
  }
}
