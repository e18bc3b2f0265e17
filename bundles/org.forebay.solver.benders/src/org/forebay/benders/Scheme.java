package org.forebay.benders;

import java.io.IOException;
import java.util.function.DoublePredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.lp.LpCounts;
import org.forebay.solver.UpperBound;

/** A way to improve the cuts: on the whole tree, or on samples. */
interface Scheme {
  /**
   * Runs the iteration with a number, given the best lower bound before it if any, and returns the
   * first stage's value. If it is given up, the cuts are as they were.
   */
  double iterate(int number, double lowerBefore) throws IOException;

  /**
   * The upper bound of an iteration that has just run, if it has one. If it is given up, the cuts
   * are as they were.
   *
   * @param enough whether an upper bound is low enough to stop on
   */
  @Nullable
  UpperBound check(int number, DoublePredicate enough) throws IOException;

  /** An upper bound of the policy after a number of iterations, from the time that there is. */
  @Nullable
  UpperBound finalBound(int iterations) throws IOException;

  /**
   * Whether its samples are so dear that each must be able to stop the run. A test may then take
   * the time that was kept for the last bound, and {@link #lastTest} takes the place of that bound.
   */
  default boolean thrifty() {
    return false;
  }

  /** One more test, from the time that there is, for a thrifty scheme. */
  default @Nullable UpperBound lastTest(int iterations) throws IOException {
    return null;
  }

  /** Whether the last iteration learnt nothing, so that no later one will. */
  default boolean stalled() {
    return false;
  }

  /** The samples so far that could have stopped a tethered run. */
  default int confirmations() {
    return 0;
  }

  /** The work since the last call. */
  LpCounts takeCounts();
}
