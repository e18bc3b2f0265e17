package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.Horizon;
import org.forebay.model.Numbers;
import org.forebay.model.Periods;
import org.forebay.model.When;
import org.forebay.model.core.CorePackage;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.Stock;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.model.studies.StudiesPackage.Literals;
import org.forebay.model.studies.Study;

/** Checks what depends on the dates and lengths of a study's stages. */
record HorizonChecks(Findings findings, Study study, Horizon horizon, ValueRanges variations) {
  private static final int DAYS_OF_52_WEEKS = 364;

  void check() {
    for (EAttribute list :
        List.of(
            Literals.STUDY__CALENDAR_DAYS,
            Literals.STUDY__CALENDAR_HOURS,
            Literals.STUDY__CALENDAR_CVAR_WEIGHT,
            Literals.STUDY__CALENDAR_CVAR_TAIL)) {
      if (((Numbers) study.eGet(list))
          .stream().skip(study.getStages()).anyMatch(value -> !Double.isNaN(value))) {
        findings.warning(
            study, list, "values after the last stage, " + study.getStages() + ", have no effect");
      }
    }
    risk(
        Literals.STUDY__CVAR_WEIGHT,
        Literals.STUDY__CALENDAR_CVAR_WEIGHT,
        stage -> horizon.cvarWeight(stage) > 0 && horizon.cvarTail(stage) == 1,
        "cvar_tail is 1");
    risk(
        Literals.STUDY__CVAR_TAIL,
        Literals.STUDY__CALENDAR_CVAR_TAIL,
        stage -> horizon.cvarTail(stage) < 1 && horizon.cvarWeight(stage) == 0,
        "cvar_weight is 0");
    if (study.isPeriodic() && !isWholeYears()) {
      findings.warning(
          study, Literals.STUDY__STAGES, "the repeating cycle is not a whole number of years");
    }
    if (horizon.isMonthly()) {
      weeks(study);
      if (study.getOwnSystem() == null) {
        weeks(study.getSystem());
      }
    }
    boolean mixed =
        !horizon.isMonthly()
            && IntStream.rangeClosed(1, study.getStages()).map(horizon::days).distinct().count()
                > 1;
    for (HydroPlant plant : study.getSystem().getHydroPlants()) {
      if (mixed && plant.getKind() == HydroKind.ENERGY) {
        findings.error(
            plant,
            PlantsPackage.Literals.HYDRO_PLANT__KIND,
            "energy is stored in MW-stages, so the stages cannot differ in length; use gwh");
      }
      evaporation(plant);
    }
    study.getSystem().getThermalPlants().forEach(this::committed);
    study.getSystem().getStocks().forEach(this::finalValue);
  }

  /**
   * A value that is idle in some stages only is no fault: it is the other one that switches CVaR
   * off there.
   */
  private void risk(EAttribute usual, EAttribute list, IntPredicate idle, String reason) {
    Numbers own = (Numbers) study.eGet(list);
    int[] given =
        IntStream.rangeClosed(1, study.getStages()).filter(stage -> own.has(stage - 1)).toArray();
    if (given.length == study.getStages() && study.eIsSet(usual)) {
      findings.warning(study, usual, "has no effect: the calendar gives every stage its own");
    }
    if (IntStream.of(given).anyMatch(idle)
        && IntStream.of(given)
            .noneMatch(stage -> horizon.cvarWeight(stage) > 0 && horizon.cvarTail(stage) < 1)) {
      findings.warning(study, list, "has no effect where " + reason);
    }
  }

  private boolean isWholeYears() {
    if (horizon.isMonthly()) {
      return study.getStages() % Periods.MONTHS == 0;
    }
    LocalDate end = horizon.start(study.getStages() + 1);
    long days = ChronoUnit.DAYS.between(study.getStart(), end);
    return days % DAYS_OF_52_WEEKS == 0
        || days % (DAYS_OF_52_WEEKS + 1) == 0
        || MonthDay.from(end).equals(MonthDay.from(study.getStart()));
  }

  /** Warns of the first data by week in a tree. */
  private boolean weeks(EObject element) {
    for (EAttribute week :
        List.of(CorePackage.Literals.PROFILE__BY_WEEK, CorePackage.Literals.TIMED__WEEK)) {
      if (week.getEContainingClass().isInstance(element) && element.eIsSet(week)) {
        findings.warning(
            element,
            week,
            "the stages are whole months, so data by week are read only at each month's middle day");
        return true;
      }
    }
    return element.eContents().stream().anyMatch(this::weeks);
  }

  /** At 1, the end storage would no longer follow from the start storage, or rise with it. */
  private void evaporation(HydroPlant plant) {
    String field = "evaporation_per_storage";
    for (When when : variations.isBlank(plant, field) ? List.<When>of() : variations.calendar()) {
      double hours = horizon.hours(when.stage());
      double tau =
          switch (plant.getKind()) {
            case RESERVOIR -> 0.0036 * hours;
            case GWH -> hours / 1000;
            case ENERGY -> 1;
          };
      double rate = variations.values(plant, field, when, 0).map(Math::abs).max().orElse(0);
      if (tau * rate / 2 >= 1) {
        findings.error(
            plant,
            PlantsPackage.Literals.HYDRO_PLANT__EVAPORATION_PER_STORAGE,
            "%s is too large for %s: tau x its size / 2 must be below 1"
                .formatted(format(rate), when));
        return;
      }
    }
  }

  private void committed(ThermalPlant plant) {
    EAttribute place = PlantsPackage.Literals.THERMAL_PLANT__COMMITTED;
    for (int t = 0; t < Math.min(plant.getCommitted().size(), study.getStages()); t++) {
      When when = variations.calendar().get(t);
      double output = plant.getCommitted().get(t);
      for (int block = 0; block < Math.max(1, study.getSystem().getLoadBlocks().size()); block++) {
        double min = variations.values(plant, "min", when, block).max().orElse(output);
        double max = variations.values(plant, "max", when, block).min().orElse(output);
        if (output < min || output > max) {
          findings.warning(
              plant,
              place,
              "%s is outside the limits, %s to %s, in %s"
                  .formatted(format(output), format(min), format(max), when));
        }
      }
    }
  }

  private void finalValue(Stock stock) {
    When last = variations.calendar().getLast();
    if (study.isPeriodic() && stock.getFinalValue() != 0) {
      findings.warning(
          stock,
          PlantsPackage.Literals.STOCK__FINAL_VALUE,
          "has no effect: a periodic study never ends");
    } else if (Stream.of("max", "max_purchase")
            .allMatch(max -> variations.values(stock, max, last, 0).allMatch(Double::isInfinite))
        && variations
            .values(stock, "price", last, 0)
            .anyMatch(
                price ->
                    price >= 0 && price < stock.getFinalValue() * horizon.discount(last.stage()))) {
      findings.error(
          stock,
          PlantsPackage.Literals.STOCK__FINAL_VALUE,
          "is above the price in "
              + last
              + ", so buying would earn without end; give max or max_purchase");
    }
  }
}
