package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.benders.cuts.NewCut;
import org.forebay.lp.Basis;
import org.forebay.lp.LpCounts;

/**
 * Solves stages against an approximation, on one thread. Each call starts from nothing, or from a
 * basis that it is given, so its result does not depend on the calls before it.
 */
public final class StageSolver {
  /**
   * An outcome that a forward pass has solved, from which its backward pass starts.
   *
   * @param start the state before it
   * @param outcome its index
   * @param transition what happened in it
   * @param basis its optimal basis, if the solver has one
   */
  public record Visit(Position start, int outcome, Transition transition, @Nullable Basis basis) {}

  /**
   * The value of a step from a state, as the present cuts see it.
   *
   * @param value the stage's cost plus its discounted future, under the risk measure
   * @param slopes its derivatives with respect to the state
   */
  public record Value(double value, double[] slopes) {}

  private final Decomposition model;
  private final LoadedStage stage;
  private double[][] gradients = new double[0][];

  /** A solver on the kernel, or else on ojAlgo. */
  public StageSolver(Approximation cuts, boolean useKernel) {
    model = cuts.model();
    stage = new LoadedStage(cuts, useKernel);
  }

  /** Lets later solves see a cut that the approximation does not hold yet. */
  public void addOwn(NewCut cut) {
    stage.addOwn(cut);
  }

  /** Forgets the cuts of {@link #addOwn}. */
  public void forgetOwn() {
    stage.forgetOwn();
  }

  /** The work since the last call. */
  public LpCounts takeCounts() {
    return stage.solver.takeCounts();
  }

  /** Follows the policy through one outcome. */
  public Visit visit(int step, Position start, int outcome) {
    Outcomes outcomes = model.outcomes(step, start.regime());
    Transition transition;
    if (model.decidesBlind(step, start.regime())) {
      transition = blindTransitions(step, start).get(outcome);
    } else {
      transition = follow(step, start, outcomes, outcome);
    }
    return new Visit(start, outcome, transition, stage.solver.basis());
  }

  /** Follows the policy through every outcome. */
  public List<Transition> expand(int step, Position start) {
    if (model.decidesBlind(step, start.regime())) {
      return blindTransitions(step, start);
    }
    Outcomes outcomes = model.outcomes(step, start.regime());
    List<Transition> transitions = new ArrayList<>();
    for (int k = 0; k < outcomes.size(); k++) {
      transitions.add(follow(step, start, outcomes, k));
    }
    return transitions;
  }

  /** Solves every outcome, each from the basis of the one before, the first from a visit's. */
  public Value value(int step, Position start, @Nullable Visit visit) {
    Outcomes outcomes = model.outcomes(step, start.regime());
    double[] slopes = new double[model.space().dimensions()];
    Basis basis = visit == null ? null : visit.basis();
    if (model.decidesBlind(step, start.regime())) {
      double value = solveBlind(step, start, basis);
      stage.gradient(slopes);
      return new Value(value, slopes);
    }
    int count = outcomes.size();
    if (gradients.length < count) {
      gradients = new double[count][slopes.length];
    }
    double[] values = new double[count];
    int place = visit == null ? 0 : outcomes.place[visit.outcome()];
    for (int done = 0, regime = -1;
        done < count;
        done++, place = place + 1 == count ? 0 : place + 1) {
      int k = outcomes.tour[place];
      if (outcomes.regime[k] != regime) {
        regime = outcomes.regime[k];
        stage.load(model.program(step, start.regime()), step, outcomes.regime, k);
      }
      stage.setOutcome(0, start.point(), outcomes.noise[k]);
      if (done == 0 && basis != null) {
        stage.solver.start(basis);
      }
      values[k] = stage.solve();
      stage.gradient(gradients[k]);
    }
    return average(model.problem().risk().weights(outcomes.probability, values), values, slopes);
  }

  private Value average(double[] weights, double[] values, double[] slopes) {
    double value = 0;
    for (int k = 0; k < values.length; k++) {
      value += weights[k] * values[k];
      for (int d = 0; d < slopes.length; d++) {
        slopes[d] += weights[k] * gradients[k][d];
      }
    }
    return new Value(value, slopes);
  }

  private Transition follow(int step, Position start, Outcomes outcomes, int k) {
    stage.load(model.program(step, start.regime()), step, outcomes.regime, k);
    stage.setOutcome(0, start.point(), outcomes.noise[k]);
    return transition(step, 0, outcomes.regime[k], stage.solve());
  }

  private double solveBlind(int step, Position start, @Nullable Basis basis) {
    Outcomes outcomes = model.outcomes(step, start.regime());
    stage.load(model.program(step, start.regime()), step, outcomes.regime, 0);
    for (int k = 0; k < outcomes.size(); k++) {
      stage.setOutcome(k, start.point(), outcomes.noise[k]);
    }
    if (basis != null) {
      stage.solver.start(basis);
    }
    return stage.solve();
  }

  private List<Transition> blindTransitions(int step, Position start) {
    Outcomes outcomes = model.outcomes(step, start.regime());
    double total = solveBlind(step, start, null);
    double[] costs = new double[outcomes.size()];
    Arrays.setAll(
        costs, k -> stage.program().branches().get(k).costs().value(stage.solver.values()));
    double shared = total - model.problem().risk().value(outcomes.probability, costs);
    List<Transition> transitions = new ArrayList<>();
    for (int k = 0; k < costs.length; k++) {
      transitions.add(transition(step, k, outcomes.regime[k], shared + costs[k]));
    }
    return transitions;
  }

  private Transition transition(int step, int branch, int regime, double total) {
    double future = model.isLast(step) ? 0 : stage.future(branch);
    double cost = total - model.problem().discountFactor() * future;
    return new Transition(new Position(stage.end(branch), regime), cost, future);
  }
}
