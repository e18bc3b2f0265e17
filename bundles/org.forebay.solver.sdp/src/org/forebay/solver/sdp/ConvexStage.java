package org.forebay.solver.sdp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.forebay.formulation.WaterCosts;
import org.forebay.lp.Curve;
import org.forebay.programs.Workers;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Risk;

/** The cost from any storage of a single plant with constant productivity, without a search. */
final class ConvexStage {
  private final PlantStage stage;
  private final WaterCosts water;
  private final Risk risk;
  private final List<Outcome> outcomes;
  private final double[] gains;
  private final double ceiling;

  /** The most storage that the stage can release, with some to spare. */
  private final double reach;

  ConvexStage(PlantStage stage, Risk risk, List<Outcome> outcomes, double ceiling) {
    this.stage = stage;
    this.risk = risk;
    this.outcomes = outcomes;
    this.ceiling = ceiling;
    water = stage.water;
    gains = new double[outcomes.size()];
    double wettest = 0;
    for (int k = 0; k < gains.length; k++) {
      gains[k] = stage.gain(outcomes.get(k));
      wettest = Math.max(wettest, gains[k]);
    }
    reach = ceiling - water.floor() + wettest;
  }

  /** When the inflow is seen first, the cost depends only on storage plus inflow. */
  DoubleUnaryOperator hazardDecision() {
    HydroStage limits = water.limits();
    Curve either = Curve.pool(List.of(turbining(), Curve.linear(0, reach, limits.spillCost())));
    Curve release =
        either.plus(
            Curve.shortfall(
                0,
                water.tau() * limits.minOutflow(),
                either.high(),
                water.outflowPrice() / water.tau()));
    Map<Integer, BestSplit> byRegime = new HashMap<>();
    BestSplit[] splits = new BestSplit[gains.length];
    for (int k = 0; k < splits.length; k++) {
      splits[k] =
          byRegime.computeIfAbsent(
              outcomes.get(k).regime(),
              regime -> new BestSplit(release, stage.kept(regime).cost()));
    }
    double[] probabilities = Weighing.probabilities(outcomes);
    return start -> {
      double[] costs = new double[gains.length];
      for (int k = 0; k < costs.length; k++) {
        costs[k] = splits[k].cost(start + gains[k]);
      }
      return risk.value(probabilities, costs);
    };
  }

  /**
   * When the turbines are set first and no outflow is required, all that follows depends only on
   * storage less the turbined volume, and is tabulated as a function of that.
   */
  DoubleUnaryOperator decisionHazard(int points, Workers workers) {
    Curve turbining = turbining();
    double[] probabilities = Weighing.probabilities(outcomes);
    double spillCost = water.limits().spillCost();
    KeptWater[] futures = new KeptWater[gains.length];
    Arrays.setAll(futures, k -> stage.kept(outcomes.get(k).regime()));
    DoubleUnaryOperator afterTurbines =
        left -> {
          double[] costs = new double[gains.length];
          for (int k = 0; k < costs.length; k++) {
            double end = Math.min(left + gains[k], futures[k].spillAbove());
            costs[k] = futures[k].cost().value(end) + spillCost * (left + gains[k] - end);
          }
          return risk.value(probabilities, costs);
        };
    double wider = Math.min(8, 1 + turbining.high() / (ceiling - water.floor()));
    Polyline left =
        Tabulation.refined(
            water.floor() - turbining.high(),
            ceiling,
            (int) (wider * points),
            afterTurbines,
            workers);
    return new BestSplit(turbining, left)::cost;
  }

  /** The cost of power, and of turbining too little, against the turbined volume. */
  private Curve turbining() {
    Curve supply = stage.supply;
    double tau = water.tau();
    double most = Math.min(tau * water.limits().maxTurbined(), reach);
    double mwPerVolume = water.limits().production().productivity(0, 0) / tau;
    double[] volumes = new double[supply.vertices() + 2];
    double[] slopes = new double[volumes.length];
    slopes[0] = -mwPerVolume * supply.slopeBelow(stage.demandMw);
    int size = 1;
    double lastLoad = stage.demandMw - mwPerVolume * most;
    for (int v = supply.vertices() - 1; v >= 0; v--) {
      if (supply.xAt(v) < stage.demandMw && supply.xAt(v) > lastLoad) {
        volumes[size] = Math.min(most, (stage.demandMw - supply.xAt(v)) / mwPerVolume);
        slopes[size++] = -mwPerVolume * supply.slopeAt(v);
      }
    }
    volumes[size] = most;
    slopes[size++] = -mwPerVolume * supply.slopeAbove(lastLoad);
    return Curve.through(
            Arrays.copyOf(volumes, size), Arrays.copyOf(slopes, size), supply.value(stage.demandMw))
        .plus(
            Curve.shortfall(
                0, tau * water.limits().minTurbined(), most, water.turbinedPrice() / tau));
  }
}
