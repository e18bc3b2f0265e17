package org.forebay.solver.problem;

import java.io.Serializable;

/**
 * The prices of violated limits. Each is the problem's violation factor times the most that the
 * same water or power can be worth, so they follow the study's units.
 *
 * @param power per MW unserved beyond the deficit tiers, or in surplus, before the price factor
 * @param water by plant, per unit of storage below the minimum storage or the minimum turbined flow
 * @param missingWater by plant, per unit of storage that has to be made up to stay at the storage
 *     floor; dearer than every violation that such water could prevent
 */
public record Penalties(double power, Values water, Values missingWater) implements Serializable {

  /** The penalties of a problem. */
  public static Penalties of(Problem problem) {
    double factor = problem.violationFactor();
    double price = highestPrice(problem);
    int plants = problem.hydro().size();
    double[] worth = new double[plants];
    double[] prevented = new double[plants];
    int[] order = problem.upstreamFirst();
    for (int k = plants - 1; k >= 0; k--) {
      int i = order[k];
      HydroPlant plant = problem.hydro().get(i);
      worth[i] = worthAt(problem, i, price) + (plant.hasDownstream() ? worth[plant.downstream()] : 0);
      worth[i] = worth[i] > 0 ? worth[i] : price;
      prevented[i] = plant.hasDownstream() ? prevented[plant.downstream()] : 0;
      prevented[i] += softLimits(problem, i) * factor * worth[i];
    }
    return new Penalties(
        factor * price,
        Values.from(plants, i -> factor * worth[i]),
        Values.from(plants, i -> factor * worth[i] + prevented[i]));
  }

  /** The cost per unit of storage of a plant's outflow below its minimum. */
  public double outflowShortfall(int plant, HydroStage limits) {
    Double given = limits.shortfallCost();
    return given == null ? water.get(plant) : given;
  }

  /** The dearest MW from a thermal plant or a deficit tier, carried over every link. */
  private static double highestPrice(Problem problem) {
    double highest = 0;
    for (Stage stage : problem.stages()) {
      double load = 0;
      for (LoadBlock block : stage.blocks()) {
        load = Math.max(load, block.demandMw().stream().map(Math::abs).sum());
      }
      double price = 0;
      for (ThermalPlant plant : stage.thermal()) {
        double top = Math.max(plant.minMw(), Math.min(plant.maxMw(), load));
        price = Math.max(price, steepest(plant.cost(), plant.minMw(), top));
      }
      for (DeficitTier tier : stage.deficit()) {
        price = Math.max(price, Math.abs(tier.cost()));
      }
      for (Link link : stage.links()) {
        price += link.cost();
      }
      highest = Math.max(highest, price);
    }
    return highest > 0 ? highest : 1;
  }

  /** The most that a unit of storage can earn at one plant, leaving out those downstream. */
  private static double worthAt(Problem problem, int plant, double price) {
    double floor = problem.storageFloor(plant);
    double ceiling = problem.storageCeiling(plant);
    double worth = 0;
    for (int t = 0; t < problem.stages().size(); t++) {
      HydroStage limits = problem.stage(t).hydro().get(plant);
      double energy = limits.production().productivity(ceiling, 0) / problem.tau(t, plant);
      Double shortfall = limits.shortfallCost();
      double avoided = limits.minOutflow() > 0 && shortfall != null ? shortfall : 0;
      double power = energy * price * problem.stage(t).priceFactor();
      worth = Math.max(worth, power + avoided + limits.spillCost());
    }
    if (problem.periodic()) {
      return worth;
    }
    double joint = 0;
    for (TerminalCost.Plane plane : problem.terminal().planes()) {
      joint = Math.max(joint, Math.abs(plane.slopes().get(plant)));
    }
    return worth + joint + steepest(problem.terminal().byPlant().get(plant), floor, ceiling);
  }

  /** How many penalties one unit of water can prevent on its way through a plant. */
  private static int softLimits(Problem problem, int plant) {
    double floor = problem.storageFloor(plant);
    int storage = 0;
    int turbined = 0;
    int outflow = 0;
    for (Stage stage : problem.stages()) {
      HydroStage limits = stage.hydro().get(plant);
      storage += limits.minStorage() > floor ? 1 : 0;
      turbined |= limits.minTurbined() > 0 ? 1 : 0;
      outflow |= limits.minOutflow() > 0 && limits.shortfallCost() == null ? 1 : 0;
    }
    double cycles = problem.periodic() ? 1 / (1 - Math.pow(problem.discountFactor(), problem.stages().size())) : 1;
    return (int) Math.ceil(storage * cycles) + turbined + outflow;
  }

  private static double steepest(CostFunction cost, double low, double high) {
    return Math.max(Math.abs(cost.slope(low)), Math.abs(cost.slope(high)));
  }
}
