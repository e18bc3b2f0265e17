package org.forebay.lp;

import java.io.Serializable;

/**
 * The work of a solver.
 *
 * @param solves programs solved
 * @param pivots dual steps of the kernel
 * @param refactorisations solves that were verified only after the basis was inverted afresh
 * @param coldStarts solves that had to start again from nothing
 * @param fallbacks solves that ojAlgo had to take over
 */
public record LpCounts(
    long solves, long pivots, long refactorisations, long coldStarts, long fallbacks)
    implements Serializable {
  /** No work. */
  public static final LpCounts ZERO = new LpCounts(0, 0, 0, 0, 0);

  /** The sum of two counts. */
  public LpCounts plus(LpCounts other) {
    return new LpCounts(
        solves + other.solves,
        pivots + other.pivots,
        refactorisations + other.refactorisations,
        coldStarts + other.coldStarts,
        fallbacks + other.fallbacks);
  }
}
