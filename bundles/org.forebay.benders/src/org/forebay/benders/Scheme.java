package org.forebay.benders;

import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.lp.LpCounts;
import org.forebay.solver.UpperBound;

/** A way to improve the cuts: on the whole tree, or on samples. */
interface Scheme {
  /**
   * The bounds after an iteration.
   *
   * @param lower the first stage's value
   * @param upper if the iteration computed one
   * @param converged whether the requested gap is reached
   */
  record Bounds(double lower, @Nullable UpperBound upper, boolean converged) {}

  /** Runs the iteration with a number, given the best lower bound before it. */
  Bounds iterate(int number, double lowerBefore) throws IOException;

  /** The upper bound of the policy after a number of iterations, if the last computed none. */
  @Nullable
  UpperBound finalBound(int iterations) throws IOException;

  /** The work since the last call. */
  LpCounts takeCounts();

  /** Whether two bounds are within a relative gap, or within rounding of each other. */
  static boolean closed(double lower, double upper, double gap, double costSize) {
    return gap > 0
        && upper - lower <= gap * Math.max(Math.abs(lower), Math.abs(upper)) + 1e-13 * costSize;
  }
}
