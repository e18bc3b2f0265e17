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
 * @param averse whether the study is risk averse
 */
record Workload(int passes, int storages, int plants, boolean tethered, boolean averse) {
  private static final int WIDEST = 256;
  private static final int ITERATIONS_TO_WIDEN = 4;
  private static final int WIDEST_TETHERED = 16;
  private static final int GROWTH_DIVISOR = 10;
  private static final int MOST_FIRST_SOLVES = 7;
  private static final int PATHS_PER_EXTRA_OUTCOME = 32;
  private static final double FIRST_LEVELLING = 0.6;
  private static final double PATHS_TO_HALVE_LEVELLING = 200;

  static Workload of(StageModel problem, Settings settings, boolean tethered) {
    return new Workload(
        settings.paths(),
        new StateSpace(problem).storages(),
        problem.randomEntries().size(),
        tethered,
        problem.riskAverse());
  }

  /**
   * The paths of each pass: one, or at a power of two half that number. A lone new cut stands above
   * its stale neighbours and hides them, while cuts made together resolve the curvature between
   * them, provided that there are more of them than dimensions. Tethered passes widen steadily.
   */
  int width(int iteration) {
    if (tethered) {
      return tetheredWidth(iteration, paths(iteration - 1));
    }
    int wide = Math.min(iteration / 2, WIDEST);
    return Integer.bitCount(iteration) == 1 && wide >= Math.max(1, storages) ? wide : 1;
  }

  /**
   * While the bound still rises, the last iteration's cuts hide the older ones, and prices are as
   * noisy as its paths are few. A risk-averse run is judged by its prices, so its iterations grow
   * with the paths before them.
   */
  private int tetheredWidth(int iteration, long before) {
    long grown = averse ? before / passes / GROWTH_DIVISOR : 0;
    return (int) Math.min(widestTethered(), Math.max(grown, 1 + iteration / ITERATIONS_TO_WIDEN));
  }

  /** Many passes stay narrow, or one iteration would make more cuts than a pool holds. */
  private int widestTethered() {
    return Math.clamp(WIDEST / passes, 1, averse ? WIDEST : WIDEST_TETHERED);
  }

  /** How far a run has come, in steps that are about equal work. */
  long age(int iterations) {
    return tethered ? paths(iterations) : iterations;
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
      long paths = 0;
      for (int iteration = 1; iteration <= iterations; iteration++) {
        long width = tetheredWidth(iteration, paths);
        if (width == widestTethered()) {
          return paths + (iterations - iteration + 1L) * width * passes;
        }
        paths += width * passes;
      }
      return paths;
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
