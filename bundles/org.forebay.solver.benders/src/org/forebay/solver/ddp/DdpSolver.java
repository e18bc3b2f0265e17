package org.forebay.solver.ddp;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.forebay.benders.Benders;
import org.forebay.benders.PassRunner;
import org.forebay.benders.Settings;
import org.forebay.formulation.GeneralSolver;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.StageModel;

/** Benders decomposition along the one scenario of a deterministic problem. */
public final class DdpSolver implements GeneralSolver {

  @Override
  public Optional<String> refusal(StageModel problem, Options options) {
    if (problem.periodic() || problem.process().scenarios(problem.stages()) > 1) {
      return Optional.of("DDP needs one known inflow series over a finite horizon. Use SDDP.");
    }
    return Benders.refusal(problem, Settings.of(options));
  }

  @Override
  public Solution solve(StageModel problem, Options options, SolveContext context)
      throws IOException {
    return Benders.run(problem, Settings.of(options), context, PassRunner.LOCAL);
  }

  @Override
  public ModelPolicy readPolicy(StageModel problem, Options options, InputStream in)
      throws IOException {
    return Benders.readPolicy(problem, Settings.of(options), in);
  }
}
