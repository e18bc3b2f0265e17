package org.example.rolling;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.Solver;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;

/**
 * Deterministic planning, repeated every month. There is nothing to train, since the policy plans
 * when it is asked; solving only estimates its cost, by following it along the expected inflows.
 */
public final class RollingHorizonSolver implements Solver {
  /** Declarative Services creates the solver. */
  public RollingHorizonSolver() {}

  @Override
  public Solution solve(Problem problem, Options options, SolveContext context) {
    RollingPolicy policy = new RollingPolicy(problem, options);
    int stages = problem.stages().size();
    List<Values> inflows =
        Forecast.expected(problem, 0, stages, problem.inflows().initialLags(), 0);
    Values storage = problem.initialState().storage();
    double cost = 0;
    for (int step = 0; step < stages; step++) {
      if (context.cancelled()) {
        return new Solution(
            Solution.Status.CANCELLED, Double.NaN, false, null, 0, step, null, Map.of(), List.of());
      }
      context.progress("Planning on expected inflows", (double) step / stages);
      Plan plan = policy.plan(step, storage, inflows.subList(step, policy.windowEnd(step)));
      cost += Math.pow(problem.discountFactor(), step) * plan.cost();
      storage = plan.storage();
    }
    cost += Math.pow(problem.discountFactor(), stages) * problem.terminal().value(storage);
    List<String> notes = List.of("The objective is the cost if every inflow equals its mean.");
    return new Solution(
        Solution.Status.CONVERGED, cost, false, null, 1, stages, policy, Map.of(), notes);
  }

  @Override
  public Policy readPolicy(Problem problem, Options options, InputStream in) throws IOException {
    if (in.read() != RollingPolicy.FORMAT) {
      throw new IOException("The policy is damaged, or comes from a newer rolling-horizon solver");
    }
    return new RollingPolicy(problem, options);
  }
}
