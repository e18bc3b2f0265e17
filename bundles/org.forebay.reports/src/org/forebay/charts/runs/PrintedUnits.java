package org.forebay.charts.runs;

import org.forebay.formulation.Quantities;
import org.forebay.solver.problem.HydroPlant;

/** Units as they are printed; a run's files keep to ASCII. */
public final class PrintedUnits {
  /** Whatever currency the study's prices are in. */
  public static final String MONEY = "$";

  private PrintedUnits() {}

  /** The unit of a plant's storage. */
  public static String storage(HydroPlant plant) {
    return pretty(Quantities.storageUnit(plant));
  }

  /** The unit of a plant's flows. */
  public static String flow(HydroPlant plant) {
    return pretty(Quantities.flowUnit(plant));
  }

  static String waterValue(HydroPlant plant) {
    return MONEY + "/" + storage(plant);
  }

  /** A unit of a run's files. */
  public static String pretty(String stored) {
    return stored.replace("m3", "m³");
  }
}
