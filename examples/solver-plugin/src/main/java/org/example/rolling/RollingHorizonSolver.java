package org.example.rolling;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Limit;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.ModelSolver;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;

/**
 * Deterministic planning, repeated every stage. There is nothing to train, since the policy plans
 * when it is asked; solving only estimates its cost, by following it along the expected inflows.
 */
public final class RollingHorizonSolver implements ModelSolver {
  /** Declarative Services creates the solver. */
  public RollingHorizonSolver() {}

  @Override
  public Solution solve(StageModel model, Options options, SolveContext context) {
    RollingPolicy policy = new RollingPolicy(model, options);
    State state = model.initialState();
    List<Values> inflows = policy.expected(0, model.stages(), state.lags(), 0);
    double cost = 0;
    double weight = 1;
    for (int step = 0; step < model.stages(); step++) {
      if (context.cancelled()) {
        return new Solution(
            Solution.Status.CANCELLED, Double.NaN, false, null, 0, step, null, Map.of(), List.of());
      }
      context.progress("Planning on expected inflows", (double) step / model.stages());
      List<Values> ahead = inflows.subList(step, policy.end(step));
      Values values = policy.solve(step, state.storage(), ahead, Values.EMPTY);
      StageProblem stage = model.stage(step, ahead.getFirst());
      for (int j = 0; j < values.size(); j++) {
        cost += weight * stage.variables().get(j).cost().value(values.get(j));
      }
      for (Limit limit : stage.limits()) {
        double excess =
            limit.excess().value(state, ahead.getFirst(), new Operation(values, Values.EMPTY));
        cost += excess > 0 && Double.isFinite(limit.price()) ? weight * limit.price() * excess : 0;
      }
      Values end =
          Values.of(stage.carries().stream().mapToDouble(c -> values.get(c.variable())).toArray());
      state = new State(end, state.lags(), 0);
      weight *= model.discount(step);
    }
    cost += weight * model.terminal().value(state.storage());
    List<String> notes = List.of("The objective is the cost if every inflow equals its mean.");
    return new Solution(
        Solution.Status.CONVERGED, cost, false, null, 1, model.stages(), policy, Map.of(), notes);
  }

  @Override
  public ModelPolicy readPolicy(StageModel model, Options options, InputStream in)
      throws IOException {
    if (in.read() != RollingPolicy.FORMAT) {
      throw new IOException("The policy is damaged, or comes from a newer rolling-horizon solver");
    }
    return new RollingPolicy(model, options);
  }
}
