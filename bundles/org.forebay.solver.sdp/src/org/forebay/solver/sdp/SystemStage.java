package org.forebay.solver.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.lp.Curve;
import org.forebay.physics.Curves;
import org.forebay.physics.PowerNetwork;
import org.forebay.physics.WaterCosts;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;

/** What the programs of one stage of a system share. Immutable. */
final class SystemStage {
  final Problem problem;
  final Stage stage;
  final Grid grid;
  final PowerNetwork network;
  final List<WaterCosts> water = new ArrayList<>();
  final int plants;
  final int blocks;
  final boolean headDependent;

  /** Whether the terminal cost follows, which needs no table. */
  final boolean last;

  /** By plant: the order of magnitude of its flows. */
  final double[] flowSize;

  private final List<TangentTable> after;
  private final double[] leastAfter;
  private double fixedTerminalCost;

  SystemStage(Problem problem, Penalties penalties, Grid grid, int step, List<TangentTable> after) {
    this.problem = problem;
    this.grid = grid;
    this.after = after;
    stage = problem.stage(step);
    network = new PowerNetwork(problem, penalties, step);
    plants = problem.hydro().size();
    blocks = stage.blocks().size();
    headDependent = problem.headDependent();
    last = !problem.periodic() && step == problem.stages().size() - 1;
    leastAfter = after.stream().mapToDouble(TangentTable::least).toArray();
    for (int i = 0; i < plants; i++) {
      water.add(new WaterCosts(problem, penalties, step, i));
      double floor = water.get(i).floor();
      if (last && !Grid.stores(problem, i)) {
        fixedTerminalCost +=
            problem.discountFactor() * problem.terminal().byPlant().get(i).value(floor);
      }
    }
    flowSize = new double[plants];
    for (int i : problem.upstreamFirst()) {
      double own = (problem.storageCeiling(i) - water.get(i).floor()) / water.get(i).tau();
      for (Outcome outcome : problem.inflows().outcomes(step, 0)) {
        own = Math.max(own, Math.abs(outcome.noise().get(i)));
      }
      flowSize[i] = flowSize[i] + own > 0 ? flowSize[i] + own : 1;
      if (problem.hydro().get(i).hasDownstream()) {
        flowSize[problem.hydro().get(i).downstream()] += flowSize[i];
      }
    }
  }

  /** The discounted terminal cost of the plants whose storage cannot vary, where it follows. */
  double fixedTerminalCost() {
    return fixedTerminalCost;
  }

  /** What the stage may cost when penalties are paid. */
  double dearestCost() {
    double dearest = network.dearestCost();
    for (int i = 0; i < plants; i++) {
      dearest = Math.max(dearest, water.get(i).missingPrice() * water.get(i).tau() * flowSize[i]);
    }
    return dearest;
  }

  TangentTable after(int regime) {
    return after.get(Math.min(regime, after.size() - 1));
  }

  double leastAfter(int regime) {
    return leastAfter[Math.min(regime, after.size() - 1)];
  }

  /** The cost of a plant's end storage above its floor: penalties, and its own terminal cost. */
  Curve storageCost(int plant) {
    WaterCosts costs = water.get(plant);
    double floor = costs.floor();
    double max = costs.limits().maxStorage();
    Curve penalty =
        Curve.shortfall(0, costs.limits().minStorage() - floor, max - floor, costs.storagePrice());
    if (!last) {
      return penalty;
    }
    Curve terminal = Curves.of(problem.terminal().byPlant().get(plant), floor, max);
    double[] xs = new double[terminal.vertices()];
    double[] slopes = new double[xs.length];
    Arrays.setAll(xs, v -> terminal.xAt(v) - floor);
    Arrays.setAll(slopes, terminal::slopeAt);
    return penalty.plus(
        Curve.through(xs, slopes, terminal.value(floor)).times(problem.discountFactor()));
  }
}
