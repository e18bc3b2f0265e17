package org.forebay.solver;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a solver returns.
 *
 * @param status why it stopped
 * @param objective the cost from the initial state; NaN only if there is no policy
 * @param isLowerBound whether the objective is proven not to exceed the optimum; if not, it is
 *     shown as an estimate
 * @param upperBound null where there is none
 * @param iterations completed
 * @param lpSolves subproblems solved
 * @param policy null only if the solver stopped before it had one
 * @param counters further counts for the run's summary, by snake_case name
 * @param notes sentences that the user should read beside the result
 */
public record Solution(
    Status status,
    double objective,
    boolean isLowerBound,
    @Nullable UpperBound upperBound,
    int iterations,
    long lpSolves,
    @Nullable Policy policy,
    Map<String, Long> counters,
    List<String> notes) {

  /** Why a solver stopped. */
  public enum Status {
    /** The method finished, or reached the requested gap. */
    CONVERGED,
    /** The iteration limit was reached. */
    ITERATION_LIMIT,
    /** The time limit was reached. */
    TIME_LIMIT,
    /** The user cancelled. */
    CANCELLED
  }

  /** Copies the collections. */
  public Solution {
    counters = Collections.unmodifiableMap(new TreeMap<>(counters));
    notes = List.copyOf(notes);
  }
}
