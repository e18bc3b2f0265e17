package org.forebay.engine.solvers;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forebay.formulation.GeneralSolver;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.UpperBound;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.ModelSolver;
import org.forebay.solver.stages.StageModel;

/** A solver whose exceptions and impossible answers become a {@link SolverFailure}. */
record GuardedSolver(Guard guard, ModelSolver solver) implements GeneralSolver {
  /** Bounds that cross by more than this share do not do so by rounding. */
  private static final double CROSSED = 1e-7;

  @Override
  public Optional<String> refusal(StageModel model, Options options) {
    return guard.get("failed while checking the study", () -> solver.refusal(model, options));
  }

  @Override
  public Solution solve(StageModel model, Options options, SolveContext context)
      throws IOException {
    Solution solution = guard.call("failed", () -> solver.solve(model, options, context));
    Policy policy = solution.policy();
    UpperBound upper = solution.upperBound();
    if (policy == null && solution.status() == Solution.Status.CONVERGED) {
      throw guard.failure("reported convergence but returned no policy");
    }
    if (policy != null && !Double.isFinite(solution.objective())) {
      throw guard.failure("returned " + solution.objective() + " as its objective");
    }
    if (upper != null && Double.isNaN(upper.value())) {
      throw guard.failure("returned NaN as its upper bound");
    }
    if (policy != null && !(policy instanceof ModelPolicy) && !(solver instanceof ProblemSolver)) {
      throw guard.failure("returned a policy that is no ModelPolicy");
    }
    List<String> notes = new ArrayList<>(solution.notes());
    if (upper != null
        && solution.isLowerBound()
        && upper.kind() != UpperBound.Kind.STATISTICAL
        && upper.gap(solution.objective()) < -CROSSED) {
      notes.add(
          "The solver's lower bound is above its upper bound, so at least one of them is wrong.");
    }
    return new Solution(
        solution.status(),
        solution.objective(),
        solution.isLowerBound(),
        upper,
        solution.iterations(),
        solution.lpSolves(),
        policy == null ? null : new GuardedPolicy(guard, (SystemModel) model, policy),
        solution.counters(),
        notes);
  }

  @Override
  public ModelPolicy readPolicy(StageModel model, Options options, InputStream in)
      throws IOException {
    ModelPolicy read =
        guard.call("failed to read its policy", () -> solver.readPolicy(model, options, in));
    return read instanceof GuardedPolicy
        ? read
        : new GuardedPolicy(guard, (SystemModel) model, read);
  }
}
