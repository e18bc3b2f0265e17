package org.forebay.solver.ddp;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.forebay.benders.PassRunner;
import org.forebay.benders.Settings;
import org.forebay.benders.Training;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.Solver;
import org.forebay.solver.problem.Problem;

/** Benders decomposition along the one scenario of a deterministic problem. */
public final class DdpSolver implements Solver {

  @Override
  public Optional<String> refusal(Problem problem, Options options) {
    if (problem.periodic() || problem.inflows().scenarios(problem.stages().size()) > 1) {
      return Optional.of("DDP needs one known inflow series over a finite horizon. Use SDDP.");
    }
    return Training.refusal(problem, Settings.of(options));
  }

  @Override
  public Solution solve(Problem problem, Options options, SolveContext context) throws IOException {
    return Training.run(problem, Settings.of(options), context, PassRunner.LOCAL);
  }

  @Override
  public Policy readPolicy(Problem problem, Options options, InputStream in) throws IOException {
    return Training.readPolicy(problem, Settings.of(options), in);
  }
}
