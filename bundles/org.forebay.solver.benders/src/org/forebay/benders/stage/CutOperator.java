package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.solver.Decision;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/**
 * Decides by solving the stage against the cuts, from a cold start as forward passes do, so that
 * ties fall as they fell in training. Production that depends on the head is then made linear again
 * about the decision itself, until the two agree.
 */
public final class CutOperator implements Policy.Operator {
  private static final int HEAD_ROUNDS = 10;

  private final Decomposition model;
  private final StateSpace space;
  private final LoadedStage stage;
  private final boolean headDependent;

  /** An operator on the kernel, or else on ojAlgo; {@code followHead} refines the production. */
  public CutOperator(Approximation cuts, boolean useKernel, boolean followHead) {
    model = cuts.model();
    space = model.space();
    stage = new LoadedStage(cuts, useKernel);
    stage.solver.breakTies(true);
    headDependent = followHead && model.problem().headDependent();
  }

  @Override
  public Decision decide(int step, State state, Values inflow, int regime) {
    double[] start = space.position(state).point();
    double[] flow = inflow.toArray();
    if (model.decidesBlind(step, state.regime())) {
      return decideBlind(step, start, state.regime(), flow, regime);
    }
    Decision decision = solve(model.programFor(step, flow, false), step, start, flow, regime);
    for (int round = 0; headDependent && round < HEAD_ROUNDS; round++) {
      StageBuilder builder = refined(step, decision, new double[] {1}, round);
      Decision before = decision;
      decision = solve(builder.oneOutcome(true, false), step, start, flow, regime);
      if (close(before.turbined(), decision.turbined())) {
        break;
      }
    }
    return decision;
  }

  private Decision solve(
      StageProgram program, int step, double[] start, double[] flow, int regime) {
    stage.load(program, step, new int[] {regime}, 0);
    stage.setInflow(0, start, flow);
    stage.solve();
    return stage.decision(0);
  }

  private Decision decideBlind(int step, double[] start, int from, double[] flow, int regime) {
    Outcomes outcomes = model.outcomes(step, from);
    solveOutcomes(model.program(step, from), step, start, outcomes);
    for (int round = 0; headDependent && round < HEAD_ROUNDS; round++) {
      Decision before = stage.decision(0);
      solveOutcomes(
          refined(step, before, outcomes.probability, round).allOutcomes(outcomes),
          step,
          start,
          outcomes);
      if (close(before.turbined(), stage.decision(0).turbined())) {
        break;
      }
    }
    for (int k = 0; k < outcomes.size(); k++) {
      if (outcomes.regime[k] == regime
          && Arrays.equals(flow, stage.inflow(step, start, outcomes.noise[k]))) {
        return stage.decision(k);
      }
    }
    Decision blind = stage.decision(0);
    StageProgram fixed = model.programFor(step, flow, true);
    stage.load(fixed, step, new int[] {regime}, 0);
    stage.setInflow(0, start, flow);
    for (int k = 0; k < blind.turbined().size(); k++) {
      stage.solver.setRightHandSide(fixed.firstFixedRow() + k, blind.turbined().get(k));
    }
    stage.solve();
    return new Decision(
        blind.turbined(), stage.decision(0).spilled(), blind.waterValue(), blind.marginalCost());
  }

  /**
   * A builder with production linear about the last solve, and half the reach of the round before.
   */
  private StageBuilder refined(int step, Decision decision, double[] probability, int round) {
    return new StageBuilder(
            model, step % model.stages(), operatingPoints(step, decision, probability))
        .within(TrustRegion.around(stage, Math.scalb(1.0, -1 - round)));
  }

  private void solveOutcomes(StageProgram program, int step, double[] start, Outcomes outcomes) {
    stage.load(program, step, outcomes.regime, 0);
    for (int k = 0; k < outcomes.size(); k++) {
      stage.setOutcome(k, start, outcomes.noise[k]);
    }
    stage.solve();
  }

  /** Where the last solve runs each plant, as a mean over its branches. */
  private List<HeadPoint> operatingPoints(int step, Decision decision, double[] probability) {
    List<LoadBlock> blocks = model.problem().stage(step).blocks();
    double[] x = stage.solver.values();
    List<HeadPoint> points = new ArrayList<>();
    for (int i = 0; i < decision.spilled().size(); i++) {
      double turbined = 0;
      for (int b = 0; b < blocks.size(); b++) {
        turbined += blocks.get(b).share() * decision.turbined().get(i * blocks.size() + b);
      }
      int d = space.coordinate(i);
      double storage = d < 0 ? model.problem().hydro().get(i).initialStorage() : 0;
      double outflow = turbined;
      for (int k = 0; k < probability.length; k++) {
        StageProgram.Branch branch = stage.program().branches().get(k);
        storage += d < 0 ? 0 : probability[k] * x[branch.firstStorage() + d];
        outflow += probability[k] * x[branch.firstSpill() + i];
      }
      points.add(new HeadPoint(storage, turbined, outflow));
    }
    return points;
  }

  private static boolean close(Values a, Values b) {
    return IntStream.range(0, a.size())
        .allMatch(k -> Math.abs(a.get(k) - b.get(k)) <= 1e-5 * (a.get(k) + b.get(k)));
  }
}
