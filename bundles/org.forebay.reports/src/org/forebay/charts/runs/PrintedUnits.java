package org.forebay.charts.runs;

import org.forebay.engine.StageSpan;
import org.forebay.formulation.Quantities;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.HydroPlant;

/** Units as they are printed; a run's files keep to ASCII. */
public final class PrintedUnits {
  /** Whatever currency the study's prices are in. */
  public static final String MONEY = "$";

  private PrintedUnits() {}

  /** The unit of a plant's storage. */
  public static String storage(SystemModel model, int plant) {
    return pretty(model.states().get(plant).unit(), model);
  }

  /** The unit of a plant's flows. */
  public static String flow(HydroPlant plant) {
    return pretty(Quantities.flowUnit(plant));
  }

  static String waterValue(SystemModel model, int plant) {
    return MONEY + "/" + storage(model, plant);
  }

  /** A unit of a run's files, where MWmonth stands for one MW during a stage of any length. */
  public static String pretty(String stored, SystemModel model) {
    return pretty(
        stored.contains("month") ? stored.replace("month", StageSpan.noun(model)) : stored);
  }

  /** A unit of a run's files. */
  public static String pretty(String stored) {
    return stored.replace("m3", "m³");
  }
}
