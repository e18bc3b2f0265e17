package org.forebay.plugins.conformance;

import java.io.IOException;
import java.util.List;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;

/** The simulator can play every decision as it stands, and none uses an inflow not yet seen. */
final class FeasibilityCheck {
  /** Share of a plant's greatest monthly flow that is put down to rounding. */
  private static final double TOLERANCE = 1e-6;

  private FeasibilityCheck() {}

  static void check(Trial trial) throws IOException {
    Trial.Solved solved = trial.solved();
    for (TreeWalk.Node node : solved.walk().nodes()) {
      for (int plant = 0; plant < trial.problem.hydro().size(); plant++) {
        checkPlant(trial.problem, node, plant);
      }
      if (trial.problem.information() == Information.DECISION_HAZARD) {
        checkBlindToInflow(trial.problem, solved.policy(), node);
      }
    }
  }

  private static void checkPlant(Problem problem, TreeWalk.Node node, int plant) {
    String where = "in stage " + (node.step() + 1) + " plant " + problem.hydro().get(plant).name();
    double limit = problem.stage(node.step()).hydro().get(plant).maxTurbined();
    double slack = slack(problem, node, plant);
    List<LoadBlock> blocks = problem.stage(node.step()).blocks();
    double turbined = 0;
    for (int b = 0; b < blocks.size(); b++) {
      double flow = node.decision().turbined().get(plant * blocks.size() + b);
      if (flow < -slack || flow > limit + slack) {
        throw new Breach("%s turbines %.6g, outside 0 to %.6g", where, flow, limit);
      }
      turbined += blocks.get(b).share() * flow;
    }
    double spilled = node.decision().spilled().get(plant);
    if (spilled < -slack) {
      throw new Breach("%s spills %.6g", where, spilled);
    }
    double possible = node.result().turbined().get(plant) + node.result().spilled().get(plant);
    if (turbined + spilled > possible + slack) {
      throw new Breach(
          "%s releases %.6g, where the water allows %.6g", where, turbined + spilled, possible);
    }
    if (turbined + spilled < possible - slack) {
      throw new Breach(
          "%s releases %.6g, and overflows below %.6g", where, turbined + spilled, possible);
    }
  }

  /** Asks new operators, since an operator may break ties by what it was asked before. */
  private static void checkBlindToInflow(Problem problem, Policy policy, TreeWalk.Node node) {
    int step = node.step();
    Outcome first = problem.inflows().outcomes(step, node.start().regime()).get(0);
    Values other = problem.inflows().at(step).inflow(first, node.start().lags());
    Values here =
        policy.newOperator().decide(step, node.start(), node.inflow(), node.regime()).turbined();
    Values there =
        policy.newOperator().decide(step, node.start(), other, first.regime()).turbined();
    int blocks = problem.stage(step).blocks().size();
    for (int k = 0; k < here.size(); k++) {
      if (Math.abs(here.get(k) - there.get(k)) > slack(problem, node, k / blocks)) {
        throw new Breach(
            "in stage %d its turbined flow follows the inflow, which decision-hazard forbids",
            step + 1);
      }
    }
  }

  private static double slack(Problem problem, TreeWalk.Node node, int plant) {
    double stored = problem.storageCeiling(plant) / problem.tau(node.step(), plant);
    return TOLERANCE * (stored + node.inflow().stream().map(Math::abs).sum());
  }
}
