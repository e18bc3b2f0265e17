package org.forebay.benders;

import org.forebay.programs.StateSpace;
import org.forebay.solver.stages.StageModel;

/**
 * How much work each iteration of a sampled run does.
 *
 * @param passes in each iteration
 * @param storages the number that can vary
 * @param plants the number of random entries
 * @param tethered whether a tether keeps the paths together, which wide iterations and levelling
 *     otherwise make up for
 */
record Workload(int passes, int storages, int plants, boolean tethered) {
  private static final int WIDEST = 256;
  private static final int ITERATIONS_TO_WIDEN = 4;
  private static final int WIDEST_TETHERED = 16;
  private static final int MOST_FIRST_SOLVES = 7;
  private static final int PATHS_PER_EXTRA_OUTCOME = 32;
  private static final double FIRST_LEVELLING = 0.6;
  private static final double PATHS_TO_HALVE_LEVELLING = 200;

  static Workload of(StageModel problem, Settings settings, boolean tethered) {
    return new Workload(
        settings.paths(),
        new StateSpace(problem).storages(),
        problem.randomEntries().size(),
        tethered);
  }

  /**
   * The paths of each pass: one, or at a power of two half that number. A lone new cut stands above
   * its stale neighbours and hides them, while cuts made together resolve the curvature between
   * them, provided that there are more of them than dimensions. Tethered passes widen steadily.
   */
  int width(int iteration) {
    if (tethered) {
      return Math.min(WIDEST_TETHERED, 1 + iteration / ITERATIONS_TO_WIDEN);
    }
    int wide = Math.min(iteration / 2, WIDEST);
    return Integer.bitCount(iteration) == 1 && wide >= Math.max(1, storages) ? wide : 1;
  }

  /**
   * The share for {@link Levelling}, which fades. Every second iteration has none, since the policy
   * must also learn about the states that it really reaches. The passes of one iteration are alike,
   * so that they take as long on each thread.
   */
  double levelling(int iteration) {
    return iteration % 2 == 0 || tethered
        ? 0
        : FIRST_LEVELLING / (1 + paths(iteration - 1) / PATHS_TO_HALVE_LEVELLING);
  }

  /** The paths of all iterations up to a number. */
  long paths(int iterations) {
    if (tethered) {
      long paths = iterations;
      // Each further path of a pass is there from its first iteration on.
      for (int further = 1; further < WIDEST_TETHERED; further++) {
        paths += Math.max(0, iterations - further * ITERATIONS_TO_WIDEN + 1);
      }
      return paths * passes;
    }
    long paths = iterations;
    for (long wide = 1; wide <= iterations; wide *= 2) {
      paths += width((int) wide) - 1;
    }
    return paths * passes;
  }

  /**
   * The most solves at each trial point. While the future cost is rough, exact cuts are wasted; the
   * number grows until every outcome is solved, so the method converges as the exact one does.
   */
  int outcomes(int iteration) {
    long first = Math.min(2L * (plants + 1), MOST_FIRST_SOLVES);
    return (int)
        Math.min(Integer.MAX_VALUE, first + paths(iteration - 1) / PATHS_PER_EXTRA_OUTCOME);
  }
}
