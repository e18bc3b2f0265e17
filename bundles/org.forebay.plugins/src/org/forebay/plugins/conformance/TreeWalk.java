package org.forebay.plugins.conformance;

import java.util.ArrayList;
import java.util.List;
import org.forebay.physics.Physics;
import org.forebay.physics.StageResult;
import org.forebay.solver.Decision;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/** A policy played at every node of the scenario tree, under the simulator's physics. */
final class TreeWalk {
  /** What the policy was asked, what it answered and what then happened. */
  record Node(
      int step, State start, Values inflow, int regime, Decision decision, StageResult result) {}

  private final Problem problem;
  private final Physics physics;
  private final Policy.Operator operator;
  private final List<Node> nodes = new ArrayList<>();
  private final double cost;

  TreeWalk(Problem problem, Policy policy) {
    this.problem = problem;
    physics = new Physics(problem);
    operator = policy.newOperator();
    cost = walk(0, problem.initialState());
  }

  List<Node> nodes() {
    return nodes;
  }

  List<Decision> decisions() {
    return nodes.stream().map(Node::decision).toList();
  }

  /** The policy's true cost, by the problem's risk measure. */
  double cost() {
    return cost;
  }

  private double walk(int step, State state) {
    if (step == problem.stages().size()) {
      return problem.terminal().value(state.storage());
    }
    List<Outcome> outcomes = problem.inflows().outcomes(step, state.regime());
    double[] probabilities = new double[outcomes.size()];
    double[] costs = new double[outcomes.size()];
    for (int k = 0; k < costs.length; k++) {
      Outcome outcome = outcomes.get(k);
      Values inflow = problem.inflows().at(step).inflow(outcome, state.lags());
      Decision decision = operator.decide(step, state, inflow, outcome.regime());
      StageResult result = physics.step(step, state, inflow, outcome.regime(), decision);
      nodes.add(new Node(step, state, inflow, outcome.regime(), decision, result));
      probabilities[k] = outcome.probability();
      costs[k] = result.cost() + problem.discountFactor() * walk(step + 1, result.end());
    }
    return problem.risk().value(probabilities, costs);
  }
}
