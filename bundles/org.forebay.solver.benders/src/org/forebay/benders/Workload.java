package org.forebay.benders;

import java.util.function.IntSupplier;
import org.forebay.benders.stage.Approximation;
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
 * @param lockstep the most paths of an iteration in {@link Lockstep}, or 0 if there is none
 */
record Workload(int passes, int storages, int plants, boolean tethered, int lockstep) {
  private static final int WIDEST = 256;
  private static final int ITERATIONS_TO_WIDEN = 4;
  private static final int WIDEST_TETHERED = 16;
  private static final int PATHS_BEFORE_LOCKSTEP = 400;
  private static final int FIRST_LOCKSTEP = 160;
  private static final int GROWTH_DIVISOR = 5;
  private static final int MOST_FIRST_SOLVES = 7;
  private static final int PATHS_PER_EXTRA_OUTCOME = 32;
  private static final double FIRST_LEVELLING = 0.6;
  private static final double PATHS_TO_HALVE_LEVELLING = 200;

  static Workload of(Approximation cuts, Settings settings) {
    boolean tethered = cuts.tether().holds();
    return of(
        cuts.model().source(),
        settings,
        tethered,
        () -> new Breadth(cuts.model()).widest(settings.cuts()));
  }

  /** That of a problem, given the most paths that an iteration in lockstep would have room for. */
  static Workload of(StageModel problem, Settings settings, boolean tethered, IntSupplier widest) {
    return new Workload(
        settings.paths(),
        new StateSpace(problem).storages(),
        problem.randomEntries().size(),
        tethered,
        tethered && problem.riskAverse() && !problem.periodic()
            ? Math.max(settings.paths(), widest.getAsInt())
            : 0);
  }

  /**
   * The paths of each pass: one, or at a power of two half that number. A lone new cut stands above
   * its stale neighbours and hides them, while cuts made together resolve the curvature between
   * them, provided that there are more of them than dimensions. Tethered passes widen steadily.
   */
  int width(int iteration) {
    if (tethered) {
      return tetheredWidth(iteration);
    }
    int wide = Math.min(iteration / 2, WIDEST);
    return Integer.bitCount(iteration) == 1 && wide >= Math.max(1, storages) ? wide : 1;
  }

  /** Many passes stay narrow, or one iteration would make more cuts than a pool holds. */
  private int tetheredWidth(int iteration) {
    return Math.min(widestTethered(), 1 + iteration / ITERATIONS_TO_WIDEN);
  }

  private int widestTethered() {
    return Math.clamp(WIDEST / passes, 1, WIDEST_TETHERED);
  }

  /** Whether an iteration goes in {@link Lockstep}. Narrow ones first find the likely states. */
  boolean inLockstep(int iteration) {
    return inLockstepAfter(paths(iteration - 1));
  }

  private boolean inLockstepAfter(long paths) {
    return lockstep > 0 && paths >= PATHS_BEFORE_LOCKSTEP;
  }

  /** All the paths of an iteration. */
  int pathsOf(int iteration) {
    return (int) (paths(iteration) - paths(iteration - 1));
  }

  /** The next iteration's paths over those of one in lockstep; after any other, zero. */
  double growthAfter(int iteration) {
    return iteration > 0 && inLockstep(iteration)
        ? (double) pathsOf(iteration + 1) / pathsOf(iteration)
        : 0;
  }

  /** How far a run has come, in steps that are about equal work. */
  long age(int iterations) {
    return tethered ? paths(iterations) : iterations;
  }

  /** The paths up to half the {@link #age} of some iterations. */
  long pathsOfFirstHalf(int iterations) {
    return tethered ? paths(iterations) / 2 : paths(iterations / 2);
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
      return tetheredPaths(iterations);
    }
    long paths = iterations;
    for (long wide = 1; wide <= iterations; wide *= 2) {
      paths += width((int) wide) - 1;
    }
    return paths * passes;
  }

  /**
   * Iterations in lockstep grow, since the last one decides how fine the cuts are; and slowly,
   * since it takes many to move the trial points to where the policy goes.
   */
  private long tetheredPaths(int iterations) {
    long widest = lockstep > 0 ? lockstep : (long) widestTethered() * passes;
    long growing = Math.max(FIRST_LOCKSTEP, passes);
    long paths = 0;
    for (int iteration = 1; iteration <= iterations; iteration++) {
      boolean together = inLockstepAfter(paths);
      long more = together ? Math.min(widest, growing) : (long) tetheredWidth(iteration) * passes;
      if (more == widest && (together || lockstep == 0)) {
        return paths + (iterations - iteration + 1L) * more;
      }
      growing += together ? growing / GROWTH_DIVISOR : 0;
      paths += more;
    }
    return paths;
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
