package org.forebay.benders;

import java.util.Locale;
import java.util.Optional;
import org.forebay.benders.stage.StateSpace;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Problem;

/** Estimates the heap that a training needs, so that one too large is refused before it starts. */
final class Footprint {
  private static final double MEGABYTE = 1 << 20;

  private Footprint() {}

  static Optional<String> refusal(Problem problem, Settings settings, long heapBytes) {
    double cuts = cutBytes(problem, settings);
    double programs =
        programBytes(problem)
            * Math.min(settings.paths(), Runtime.getRuntime().availableProcessors());
    if (cuts + programs <= 0.9 * heapBytes) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "This study needs about %.0f MB of heap (%.0f MB for the cuts of %d iterations, %.0f MB"
                + " for stage problems), and %.0f MB are allowed. Allow more heap, or ask for fewer %s.",
            (cuts + programs) / MEGABYTE,
            cuts / MEGABYTE,
            settings.iterations(),
            programs / MEGABYTE,
            heapBytes / MEGABYTE,
            cuts > programs ? "iterations" : "outcomes, or for hazard-decision"));
  }

  /** A cut is held with its trial point and once more for scanning, in arrays an eighth empty. */
  private static double cutBytes(Problem problem, Settings settings) {
    // Runs that stop on a time limit or on the whole tree's gap seldom reach their iteration limit.
    if (settings.timeLimit() > 0 || settings.walksTree(problem)) {
      return 0;
    }
    int stages = problem.stages().size();
    double cycles = problem.periodic() ? 1 / (1 - Math.pow(problem.discountFactor(), stages)) : 1;
    double perCut = 1.125 * (24.0 * new StateSpace(problem).dimensions() + 48);
    return perCut * Schedule.of(problem, settings).paths(settings.iterations()) * stages * cycles;
  }

  /** The dense inverse of the largest stage, while it grows. */
  private static double programBytes(Problem problem) {
    int branches = 1;
    for (int t = 0;
        t < problem.stages().size() && problem.information() == Information.DECISION_HAZARD;
        t++) {
      branches = Math.max(branches, problem.inflows().outcomes(t, 0).size());
    }
    double rows =
        branches * (1.2 * problem.hydro().size() + 2)
            + problem.areas().size() * problem.stage(0).blocks().size();
    return 2 * Double.BYTES * rows * rows;
  }
}
