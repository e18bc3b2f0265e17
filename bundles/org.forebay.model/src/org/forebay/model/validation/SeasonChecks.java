package org.forebay.model.validation;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.model.Horizon;
import org.forebay.model.Periods;
import org.forebay.model.Seasons;
import org.forebay.model.When;
import org.forebay.model.core.Timed;
import org.forebay.model.hydrology.HydrologyPackage.Literals;
import org.forebay.model.hydrology.LogNormalInflows;
import org.forebay.model.hydrology.MarkovInflows;
import org.forebay.model.hydrology.OutcomeInflows;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.studies.Study;

/**
 * Checks that an inflow model's months or weeks are as long as the stages that draw from them.
 *
 * @param drawn the stages whose inflow comes from the model
 */
record SeasonChecks(Findings findings, Study study, List<When> drawn) {

  void check() {
    switch (study.getInflows()) {
      case ParInflows par -> lags(par);
      case LogNormalInflows model when model.getBranches() > 1 ->
          drawn.stream()
              .filter(when -> differs(Seasons.of(model), when))
              .findFirst()
              .ifPresent(when -> warn(Literals.SEASONAL__WEEKLY, Seasons.of(model), when));
      case OutcomeInflows model ->
          periods(
              model.getPeriods(),
              Literals.OUTCOME_INFLOWS__PERIODS,
              set -> set.getPlants().stream().anyMatch(row -> row.getValues().size() > 1));
      case MarkovInflows chain ->
          periods(chain.getPeriods(), Literals.MARKOV_INFLOWS__PERIODS, period -> true);
      case null, default -> {
        // A known inflow holds for a stage of any length.
      }
    }
  }

  private void lags(ParInflows model) {
    Seasons seasons = Seasons.of(model);
    Horizon horizon = Horizon.of(study);
    for (int stage = 1; stage <= study.getStages(); stage++) {
      if (!seasons.matches(horizon, stage)) {
        findings.error(
            model,
            Literals.PAR_INFLOWS__PLANTS,
            ("the model is by %1$s and its lags are stages, so every stage must be a whole %1$s,"
                    + " but %2$s. Fit it again to stages that are all weeks or all months, or use"
                    + " another inflow model")
                .formatted(seasons.noun(), length(stage)));
        return;
      }
    }
  }

  private <T extends Timed> void periods(
      List<T> periods, EStructuralFeature feature, Predicate<T> isUncertain) {
    for (When when : drawn) {
      for (T period : Periods.allAt(periods, when)) {
        Seasons seasons = period.getWeek() != 0 ? Seasons.WEEKS : Seasons.MONTHS;
        boolean seasonal = period.getStage() == 0 && period.getWeek() + period.getMonth() != 0;
        if (seasonal && differs(seasons, when) && isUncertain.test(period)) {
          warn(feature, seasons, when);
          return;
        }
      }
    }
  }

  /** Whether a stage is under two thirds of a season, or over one and a half. */
  private boolean differs(Seasons seasons, When when) {
    double ratio = ratio(seasons, when);
    return ratio < 2.0 / 3 || ratio > 1.5;
  }

  private double ratio(Seasons seasons, When when) {
    return when.wholeMonth()
        ? seasons.count() / (double) Periods.MONTHS
        : Horizon.of(study).days(when.stage()) * seasons.count() / 365.0;
  }

  private void warn(EStructuralFeature feature, Seasons seasons, When when) {
    String effect =
        ratio(seasons, when) < 1
            ? "Each stage draws anew, so wet and dry spells are too short and the risk of drought"
                + " is understated"
            : "One "
                + seasons.noun()
                + "'s inflow then lasts the whole stage, which varies too much";
    findings.warning(
        study.getInflows(),
        feature,
        "the inflows are drawn by %s, but %s. %s"
            .formatted(seasons.noun(), length(when.stage()), effect));
  }

  private String length(int stage) {
    int days = Horizon.of(study).days(stage);
    return "stage " + stage + " has " + days + (days == 1 ? " day" : " days");
  }
}
