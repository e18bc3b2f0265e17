package org.forebay.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;

/**
 * Orders of magnitude of a problem, so that tolerances do not depend on its units. They follow what
 * can really occur, not limits and prices that are out of reach.
 */
final class Sizes {
  /** A storage is scaled for at most this many stages of its inflow. */
  private static final double STORED_STAGES = 256;

  /** A turbined flow is scaled for at most this many times what can be used. */
  private static final double TURBINE_RANGE = 64;

  /** Costs are scaled for at most this many times the least that water can cost. */
  private static final double COST_RANGE = 1e5;

  /** And for prices of at most this many times the cheapest supply's. */
  private static final double SUPPLY_RANGE = 1e3;

  /** The same for a link's price, which is seldom all of the cost. */
  private static final double LINK_RANGE = 1e5;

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

  /** By plant: the mean natural flow at it, if some production depends on the head. */
  final double[] meanFlow;

  private final double[] load;

  Sizes(Problem problem, Penalties penalties, IntFunction<Values> offers) {
    int plants = problem.hydro().size();
    storage = new double[plants];
    flow = new double[plants];
    turbined = new double[plants];
    worth = new double[plants];
    flowWorth = new double[plants];
    double[] inflow = inflows(problem);
    double[] stored = new double[plants];
    meanFlow = problem.headDependent() ? meanFlows(problem) : new double[plants];
    load = new double[problem.stages().size()];
    double largest = 0;
    double finest = Double.POSITIVE_INFINITY;
    double penalised = 0;
    for (int t = 0; t < load.length; t++) {
      Stage stage = problem.stage(t);
      double most =
          stage.blocks().stream()
              .flatMapToDouble(block -> block.demandMw().stream())
              .map(Math::abs)
              .max()
              .orElse(0);
      load[t] = most > 0 ? most : 1;
      double unserved = load[t] * stage.priceFactor() * penalties.power();
      double cheap = load[t] * stage.priceFactor() * widestPrice(stage, offers.apply(t), load[t]);
      largest = Math.max(largest, Math.min(unserved / problem.violationFactor(), cheap));
      finest = Math.min(finest, cheap);
      penalised = Math.max(penalised, unserved);
    }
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
      turbined[i] = Math.min(flow[i], TURBINE_RANGE * usableFlow(problem, i));
    }
    scaleWorth(problem);
  }

  /** States a plant's flows in a unit of which so many make the problem's. */
  void convertFlows(int plant, double unit) {
    flow[plant] *= unit;
    turbined[plant] *= unit;
    meanFlow[plant] *= unit;
    flowWorth[plant] /= unit;
  }

  /** The order of magnitude of power in a stage, in MW. */
  double load(int stage) {
    return load[stage];
  }

  /**
   * The highest price for which costs can be scaled, so that the cheapest still tell; may be
   * infinite.
   */
  private static double widestPrice(Stage stage, Values offers, double load) {
    DoubleStream.Builder prices = DoubleStream.builder();
    offers.stream().forEach(price -> prices.add(SUPPLY_RANGE * price));
    for (ThermalPlant plant : stage.thermal()) {
      if (plant.maxMw() > plant.minMw()) {
        boolean curved = plant.cost() instanceof CostFunction.Quadratic;
        prices.add(curved ? 0 : SUPPLY_RANGE * plant.cost().slope(plant.minMw()));
        prices.add(
            SUPPLY_RANGE
                * plant.cost().slope(Math.max(plant.minMw(), Math.min(plant.maxMw(), load))));
      }
    }
    stage.deficit().forEach(tier -> prices.add(tier.depth() > 0 ? SUPPLY_RANGE * tier.cost() : 0));
    stage.links().forEach(link -> prices.add(LINK_RANGE * link.cost()));
    return prices
        .build()
        .map(Math::abs)
        .filter(price -> price > 0)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double[] meanFlows(Problem problem) {
    int stages = problem.stages().size();
    double[] flow = new double[problem.hydro().size()];
    Values lags = problem.inflows().initialLags();
    for (int t = 0; t < stages; t++) {
      double[] mean = new double[flow.length];
      for (Outcome outcome : problem.inflows().outcomes(t, 0)) {
        Values inflow = problem.inflows().at(t).inflow(outcome, lags);
        Arrays.setAll(mean, i -> mean[i] + outcome.probability() * inflow.get(i));
      }
      lags = Inflows.shift(lags, Values.of(mean));
      Arrays.setAll(flow, i -> flow[i] + mean[i] / stages);
    }
    for (int i : problem.upstreamFirst()) {
      if (problem.hydro().get(i).hasDownstream()) {
        flow[problem.hydro().get(i).downstream()] += flow[i];
      }
    }
    return Arrays.stream(flow).map(mean -> Math.max(0, mean)).toArray();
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
  private double usableFlow(Problem problem, int plant) {
    double usable = 0;
    for (int t = 0; t < load.length; t++) {
      HydroStage limits = problem.stage(t).hydro().get(plant);
      double productivity =
          limits.production().productivity(problem.hydro().get(plant).initialStorage(), 0);
      double taken = load[t] / productivity;
      usable =
          Math.max(usable, Math.max(limits.minTurbined(), Math.min(limits.maxTurbined(), taken)));
    }
    return usable > 0 ? usable : Double.POSITIVE_INFINITY;
  }
}
