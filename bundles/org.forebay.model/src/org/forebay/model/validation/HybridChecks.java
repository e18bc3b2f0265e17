package org.forebay.model.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.model.Elements;
import org.forebay.model.Field;
import org.forebay.model.plants.Balance;
import org.forebay.model.plants.ConstraintTerm;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.TermQuantity;
import org.forebay.model.plants.Waterway;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;

/** Checks a hybrid horizon: its groups, and what its aggregated stages cannot take. */
record HybridChecks(Findings findings, Study study, ValueRanges variations) {
  private static final List<EAttribute> LIMITS_LEFT_OUT =
      List.of(
          Literals.HYDRO_PLANT__MAX_OUTFLOW,
          Literals.HYDRO_PLANT__MIN_SPILL,
          Literals.HYDRO_PLANT__MAX_SPILL);

  /** Whether some of a study's stages are aggregated. */
  static boolean applies(Study study) {
    return study.getDetailedStages() instanceof Integer detailed && detailed < study.getStages();
  }

  void check() {
    EAttribute key = StudiesPackage.Literals.STUDY__DETAILED_STAGES;
    PowerSystem system = study.getSystem();
    if (study.getDetailedStages() == null) {
      return;
    }
    if (!applies(study)) {
      findings.warning(
          study,
          key,
          "has no effect: the study has only "
              + study.getStages()
              + " stages, and all are solved plant by plant");
    } else if (study.isPeriodic()) {
      findings.error(
          study,
          key,
          "a periodic study cannot have a hybrid horizon: its first stage would follow an aggregated one");
    } else if (system.getHydroPlants().isEmpty()) {
      findings.warning(study, key, "has no effect without hydro plants");
    } else {
      areas(system);
      system.getHydroPlants().forEach(this::plant);
      system
          .getWaterways()
          .forEach(
              way ->
                  findings.warning(
                      way, Literals.WATERWAY__FROM, "the waterway carries nothing " + later()));
      system.getTerms().forEach(this::term);
    }
  }

  private String later() {
    return "from stage "
        + (study.getDetailedStages() + 1)
        + " on, where energy reservoirs stand for the plants";
  }

  private void areas(PowerSystem system) {
    Map<String, HydroPlant> first = new HashMap<>();
    for (HydroPlant plant : system.getHydroPlants()) {
      if (plant.getArea() != null) {
        String own = Objects.requireNonNullElse(plant.getGroup(), "").strip();
        String group = own.isEmpty() ? Elements.name(plant.getArea()) : own;
        HydroPlant other = first.computeIfAbsent(group, unused -> plant);
        if (other.getArea() != plant.getArea()) {
          findings.error(
              plant,
              Literals.HYDRO_PLANT__GROUP,
              "the group %s must lie in one area, but this plant is in %s and %s is in %s"
                  .formatted(
                      group,
                      Elements.name(plant.getArea()),
                      Elements.name(other),
                      Elements.name(other.getArea())));
        }
      }
    }
  }

  private void plant(HydroPlant plant) {
    for (EAttribute limit : LIMITS_LEFT_OUT) {
      if (plant.eIsSet(limit) || variations.varies(plant, Field.of(limit).column())) {
        findings.warning(plant, limit, "is left out " + later());
      }
    }
    if (plant.getSpillTo() != null && plant.getSpillTo() != plant.getDownstream()) {
      findings.warning(
          plant, Literals.HYDRO_PLANT__SPILL_TO, "all its water goes downstream " + later());
    }
    if (plant.getBalance() == Balance.BLOCK) {
      findings.warning(
          plant,
          Literals.HYDRO_PLANT__BALANCE,
          "its water balances over the whole stage " + later());
    }
    if (variations.variesWithinStages(plant, "productivity")) {
      findings.warning(
          plant,
          Literals.HYDRO_PLANT__PRODUCTIVITY,
          "its block factors and drawn values are left out " + later());
    }
  }

  private void term(ConstraintTerm term) {
    boolean water =
        term.getElement() instanceof Waterway
            || term.getElement() instanceof HydroPlant
                && term.getQuantity() != TermQuantity.GENERATION
                && term.getQuantity() != TermQuantity.STORAGE;
    if (water && term.getConstraint() != null) {
      findings.warning(
          term,
          Literals.CONSTRAINT_TERM__QUANTITY,
          "no flow of water is known %s, so the constraint %s is left out there"
              .formatted(later(), Elements.name(term.getConstraint())));
    }
  }
}
