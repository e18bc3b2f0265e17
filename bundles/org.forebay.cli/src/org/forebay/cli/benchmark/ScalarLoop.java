package org.forebay.cli.benchmark;

import java.util.Arrays;
import java.util.List;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.formulation.WaterCosts;
import org.forebay.lp.Curve;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.Values;

/**
 * The textbook recursion, as a yardstick: every storage point tries every turbined flow of a grid
 * in every outcome. It is written fairly, on plain arrays, with each flow's own cost worked out
 * once a stage. It spills only what does not fit.
 */
final class ScalarLoop {
  private final Problem problem;
  private final SystemModel model;
  private final int points;
  private final int decisions;
  private final double floor;
  private final double spacing;

  ScalarLoop(Problem problem, int points, int decisions) {
    requirePlain(problem);
    this.problem = problem;
    this.points = points;
    this.decisions = decisions;
    model = SystemModel.of(problem);
    floor = problem.storageFloor(0);
    spacing = (problem.storageCeiling(0) - floor) / (points - 1);
  }

  private static void requirePlain(Problem problem) {
    boolean plain =
        problem.hydro().size() == 1
            && problem.areas().size() == 1
            && problem.storageFloor(0) < problem.storageCeiling(0)
            && !problem.headDependent()
            && !problem.periodic()
            && !problem.risk().averse();
    for (int t = 0; plain && t < problem.stages().size(); t++) {
      plain =
          problem.stage(t).blocks().size() == 1
              && problem.inflows().at(t).outcomes().size() == 1
              && problem.stage(t).hydro().get(0).minOutflow() <= 0;
    }
    if (!plain) {
      throw new BadInputException(
          "The plain loop takes one reservoir of constant productivity with no minimum outflow,"
              + " one area and load block, independent inflows, a finite horizon and no CVaR.");
    }
  }

  /** The cost from the initial storage. */
  double solve() {
    double[] future = new double[points];
    Arrays.setAll(future, k -> problem.terminal().value(Values.of(floor + k * spacing)));
    for (int t = problem.stages().size() - 1; t > 0; t--) {
      Step step = new Step(t, future);
      future = new double[points];
      for (int k = 0; k < points; k++) {
        future[k] = step.cost(k * spacing);
      }
    }
    return new Step(0, future).cost(problem.hydro().get(0).initialStorage() - floor);
  }

  /** One stage. Storages are counted from the floor. */
  private final class Step {
    private final double[] future;
    private final double[] volume = new double[decisions];
    private final double[] ownCost = new double[decisions];
    private final double[] gain;
    private final double[] probability;
    private final double min;
    private final double max;
    private final double missingPrice;
    private final double storagePrice;
    private final double spillPrice;
    private final double perSpacing = 1 / spacing;

    Step(int t, double[] after) {
      future = Arrays.stream(after).map(cost -> problem.discountFactor() * cost).toArray();
      Stage stage = problem.stage(t);
      WaterCosts water = new WaterCosts(problem, model.penalties(), t, 0);
      HydroStage limits = water.limits();
      List<Outcome> outcomes = problem.inflows().outcomes(t, 0);
      gain = new double[outcomes.size()];
      probability = new double[outcomes.size()];
      Arrays.setAll(gain, k -> water.tau() * (outcomes.get(k).noise().get(0) - limits.losses()));
      Arrays.setAll(probability, k -> outcomes.get(k).probability());
      min = limits.minStorage() - floor;
      max = limits.maxStorage() - floor;
      missingPrice = water.missingPrice();
      storagePrice = water.storagePrice();
      spillPrice = limits.spillCost();
      LoadBlock block = stage.blocks().get(0);
      Curve supply = model.supplyCurve(t);
      double productivity = limits.production().productivity(0, 0);
      double demandMw = block.demandMw().get(0);
      double useful = productivity > 0 ? demandMw / productivity : 0;
      double most = Math.clamp(useful, limits.minTurbined(), limits.maxTurbined());
      for (int j = 0; j < decisions; j++) {
        double turbined =
            limits.minTurbined() + (most - limits.minTurbined()) * j / (decisions - 1);
        volume[j] = water.tau() * turbined;
        ownCost[j] = supply.value(demandMw - productivity * turbined);
      }
    }

    double cost(double start) {
      return problem.information() == Information.DECISION_HAZARD
          ? decideFirst(start)
          : seeFirst(start);
    }

    private double decideFirst(double start) {
      double best = Double.POSITIVE_INFINITY;
      for (int j = 0; j < decisions; j++) {
        double cost = ownCost[j];
        for (int k = 0; k < gain.length; k++) {
          cost += probability[k] * after(start + gain[k] - volume[j]);
        }
        if (cost < best) {
          best = cost;
        }
      }
      return best;
    }

    private double seeFirst(double start) {
      double mean = 0;
      for (int k = 0; k < gain.length; k++) {
        double best = Double.POSITIVE_INFINITY;
        for (int j = 0; j < decisions; j++) {
          double cost = ownCost[j] + after(start + gain[k] - volume[j]);
          if (cost < best) {
            best = cost;
          }
        }
        mean += probability[k] * best;
      }
      return mean;
    }

    private double after(double water) {
      double end = water;
      double cost = 0;
      if (end < 0) {
        cost = -missingPrice * end;
        end = 0;
      } else if (end > max) {
        cost = spillPrice * (end - max);
        end = max;
      }
      if (end < min) {
        cost += storagePrice * (min - end);
      }
      double place = end * perSpacing;
      int below = Math.min((int) place, points - 2);
      return cost + future[below] + (place - below) * (future[below + 1] - future[below]);
    }
  }
}
