package org.forebay.solver.sdp;

import java.util.ArrayList;
import java.util.List;
import org.forebay.formulation.SystemModel;
import org.forebay.formulation.WaterCosts;
import org.forebay.lp.Curve;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Risk;

/**
 * One stage of a system with a single plant, under its true production function. The spill follows
 * from the turbined flow, so that flow is all there is to search for. Immutable.
 */
final class PlantStage {
  /** Even parts of the flow's range that are tried where the cost may have several valleys. */
  private static final int SCAN = 12;

  private static final double SPILL_ACCURACY = 1e-8;

  final WaterCosts water;

  /** The stage's cost of the load that the plant leaves uncovered. */
  final Curve supply;

  final double demandMw;
  private final HydroStage limits;
  private final Risk risk;
  private final boolean headDependent;
  private final boolean decidesFirst;
  private final List<KeptWater> kept = new ArrayList<>();

  PlantStage(SystemModel model, int step, List<Polyline> after) {
    Problem problem = model.tightened();
    water = new WaterCosts(problem, model.penalties(), step, 0);
    supply = model.supplyCurve(step);
    demandMw = problem.stage(step).blocks().get(0).demandMw().get(0);
    limits = water.limits();
    risk = problem.risk();
    decidesFirst = problem.information() == Information.DECISION_HAZARD;
    headDependent = limits.production() instanceof Production.HeadDependent;
    for (Polyline future : after) {
      kept.add(KeptWater.of(water, problem.discountFactor(), future));
    }
  }

  KeptWater kept(int regime) {
    return kept.get(Math.min(regime, kept.size() - 1));
  }

  /** The storage that an outcome adds, net of losses. */
  double gain(Outcome outcome) {
    return water.tau() * (outcome.noise().get(0) - limits.losses());
  }

  /** The best turbined flow, and its cost, when it must be the same in all the given outcomes. */
  Search.Minimum best(double start, List<Outcome> outcomes, double accuracy) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (Outcome outcome : outcomes) {
      least = Math.min(least, start + gain(outcome));
      most = Math.max(most, start + gain(outcome));
    }
    double tau = water.tau();
    double top = Math.clamp((most - water.floor()) / tau, 0, limits.maxTurbined());
    double productivity = limits.production().productivity(start, 0);
    double[] kinks = {
      0,
      top,
      limits.minTurbined(),
      limits.minOutflow(),
      (least - water.floor()) / tau,
      (least - limits.minStorage()) / tau,
      (most - limits.maxStorage()) / tau,
      productivity > 0 ? (demandMw - supply.xAt(0)) / productivity : 0
    };
    double[] candidates = new double[kinks.length + (headDependent ? SCAN - 1 : 0)];
    for (int k = 0; k < candidates.length; k++) {
      candidates[k] =
          k < kinks.length ? Math.clamp(kinks[k], 0, top) : top * (k - kinks.length + 1) / SCAN;
    }
    return Search.minimise(
        turbined -> cost(start, outcomes, turbined, demandMw), candidates, accuracy);
  }

  /** The cost of the stage and its future, weighed over the outcomes. */
  double cost(double start, List<Outcome> outcomes, double turbined, double loadMw) {
    double common = water.turbinedPrice() * Math.max(0, limits.minTurbined() - turbined);
    if (!headDependent) {
      common += supply.value(loadMw - turbined * limits.production().productivity(0, 0));
    }
    double left = start - water.tau() * turbined;
    if (outcomes.size() == 1) {
      return common + cost(left, outcomes.get(0), turbined, loadMw);
    }
    return common
        + Weighing.weigh(risk, outcomes, outcome -> cost(left, outcome, turbined, loadMw));
  }

  /** The flow to spill in an outcome. */
  double spill(double start, Outcome outcome, double turbined) {
    double total = start - water.tau() * turbined + gain(outcome);
    return spilledVolume(total, kept(outcome.regime()), turbined, demandMw) / water.tau();
  }

  private double cost(double left, Outcome outcome, double turbined, double loadMw) {
    double total = left + gain(outcome);
    KeptWater future = kept(outcome.regime());
    return outcomeCost(
        total, future, turbined, spilledVolume(total, future, turbined, loadMw), loadMw);
  }

  private double spilledVolume(double total, KeptWater future, double turbined, double loadMw) {
    double forced = Math.max(0, total - limits.maxStorage());
    double required =
        Math.min(water.tau() * (limits.minOutflow() - turbined), total - future.releaseAbove());
    double wanted = Math.max(forced, Math.max(total - future.spillAbove(), required));
    if (!headDependent) {
      return wanted;
    }
    // Spilling also lowers the head, which the two levels know nothing of. That costs power, but
    // is the only way to shed a surplus from turbines that are already set.
    boolean set = decidesFirst || turbined <= limits.minTurbined();
    boolean surplus = set && loadMw - powerMw(total - forced, turbined, forced) < supply.xAt(0);
    double most = surplus ? Math.max(wanted, total - water.floor()) : wanted;
    if (most == forced) {
      return forced;
    }
    double[] candidates = {forced, Math.max(forced, required), (forced + wanted) / 2, wanted, most};
    return Search.minimise(
            spilled -> outcomeCost(total, future, turbined, spilled, loadMw),
            candidates,
            SPILL_ACCURACY)
        .at();
  }

  private double powerMw(double end, double turbined, double spilledVolume) {
    double outflow = turbined + spilledVolume / water.tau();
    return turbined * limits.production().productivity(Math.max(end, water.floor()), outflow);
  }

  private double outcomeCost(
      double total, KeptWater future, double turbined, double spilledVolume, double loadMw) {
    double end = total - spilledVolume;
    double outflow = turbined + spilledVolume / water.tau();
    double cost = future.cost().value(end) + limits.spillCost() * spilledVolume;
    if (outflow < limits.minOutflow()) {
      cost += water.outflowPrice() * (limits.minOutflow() - outflow);
    }
    if (headDependent) {
      cost += supply.value(loadMw - powerMw(end, turbined, spilledVolume));
    }
    return cost;
  }
}
