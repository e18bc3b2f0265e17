package org.forebay.benders;

import org.eclipse.jdt.annotation.Nullable;
import org.forebay.solver.UpperBound;

/**
 * Compares the bounds of a run.
 *
 * @param gap the relative distance at which it stops; zero for never
 * @param costSize the order of magnitude of its costs
 */
record Closure(double gap, double costSize) {
  /** The lower bound to report. Bounds that only rounding parts, either way, are the same. */
  double lower(double lower, @Nullable UpperBound upper) {
    if (upper == null || upper.kind() == UpperBound.Kind.STATISTICAL) {
      return lower;
    }
    boolean same = upper.value() - lower <= 1e-13 * costSize && !crossed(lower, upper);
    return same ? upper.value() : lower;
  }

  /** The upper bound to report: a sample cannot show a cost below what is proven. */
  @Nullable
  UpperBound upper(double lower, @Nullable UpperBound upper) {
    if (upper == null
        || upper.kind() != UpperBound.Kind.STATISTICAL
        || upper.value() - lower > 1e-13 * costSize) {
      return upper;
    }
    return new UpperBound(
        upper.kind(), lower, Math.min(lower, upper.mean()), upper.standardError());
  }

  /** Whether an upper bound is within the gap of the lower, or within rounding. */
  boolean closed(double lower, double upper) {
    double distance = upper - lower;
    return gap > 0
        && (distance <= 1e-13 * costSize
            || distance / Math.max(Math.abs(lower), Math.abs(upper)) <= gap);
  }

  /** Whether an upper bound is below the lower by more than rounding, and than chance. */
  boolean crossed(double lower, UpperBound upper) {
    double allowed = 1e-8 * Math.abs(lower) + 1e-10 * costSize + 10 * upper.standardError();
    return lower - upper.value() > allowed;
  }
}
