package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Elements;
import org.forebay.model.Horizon;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.When;
import org.forebay.model.hydrology.HydrologyPackage;
import org.forebay.model.hydrology.ParInflows;
import org.forebay.model.plants.HeadProduction;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.PlantCondition;
import org.forebay.model.studies.StudiesPackage.Literals;
import org.forebay.model.studies.Study;
import org.forebay.model.studies.TerminalCuts;
import org.forebay.model.studies.TerminalRun;

/** Checks a study's own settings, then its system and inflows over its stages. */
record StudyChecks(Findings findings) {

  void check(Study study) {
    PowerSystem system = study.getSystem();
    if (system == null || system.eIsProxy()) {
      String cause = system == null ? "the study has no system" : "cannot be read";
      findings.error(study, Literals.STUDY__SHARED_SYSTEM, cause);
      return;
    }
    findings.checkValues(study, system);
    if (system != study.getOwnSystem()) {
      findings.checkValues(system, system);
    }
    settings(study);
    boolean dated =
        study.getStart() != null
            && study.getStages() >= 1
            && study.getStages() <= Validation.MAX_STAGES;
    List<When> calendar = dated ? Horizon.of(study).stages() : When.MONTHS;
    var variations = new ValueRanges(system, dated ? study : null, calendar);
    new SystemChecks(findings, calendar, variations).check(system);
    conditions(study, calendar.getFirst());
    terminal(study);
    if (dated) {
      new HorizonChecks(findings, study, Horizon.of(study), variations).check();
      new HybridChecks(findings, study, variations).check();
      new InflowChecks(findings, study, calendar).check();
      new ChanceChecks(findings, study, calendar).check();
      new StudySlips(findings, study, Horizon.of(study)).check();
      if (study.getInflows() instanceof ParInflows model) {
        new PastInflows(findings, study, model).check();
      }
    }
  }

  private void settings(Study study) {
    findings.fields(study);
    Double rate = study.getDiscountRate();
    if (rate == null) {
      findings.require(
          !study.isPeriodic() || study.getDiscountFactor() < 1,
          study,
          Literals.STUDY__DISCOUNT_FACTOR,
          "a periodic study needs one below 1, or a discount rate");
    } else {
      findings.require(
          study.getDiscountFactor() == 1,
          study,
          Literals.STUDY__DISCOUNT_FACTOR,
          "the discount rate takes its place; give only one of the two");
      findings.require(
          !study.isPeriodic() || rate > 0,
          study,
          Literals.STUDY__DISCOUNT_RATE,
          "a periodic study needs one above 0");
    }
    study.getCalendarDays().stream()
        .filter(days -> Math.abs(days % 1) > 0)
        .findFirst()
        .ifPresent(
            days ->
                findings.error(
                    study,
                    Literals.STUDY__CALENDAR_DAYS,
                    format(days) + " is not a whole number of days"));
  }

  private void conditions(Study study, When first) {
    for (HydroPlant plant : study.getSystem().getHydroPlants()) {
      PlantCondition condition = Studies.find(study.getPlants(), plant);
      if (condition == null) {
        findings.error(
            study, Literals.STUDY__PLANTS, Elements.name(plant) + " has no initial storage");
        continue;
      }
      findings.fields(condition);
      double storage = condition.getInitialStorage();
      double min = Schedules.at(plant, "min_storage", first);
      double max = Schedules.at(plant, "max_storage", first);
      if (plant.getEntry() == null
          && storage >= 0
          && min <= max
          && (storage < min || storage > max)) {
        findings.warning(
            condition,
            Literals.PLANT_CONDITION__INITIAL_STORAGE,
            "%s is outside the limits, %s to %s; the first stage must bring it within them"
                .formatted(format(storage), format(min), format(max)));
      }
      if (condition.getFirstInflow() != null && !Studies.knowsFirstInflow(study)) {
        findings.warning(
            condition,
            Literals.PLANT_CONDITION__FIRST_INFLOW,
            "is not used, since another plant has none");
      }
      if (condition.getPastOutflow() != 0 && plant.getTravelHours() == 0) {
        findings.warning(
            condition,
            Literals.PLANT_CONDITION__PAST_OUTFLOW,
            "has no effect without travel_hours");
      }
      new CostChecks(findings).check(condition.getTerminalCost());
      initialLevel(plant.getHead(), storage);
    }
  }

  /** The maximum storage would not do: it may be a limit that is never reached. */
  private void initialLevel(@Nullable HeadProduction head, double storage) {
    if (head == null || Magnitude.QUANTITY.isExceededBy(storage)) {
      return;
    }
    double level = SystemChecks.level(head.getForebay(), storage);
    if (Magnitude.QUANTITY.isExceededBy(level)) {
      findings.error(
          head,
          PlantsPackage.Literals.HEAD_PRODUCTION__FOREBAY,
          Magnitude.QUANTITY.refusal("the level at the initial storage is", level));
    }
  }

  private void terminal(Study study) {
    TerminalCuts cuts = study.getTerminalCuts();
    if (cuts != null) {
      int count = cuts.getIntercepts().size();
      if (count == 0) {
        findings.error(cuts, Literals.TERMINAL_CUTS__INTERCEPTS, "needs at least one cut");
      }
      cuts.getSlopes()
          .forEach(
              row ->
                  findings.size(
                      row, HydrologyPackage.Literals.PLANT_VALUES__VALUES, count, "each cut"));
    }
    TerminalRun run = study.getTerminalRun();
    if (run != null) {
      findings.fields(run);
    }
    boolean own = study.getPlants().stream().anyMatch(plant -> plant.getTerminalCost() != null);
    if (study.isPeriodic() && (own || cuts != null || run != null)) {
      findings.warning(
          study,
          Literals.STUDY__PERIODIC,
          "a periodic study never ends: terminal costs are not used");
    }
  }
}
