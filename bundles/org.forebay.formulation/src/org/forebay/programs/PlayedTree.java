package org.forebay.programs;

import java.util.List;
import java.util.function.Consumer;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;

/** A policy played at every node of the scenario tree of a small model. */
public final class PlayedTree {
  /**
   * What the policy was asked, what it answered and what then happened.
   *
   * @param step counted from 0
   * @param start the state before it
   * @param random the random entries
   * @param regime their Markov state
   * @param operation the answer
   * @param result what came of it
   */
  public record Node(
      int step, State start, Values random, int regime, Operation operation, StageResult result) {}

  private final StageModel model;
  private final Physics physics;
  private final ModelPolicy.Planner planner;
  private final Consumer<Node> visitor;

  private PlayedTree(StageModel model, ModelPolicy policy, Consumer<Node> visitor) {
    this.model = model;
    this.visitor = visitor;
    physics = new Physics(model);
    planner = policy.newPlanner();
  }

  /** The nested risk measure of the policy's costs. A visitor sees each node. */
  public static double cost(StageModel model, ModelPolicy policy, Consumer<Node> visitor) {
    return new PlayedTree(model, policy, visitor).from(0, model.initialState());
  }

  /** The same without a visitor. */
  public static double cost(StageModel model, ModelPolicy policy) {
    return cost(model, policy, node -> {});
  }

  private double from(int step, State state) {
    if (step == model.stages()) {
      return model.terminal().value(state.storage());
    }
    List<Outcome> outcomes = model.process().outcomes(step, state.regime());
    double[] costs = new double[outcomes.size()];
    for (int k = 0; k < costs.length; k++) {
      int regime = outcomes.get(k).regime();
      Values random = model.process().at(step).inflow(outcomes.get(k), state.lags());
      Operation operation = planner.plan(step, state, random, regime);
      StageResult result = physics.step(step, state, random, regime, operation);
      visitor.accept(new Node(step, state, random, regime, operation, result));
      costs[k] = result.cost() + model.discount(step) * from(step + 1, result.end());
    }
    return model
        .risk(step)
        .value(outcomes.stream().mapToDouble(Outcome::probability).toArray(), costs);
  }
}
