package org.forebay.benders.stage;

import java.util.Arrays;
import java.util.List;
import org.forebay.physics.PowerNetwork;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.Values;

/**
 * Orders of magnitude of a problem, so that tolerances do not depend on its units. They follow what
 * can really occur, not limits and prices that are out of reach.
 */
final class Magnitudes {
  /** A storage is scaled for at most this many stages of its inflow. */
  private static final double STORED_STAGES = 256;

  /** A turbined flow is scaled for at most this many times what can be used. */
  private static final double TURBINE_RANGE = 64;

  /** Costs are scaled for at most this many times the least that water can cost. */
  private static final double COST_RANGE = 1e5;

  /** By plant: the most that it holds. */
  final double[] storage;

  /** By plant: the most that may flow out in a stage, and through its turbines. */
  final double[] flow;

  final double[] turbined;

  /** By plant: the most that a unit of storage is worth, scaled down to the size of costs. */
  final double[] worth;

  /** By plant: the same for a unit of flow. */
  final double[] flowWorth;

  /**
   * The most that a stage's power or a reservoir's water is worth, unless that hides cheap costs.
   */
  final double cost;

  /** What a stage may cost when penalties are paid. */
  final double dearest;

  Magnitudes(Problem problem, Penalties penalties, List<PowerNetwork> networks) {
    int plants = problem.hydro().size();
    storage = new double[plants];
    flow = new double[plants];
    turbined = new double[plants];
    worth = new double[plants];
    flowWorth = new double[plants];
    double[] inflow = inflows(problem);
    double[] stored = new double[plants];
    double largest = networks.stream().mapToDouble(PowerNetwork::costSize).max().orElse(1);
    double finest = networks.stream().mapToDouble(PowerNetwork::finestCost).min().orElse(1);
    double penalised = networks.stream().mapToDouble(PowerNetwork::dearestCost).max().orElse(1);
    for (int i : problem.upstreamFirst()) {
      HydroPlant plant = problem.hydro().get(i);
      double tau = problem.tau(0, i);
      double floor = penalties.storageFloor().get(i);
      double likely = plant.initialStorage() + tau * (flow[i] + STORED_STAGES * inflow[i]);
      storage[i] =
          Math.min(problem.storageCeiling(i), likely > floor ? likely : Double.POSITIVE_INFINITY);
      worth[i] = penalties.water().get(i) / problem.violationFactor();
      stored[i] = (storage[i] - floor) * worth[i];
      largest = Math.max(largest, stored[i]);
      flow[i] += inflow[i] + (storage[i] - floor) / tau;
      finest = Math.min(finest, COST_RANGE * leastWaterCost(problem, i, tau * flow[i]));
      penalised = Math.max(penalised, penalties.missingWater(0, i) * tau * flow[i]);
      if (plant.hasDownstream()) {
        flow[plant.downstream()] += flow[i];
      }
    }
    cost = Math.min(largest, finest);
    dearest = penalised;
    for (int i = 0; i < plants; i++) {
      flow[i] = flow[i] > 0 ? flow[i] : cost / (worth[i] * problem.tau(0, i));
      turbined[i] = Math.min(flow[i], TURBINE_RANGE * usableFlow(problem, networks, i));
    }
    scaleWorth(problem);
  }

  /** Scales the worth of each river's water alike, until no plant's exceeds the size of costs. */
  private void scaleWorth(Problem problem) {
    int[] mouth = new int[worth.length];
    double[] most = new double[worth.length];
    int[] order = problem.upstreamFirst();
    for (int k = order.length - 1; k >= 0; k--) {
      int i = order[k];
      int below = problem.hydro().get(i).downstream();
      mouth[i] = below < 0 ? i : mouth[below];
      most[mouth[i]] = Math.max(most[mouth[i]], worth[i] * problem.tau(0, i) * flow[i] / 16);
    }
    for (int i = 0; i < worth.length; i++) {
      worth[i] *= Math.min(1, cost / most[mouth[i]]);
      flowWorth[i] = worth[i] * problem.tau(0, i);
    }
  }

  /** By plant, the largest inflow or loss of the first year. */
  private static double[] inflows(Problem problem) {
    double[] largest = new double[problem.hydro().size()];
    Values lags = problem.inflows().initialLags();
    for (int t = 0; t < Math.min(12, problem.stages().size()); t++) {
      InflowStage inflows = problem.inflows().at(t);
      List<HydroStage> plants = problem.stage(t).hydro();
      Arrays.setAll(largest, i -> Math.max(largest[i], Math.abs(plants.get(i).losses())));
      for (Outcome outcome : inflows.outcomes().get(0)) {
        Values inflow = inflows.inflow(outcome, lags);
        Arrays.setAll(largest, i -> Math.max(largest[i], Math.abs(inflow.get(i))));
      }
    }
    return largest;
  }

  /** The least, other than zero, that spilling some water costs; may be infinite. */
  private static double leastWaterCost(Problem problem, int plant, double volume) {
    double least = Double.POSITIVE_INFINITY;
    for (Stage stage : problem.stages()) {
      double cost = stage.hydro().get(plant).spillCost() * volume;
      least = cost > 0 ? Math.min(least, cost) : least;
    }
    return least;
  }

  /** The most that a plant's turbines pass and the load takes; infinite if they never run. */
  private static double usableFlow(Problem problem, List<PowerNetwork> networks, int plant) {
    double usable = 0;
    for (int t = 0; t < networks.size(); t++) {
      HydroStage limits = problem.stage(t).hydro().get(plant);
      double productivity =
          limits.production().productivity(problem.hydro().get(plant).initialStorage(), 0);
      double taken = networks.get(t).loadSize() / productivity;
      usable =
          Math.max(usable, Math.max(limits.minTurbined(), Math.min(limits.maxTurbined(), taken)));
    }
    return usable > 0 ? usable : Double.POSITIVE_INFINITY;
  }
}
