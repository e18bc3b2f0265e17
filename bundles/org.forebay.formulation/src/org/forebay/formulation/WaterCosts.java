package org.forebay.formulation;

import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;

/** What one plant's water costs in one stage, apart from power. */
public final class WaterCosts {
  private final HydroStage limits;
  private final double tau;
  private final double floor;
  private final double penalty;
  private final double shortfallPrice;
  private final double missingPrice;

  /** The costs of a plant at a step. */
  public WaterCosts(Problem problem, Penalties penalties, int step, int plant) {
    this(problem.stage(step).hydro().get(plant), problem.tau(step, plant), penalties, step, plant);
  }

  WaterCosts(HydroStage limits, double tau, Penalties penalties, int step, int plant) {
    this.limits = limits;
    this.tau = tau;
    floor = penalties.storageFloor().get(plant);
    penalty = penalties.water().get(plant);
    shortfallPrice = penalties.outflowShortfall(plant, limits);
    missingPrice = penalties.missingWater(step, plant);
  }

  /** The plant's limits. */
  public HydroStage limits() {
    return limits;
  }

  /** Storage per unit of flow. */
  public double tau() {
    return tau;
  }

  /** The storage that the plant cannot go below. */
  public double floor() {
    return floor;
  }

  /** The cost per unit of end storage below the minimum. */
  public double storagePrice() {
    return penalty;
  }

  /** The cost per unit of mean turbined flow below the minimum. */
  public double turbinedPrice() {
    return penalty * tau;
  }

  /** The cost per unit of outflow below the minimum. */
  public double outflowPrice() {
    return shortfallPrice * tau;
  }

  /** The cost per unit of spilled flow. */
  public double spillPrice() {
    return limits.spillCost() * tau;
  }

  /** The cost per unit of storage that is made up. */
  public double missingPrice() {
    return missingPrice;
  }
}
