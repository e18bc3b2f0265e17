package org.forebay.physics;

import java.util.List;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/** A policy's cost on the whole scenario tree of a small problem, under the true physics. */
public final class TreeCost {
  private final Problem problem;
  private final Physics physics;
  private final Policy.Operator operator;

  private TreeCost(Problem problem, Policy policy) {
    this.problem = problem;
    physics = new Physics(problem);
    operator = policy.newOperator();
  }

  /** The nested risk measure of the policy's costs. */
  public static double of(Problem problem, Policy policy) {
    return new TreeCost(problem, policy).from(0, problem.initialState());
  }

  private double from(int step, State state) {
    if (step == problem.stages().size()) {
      return problem.terminal().value(state.storage());
    }
    List<Outcome> outcomes = problem.inflows().outcomes(step, state.regime());
    double[] costs = new double[outcomes.size()];
    for (int k = 0; k < costs.length; k++) {
      int regime = outcomes.get(k).regime();
      Values inflow = problem.inflows().at(step).inflow(outcomes.get(k), state.lags());
      StageResult result =
          physics.step(step, state, inflow, regime, operator.decide(step, state, inflow, regime));
      costs[k] = result.cost() + problem.discountFactor() * from(step + 1, result.end());
    }
    return problem
        .risk()
        .value(outcomes.stream().mapToDouble(Outcome::probability).toArray(), costs);
  }
}
