package org.forebay.plugins.conformance;

import java.io.IOException;
import java.util.List;
import org.forebay.formulation.Decisions;
import org.forebay.programs.Physics;
import org.forebay.programs.PlayedTree;
import org.forebay.solver.Decision;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.Variable;

/** The simulator can play every decision as it stands, and none uses an inflow not yet seen. */
final class FeasibilityCheck {
  /** Share of a plant's greatest monthly flow that is put down to rounding. */
  private static final double TOLERANCE = 1e-6;

  private FeasibilityCheck() {}

  static void check(Examination trial) throws IOException {
    Examination.Solved solved = trial.solved();
    Policy.Operator operator = solved.policy().newOperator();
    for (PlayedTree.Node node : solved.nodes()) {
      StageProblem stage = trial.model.stage(node.step(), node.random());
      if (trial.readsProblems) {
        Decision asked = operator.decide(node.step(), node.start(), node.random(), node.regime());
        Decision done =
            Decisions.of(trial.model, (step, state, random, regime) -> node.operation())
                .decide(node.step(), node.start(), node.random(), node.regime());
        for (int plant = 0; plant < trial.problem.hydro().size(); plant++) {
          checkPlant(trial.problem, node, asked, done, plant);
        }
      }
      Physics.breach(stage, node.start(), node.random(), node.operation(), TOLERANCE)
          .ifPresent(
              breach -> {
                throw new Breach("in stage %d %s", node.step() + 1, breach);
              });
      if (trial.problem.information() == Information.DECISION_HAZARD) {
        checkDecidesFirst(trial.model, stage, solved.policy(), node);
      }
    }
  }

  private static void checkPlant(
      Problem problem, PlayedTree.Node node, Decision asked, Decision done, int plant) {
    String where = "in stage " + (node.step() + 1) + " plant " + problem.hydro().get(plant).name();
    double limit = problem.stage(node.step()).hydro().get(plant).maxTurbined();
    double slack = slack(problem, node, plant);
    List<LoadBlock> blocks = problem.stage(node.step()).blocks();
    double turbined = 0;
    double possible = done.spilled().get(plant);
    for (int b = 0; b < blocks.size(); b++) {
      double flow = asked.turbined().get(plant * blocks.size() + b);
      if (flow < -slack || flow > limit + slack) {
        throw new Breach("%s turbines %.6g, outside 0 to %.6g", where, flow, limit);
      }
      turbined += blocks.get(b).share() * flow;
      possible += blocks.get(b).share() * done.turbined().get(plant * blocks.size() + b);
    }
    double spilled = asked.spilled().get(plant);
    if (spilled < -slack) {
      throw new Breach("%s spills %.6g", where, spilled);
    }

    if (turbined + spilled > possible + slack) {
      throw new Breach(
          "%s releases %.6g, where the water allows %.6g", where, turbined + spilled, possible);
    }
    if (turbined + spilled < possible - slack) {
      throw new Breach(
          "%s releases %.6g, and overflows below %.6g", where, turbined + spilled, possible);
    }
  }

  /** Asks new planners, since a planner may break ties by what it was asked before. */
  private static void checkDecidesFirst(
      StageModel model, StageProblem stage, ModelPolicy policy, PlayedTree.Node node) {
    int step = node.step();
    Outcome first = model.process().outcomes(step, node.start().regime()).get(0);
    Values other = model.process().at(step).inflow(first, node.start().lags());
    Values here =
        policy.newPlanner().plan(step, node.start(), node.random(), node.regime()).values();
    Values there = policy.newPlanner().plan(step, node.start(), other, first.regime()).values();
    for (int j = 0; j < here.size(); j++) {
      Variable variable = stage.variables().get(j);
      if (!variable.follows()
          && Math.abs(here.get(j) - there.get(j)) > TOLERANCE * variable.size()) {
        throw new Breach(
            "in stage %d its %s follows the inflow, which decision-hazard forbids",
            step + 1, variable.name());
      }
    }
  }

  private static double slack(Problem problem, PlayedTree.Node node, int plant) {
    double stored = problem.storageCeiling(plant) / problem.tau(node.step(), plant);
    return TOLERANCE * (stored + node.random().stream().map(Math::abs).sum());
  }
}
