package org.forebay.engine.simulation;

import org.forebay.physics.Violation;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;

/** The units in which a problem's quantities are reported. */
public final class Units {
  private Units() {}

  public static String storage(HydroPlant plant) {
    return plant.kind() == HydroPlant.Kind.ENERGY ? "MWmonth" : "hm3";
  }

  public static String flow(HydroPlant plant) {
    return plant.kind() == HydroPlant.Kind.ENERGY ? "MW" : "m3/s";
  }

  /** That of thermal costs. */
  public static String price(Problem problem) {
    Stage first = problem.stage(0);
    return first.priceFactor() == first.hours() ? "$/MWh" : "$/MWmonth";
  }

  static String of(Problem problem, Quantity quantity, int element) {
    return switch (quantity) {
      case STORAGE -> storage(problem.hydro().get(element));
      case WATER_VALUE -> "$/" + storage(problem.hydro().get(element));
      case INFLOW, TURBINED, SPILLED, OUTFLOW -> flow(problem.hydro().get(element));
      case DEFICIT_RISK -> "probability";
      case MARGINAL_COST -> price(problem);
      case COST, PENALTY -> "$";
      case HYDRO_GENERATION,
          THERMAL_GENERATION,
          DEMAND,
          AREA_HYDRO,
          AREA_THERMAL,
          DEFICIT,
          NET_IMPORT,
          EXCHANGE ->
          "MW";
    };
  }

  static String of(Problem problem, Violation.Kind kind, int element) {
    return switch (kind) {
      case MIN_STORAGE, MISSING_WATER -> storage(problem.hydro().get(element));
      case MIN_TURBINED, MIN_OUTFLOW -> flow(problem.hydro().get(element));
      case UNSERVED, SURPLUS -> "MW";
    };
  }
}
