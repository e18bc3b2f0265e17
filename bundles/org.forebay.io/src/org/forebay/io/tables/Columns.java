package org.forebay.io.tables;

import static java.util.Map.entry;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.model.costs.CostsPackage;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.studies.StudiesPackage;

/** Which attribute each plain column holds. The reader and the writer share it, so they agree. */
final class Columns {
  static final Map<String, EAttribute> HYDRO =
      ordered(
          List.of(
              entry("kind", Literals.HYDRO_PLANT__KIND),
              entry("min_storage", Literals.HYDRO_PLANT__MIN_STORAGE),
              entry("max_storage", Literals.HYDRO_PLANT__MAX_STORAGE),
              entry("productivity", Literals.HYDRO_PLANT__PRODUCTIVITY),
              entry("min_turbined", Literals.HYDRO_PLANT__MIN_TURBINED),
              entry("max_turbined", Literals.HYDRO_PLANT__MAX_TURBINED),
              entry("min_outflow", Literals.HYDRO_PLANT__MIN_OUTFLOW),
              entry("shortfall_cost", Literals.HYDRO_PLANT__SHORTFALL_COST),
              entry("spill_cost", Literals.HYDRO_PLANT__SPILL_COST),
              entry("evaporation", Literals.HYDRO_PLANT__EVAPORATION),
              entry("withdrawal", Literals.HYDRO_PLANT__WITHDRAWAL),
              entry("entry", Literals.HYDRO_PLANT__ENTRY),
              entry("gauge", Literals.HYDRO_PLANT__GAUGE)));
  static final Map<String, EAttribute> HEAD =
      ordered(
          List.of(
              entry("specific_productivity", Literals.HEAD_PRODUCTION__SPECIFIC_PRODUCTIVITY),
              entry("forebay", Literals.HEAD_PRODUCTION__FOREBAY),
              entry("tailrace", Literals.HEAD_PRODUCTION__TAILRACE),
              entry("loss_percent", Literals.HEAD_PRODUCTION__LOSS_PERCENT),
              entry("loss_m", Literals.HEAD_PRODUCTION__LOSS_M)));
  static final Map<String, EAttribute> CONDITION =
      ordered(
          List.of(
              entry("initial_storage", StudiesPackage.Literals.PLANT_CONDITION__INITIAL_STORAGE),
              entry("first_inflow", StudiesPackage.Literals.PLANT_CONDITION__FIRST_INFLOW)));
  static final Map<String, EAttribute> THERMAL =
      ordered(
          List.of(
              entry("min", Literals.THERMAL_PLANT__MIN_MW),
              entry("max", Literals.THERMAL_PLANT__MAX_MW)));
  static final Map<String, EAttribute> LINK =
      ordered(
          List.of(
              entry("capacity", Literals.LINK__CAPACITY_MW), entry("cost", Literals.LINK__COST)));
  static final Map<String, EAttribute> DEFICIT =
      ordered(
          List.of(
              entry("depth", Literals.DEFICIT_TIER__DEPTH),
              entry("cost", Literals.DEFICIT_TIER__COST)));

  /** The columns that are filled decide which kind of cost function a plant has. */
  static final Map<String, EAttribute> THERMAL_COST =
      ordered(
          List.of(
              entry("fixed_cost", CostsPackage.Literals.LINEAR_COST__FIXED),
              entry("cost", CostsPackage.Literals.LINEAR_COST__LINEAR),
              entry("quadratic_cost", CostsPackage.Literals.QUADRATIC_COST__QUADRATIC),
              entry("curve_outputs", CostsPackage.Literals.PIECEWISE_COST__OUTPUTS_MW),
              entry("curve_costs", CostsPackage.Literals.PIECEWISE_COST__COSTS)));

  static final Map<String, EAttribute> TERMINAL_COST =
      ordered(
          List.of(
              entry("terminal_a", CostsPackage.Literals.QUADRATIC_TERMINAL__A),
              entry("terminal_b", CostsPackage.Literals.QUADRATIC_TERMINAL__B),
              entry("terminal_c", CostsPackage.Literals.QUADRATIC_TERMINAL__C),
              entry("refill_penalty", CostsPackage.Literals.REFILL_PENALTY__PENALTY),
              entry("terminal_storages", CostsPackage.Literals.PIECEWISE_TERMINAL__STORAGES),
              entry("terminal_costs", CostsPackage.Literals.PIECEWISE_TERMINAL__COSTS)));

  private Columns() {}

  static Map<String, EAttribute> ordered(List<Map.Entry<String, EAttribute>> entries) {
    Map<String, EAttribute> columns = new LinkedHashMap<>();
    entries.forEach(entry -> columns.put(entry.getKey(), entry.getValue()));
    return Collections.unmodifiableMap(columns);
  }
}
