package org.forebay.formulation;

import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;

/** The names of quantities that code outside a formulation reads. */
public final class Quantities {
  public static final String STORAGE = "storage";
  public static final String INFLOW = "inflow";
  public static final String TURBINED = "turbined";
  public static final String SPILLED = "spilled";
  public static final String MISSING_WATER = "missing_water";

  /** Of a group of plants in a hybrid horizon. */
  public static final String STORED_ENERGY = "stored_energy";

  public static final String GROUP_GENERATION = "group_generation";
  public static final String SPILLED_ENERGY = "spilled_energy";

  /** The balances. */
  public static final String WATER = "water";

  public static final String POWER = "power";

  /** Begins the name of each output that is a source of an area's power. */
  public static final String AREA = "area_";

  /** Begins the name of each limit that belongs to a user's constraint. */
  public static final String CONSTRAINT = "constraint_";

  /** The element that stands for the whole. */
  public static final String SYSTEM = "System";

  private Quantities() {}

  /** The unit of a plant's storage. */
  public static String storageUnit(HydroPlant plant) {
    return plant.kind() == HydroPlant.Kind.ENERGY ? "MWmonth" : "hm3";
  }

  /** The unit of a plant's flows. */
  public static String flowUnit(HydroPlant plant) {
    return plant.kind() == HydroPlant.Kind.ENERGY ? "MW" : "m3/s";
  }

  /** The unit of thermal costs. */
  public static String priceUnit(Problem problem) {
    Stage first = problem.stage(0);
    return first.priceFactor() == first.hours() ? "$/MWh" : "$/MWmonth";
  }
}
