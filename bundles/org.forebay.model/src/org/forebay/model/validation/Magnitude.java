package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.Schedules;
import org.forebay.model.costs.CostsPackage;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.Schedule;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.TerminalCuts;

/** How large a kind of number may be, whatever its sign, for the solvers to handle it. */
enum Magnitude {
  /** A maximum on a flow or a power, which the demand or the water bounds anyway. */
  OPEN_LIMIT("a maximum", Double.POSITIVE_INFINITY, "inf"),
  STORAGE_LIMIT("a maximum storage", 1e30, "1e30"),
  MONEY("an amount of money", 1e30, "1e30"),
  VIOLATION_FACTOR("a violation factor", 1e6, "1e6"),
  QUANTITY("a quantity", 1e15, "1e15");

  private static final Map<EAttribute, Magnitude> FIELDS =
      Map.ofEntries(
          Map.entry(PlantsPackage.Literals.HYDRO_PLANT__MAX_TURBINED, OPEN_LIMIT),
          Map.entry(PlantsPackage.Literals.THERMAL_PLANT__MAX_MW, OPEN_LIMIT),
          Map.entry(PlantsPackage.Literals.LINK__CAPACITY_MW, OPEN_LIMIT),
          Map.entry(PlantsPackage.Literals.HYDRO_PLANT__MAX_STORAGE, STORAGE_LIMIT),
          Map.entry(PlantsPackage.Literals.DEFICIT_TIER__DEPTH, OPEN_LIMIT),
          Map.entry(PlantsPackage.Literals.HYDRO_PLANT__SHORTFALL_COST, MONEY),
          Map.entry(PlantsPackage.Literals.HYDRO_PLANT__SPILL_COST, MONEY),
          Map.entry(PlantsPackage.Literals.LINK__COST, MONEY),
          Map.entry(PlantsPackage.Literals.DEFICIT_TIER__COST, MONEY),
          Map.entry(CostsPackage.Literals.PIECEWISE_COST__OUTPUTS_MW, QUANTITY),
          Map.entry(CostsPackage.Literals.PIECEWISE_TERMINAL__STORAGES, QUANTITY),
          Map.entry(StudiesPackage.Literals.STUDY__VIOLATION_FACTOR, VIOLATION_FACTOR));

  private final String noun;
  private final double most;
  private final String mostText;

  Magnitude(String noun, double most, String mostText) {
    this.noun = noun;
    this.most = most;
    this.mostText = mostText;
  }

  /** A schedule's values are of the kind of the field that they replace. */
  static Magnitude of(EObject element, EAttribute attribute) {
    EAttribute field = attribute;
    if (element instanceof Schedule schedule && element.eContainer() instanceof Scheduled owner) {
      EAttribute replaced = Schedules.attribute(owner, schedule.getField());
      field = replaced == null ? attribute : replaced;
    }
    boolean money =
        field.getEContainingClass().getEPackage() == CostsPackage.eINSTANCE
            || element instanceof TerminalCuts
            || element.eContainer() instanceof TerminalCuts;
    return FIELDS.getOrDefault(field, money ? MONEY : QUANTITY);
  }

  /** False for NaN, which is a gap or a fault of another kind. */
  boolean isExceededBy(double value) {
    return Math.abs(value) > most;
  }

  /** The cause for a number that was typed. */
  String refusal(double value) {
    return format(value) + " is too large: " + rule();
  }

  /** The cause for a number that follows from typed ones; {@code what} leads up to it. */
  String refusal(String what, double value) {
    return "%s %s, which is too large: %s".formatted(what, rounded(value), rule());
  }

  private String rule() {
    return "the solvers handle " + noun + " up to " + mostText + " in size";
  }

  private static String rounded(double value) {
    return Double.isFinite(value)
        ? format(new BigDecimal(value).round(new MathContext(3)).doubleValue())
        : "infinity";
  }
}
