package org.forebay.formulation;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.Solver;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.stages.ModelSolver;

/** A solver of stage models that also answers callers who have only a {@link Problem}. */
public interface GeneralSolver extends Solver, ModelSolver {
  @Override
  default Optional<String> refusal(Problem problem, Options options) {
    return refusal(SystemModel.of(problem), options);
  }

  @Override
  default Solution solve(Problem problem, Options options, SolveContext context)
      throws IOException {
    return solve(SystemModel.of(problem), options, context);
  }

  @Override
  default Policy readPolicy(Problem problem, Options options, InputStream in) throws IOException {
    return readPolicy(SystemModel.of(problem), options, in);
  }
}
