package org.forebay.cli.benchmark;

import org.eclipse.jdt.annotation.Nullable;

/**
 * One timed training.
 *
 * @param name what was varied
 * @param seconds wall time, the least of the repeats
 * @param peakHeapMb the most live heap seen; null where it was not measured
 */
record Trial(
    String name,
    double seconds,
    int iterations,
    long lpSolves,
    double objective,
    @Nullable Double peakHeapMb) {

  Trial fasterOf(Trial other) {
    return seconds <= other.seconds ? this : other;
  }

  /** The time for each subproblem, or NaN if there were none. */
  double microsecondsPerLp() {
    return lpSolves == 0 ? Double.NaN : 1e6 * seconds / lpSolves;
  }
}
