package org.forebay.solver.problem;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The prices of violated limits. Each is the problem's violation factor times the most that the
 * same water or power can be worth, so they follow the study's units.
 *
 * @param power per MW unserved beyond the deficit tiers, or in surplus, before the price factor
 * @param water by plant, per unit of storage below the minimum storage or the minimum turbined flow
 * @param storageFloor by plant, {@link Problem#storageFloor}: below it, water is made up instead
 * @param missingWaterByStage by stage and plant, see {@link #missingWater}
 */
public record Penalties(
    double power, Values water, Values storageFloor, List<Values> missingWaterByStage)
    implements Serializable {

  /** Copies the list. */
  public Penalties {
    missingWaterByStage = List.copyOf(missingWaterByStage);
  }

  /** The penalties of a problem. */
  public static Penalties of(Problem problem) {
    double factor = problem.violationFactor();
    double price = highestPrice(problem);
    int plants = problem.hydro().size();
    double[] worth = new double[plants];

    int[] order = problem.upstreamFirst();
    for (int k = plants - 1; k >= 0; k--) {
      int i = order[k];
      HydroPlant plant = problem.hydro().get(i);
      worth[i] =
          worthAt(problem, i, price) + (plant.hasDownstream() ? worth[plant.downstream()] : 0);
      worth[i] = worth[i] > 0 ? worth[i] : price;
    }
    Values water = Values.from(plants, i -> factor * worth[i]);
    Values floor = Values.from(plants, problem::storageFloor);
    return new Penalties(factor * price, water, floor, missingWater(problem, water, floor));
  }

  /**
   * The cost per unit of storage that has to be made up at a step to stay at the floor. It exceeds
   * every penalty that such water could prevent, and falls as fewer remain, so that water is never
   * made up early and stored.
   */
  public double missingWater(int step, int plant) {
    return missingWaterByStage.get(step % missingWaterByStage.size()).get(plant);
  }

  private static List<Values> missingWater(Problem problem, Values water, Values floor) {
    int stages = problem.stages().size();
    int[] order = problem.upstreamFirst();
    double[] limits = new double[order.length];
    Arrays.setAll(limits, i -> flowLimits(problem, i));
    double repeats =
        problem.periodic() ? 1 / (1 - StrictMath.pow(problem.discountFactor(), stages)) : 1;
    List<Values> byStage = new ArrayList<>();
    for (int t = stages - 1; t >= 0; t--) {
      double[] prevented = new double[order.length];
      for (int k = order.length - 1; k >= 0; k--) {
        int i = order[k];
        limits[i] += problem.stage(t).hydro().get(i).minStorage() > floor.get(i) ? repeats : 0;
        HydroPlant plant = problem.hydro().get(i);
        prevented[i] =
            limits[i] * water.get(i) + (plant.hasDownstream() ? prevented[plant.downstream()] : 0);
      }
      byStage.add(Values.from(order.length, i -> water.get(i) + prevented[i]));
    }
    Collections.reverse(byStage);
    return problem.periodic() ? List.of(byStage.get(0)) : byStage;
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

  /** How many penalties on flows one unit of water can prevent on its way through a plant. */
  private static int flowLimits(Problem problem, int plant) {
    int turbined = 0;
    int outflow = 0;
    for (Stage stage : problem.stages()) {
      HydroStage limits = stage.hydro().get(plant);
      turbined |= limits.minTurbined() > 0 ? 1 : 0;
      outflow |= limits.minOutflow() > 0 && limits.shortfallCost() == null ? 1 : 0;
    }
    return turbined + outflow;
  }

  private static double steepest(CostFunction cost, double low, double high) {
    return Math.max(Math.abs(cost.slope(low)), Math.abs(cost.slope(high)));
  }
}
