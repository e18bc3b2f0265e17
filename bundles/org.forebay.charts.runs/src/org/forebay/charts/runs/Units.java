package org.forebay.charts.runs;

import org.forebay.solver.problem.HydroPlant;

/** Units as they are printed. */
public final class Units {
  private Units() {}

  /** The unit of a plant's storage. */
  public static String storage(HydroPlant plant) {
    return plant.kind() == HydroPlant.Kind.ENERGY ? "MW-months" : "hm³";
  }

  /** The unit of a plant's flows. */
  public static String flow(HydroPlant plant) {
    return plant.kind() == HydroPlant.Kind.ENERGY ? "MW" : "m³/s";
  }

  /** The unit of a plant's water value. */
  static String waterValue(HydroPlant plant) {
    return "cost per " + (plant.kind() == HydroPlant.Kind.ENERGY ? "MW-month" : "hm³");
  }

  /** A unit of a run's files, which keep to ASCII. */
  public static String pretty(String stored) {
    return stored.replace("m3", "m³");
  }
}
