package org.forebay.solver.sdp;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.Solver;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Reach;

/** Stochastic dynamic programming, for up to three reservoirs. */
public final class SdpSolver implements Solver {

  @Override
  public Optional<String> refusal(Problem problem, Options options) {
    if (problem.inflows().initialLags().size() > 0) {
      return Optional.of(
          "SDP cannot take autoregressive inflows, as each past inflow would add an axis to its"
              + " grid. Use a Markov chain, or SDDP.");
    }
    return GridLimits.refusal(problem, GridLimits.points(problem, options.integer("states")));
  }

  @Override
  public Solution solve(Problem problem, Options options, SolveContext context) {
    Optional<String> refusal = refusal(problem, options);
    if (refusal.isPresent()) {
      throw new IllegalArgumentException(refusal.get());
    }
    Problem reachable = Reach.tightened(problem);
    long points = GridLimits.points(problem, options.integer("states"));
    Grid grid = new Grid(reachable, (int) Math.min(Integer.MAX_VALUE, points));
    return new Sweeps<>(reachable, grid, Recursion.of(reachable, grid), options, context).run();
  }

  @Override
  public Policy readPolicy(Problem problem, Options options, InputStream in) throws IOException {
    return PolicyFile.read(problem, in);
  }
}
