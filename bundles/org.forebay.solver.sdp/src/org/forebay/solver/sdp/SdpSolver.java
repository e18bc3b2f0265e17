package org.forebay.solver.sdp;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.forebay.formulation.GeneralSolver;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.StageModel;

/** Stochastic dynamic programming, for up to three reservoirs. */
public final class SdpSolver implements GeneralSolver {

  @Override
  public Optional<String> refusal(StageModel model, Options options) {
    if (model.process().initialLags().size() > 0) {
      return Optional.of(
          "SDP cannot take autoregressive inflows, as each past inflow would add an axis to its"
              + " grid. Use a Markov chain, or SDDP.");
    }
    return GridLimits.refusal(model, GridLimits.points(model, options.integer("states")));
  }

  @Override
  public Solution solve(StageModel model, Options options, SolveContext context) {
    Optional<String> refusal = refusal(model, options);
    if (refusal.isPresent()) {
      throw new IllegalArgumentException(refusal.get());
    }

    long points = GridLimits.points(model, options.integer("states"));
    StorageGrid grid = new StorageGrid(model, (int) Math.min(Integer.MAX_VALUE, points));
    return new Sweeps<>(model, grid, Recursion.of(model, grid), options, context).run();
  }

  @Override
  public ModelPolicy readPolicy(StageModel model, Options options, InputStream in)
      throws IOException {
    return PolicyFile.read(model, in);
  }
}
