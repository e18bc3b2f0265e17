package org.forebay.cli.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.UpperBound;

/**
 * How often sampled runs of SDDP say something untrue of a study whose optimum is known.
 *
 * @param converged runs that stopped on the gap
 * @param upperTooLow runs whose last upper bound is under the optimum
 * @param stoppedTooSoon converged runs whose lower bound is further from the optimum than the gap
 * @param medianIterations of all runs
 */
public record Coverage(
    double optimum,
    int seeds,
    int converged,
    int upperTooLow,
    int stoppedTooSoon,
    int medianIterations) {
  private static final double ROUNDING = 1e-9;

  /** Runs the seeds from 1 to a number, with some options. */
  public static Coverage of(
      SystemModel problem, double optimum, int seeds, Map<String, String> options)
      throws IOException {
    int converged = 0;
    int tooLow = 0;
    int tooSoon = 0;
    int[] iterations = new int[seeds];
    Map<String, String> given = new TreeMap<>(options);
    given.put("tree-nodes", "0");
    double gap = SolverCatalog.installed().descriptor("sddp").resolve(given).number("gap");
    for (int seed = 1; seed <= seeds; seed++) {
      given.put("seed", Integer.toString(seed));
      Solution run = solve("sddp", problem, given);
      UpperBound upper = run.upperBound();
      boolean stopped = run.status() == Solution.Status.CONVERGED;
      converged += stopped ? 1 : 0;
      tooLow += upper != null && upper.value() < optimum - ROUNDING * Math.abs(optimum) ? 1 : 0;
      tooSoon +=
          stopped && optimum - run.objective() > (gap + ROUNDING) * Math.abs(optimum) ? 1 : 0;
      iterations[seed - 1] = run.iterations();
    }
    Arrays.sort(iterations);
    return new Coverage(optimum, seeds, converged, tooLow, tooSoon, iterations[seeds / 2]);
  }

  static Solution solve(String id, SystemModel problem, Map<String, String> options)
      throws IOException {
    SolverCatalog catalog = SolverCatalog.installed();
    Optional<String> refusal = catalog.refusal(id, problem, options);
    if (refusal.isPresent()) {
      throw new BadInputException(refusal.get());
    }
    return catalog
        .solver(id)
        .solve(problem, catalog.descriptor(id).resolve(options), new SolveContext() {});
  }
}
