package org.forebay.benders;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.lp.LpCounts;
import org.forebay.solver.UpperBound;

/**
 * How far a training has got.
 *
 * @param iterations completed
 * @param seconds spent on them
 * @param lower the best lower bound so far
 * @param upper the last iteration's upper bound, if it had one
 * @param converged whether the last iteration reached the gap
 * @param counts the work done
 * @param confirmations the samples so far that could have stopped a tethered run
 * @param drift how a run that has no upper bound has moved
 */
record Standing(
    int iterations,
    double seconds,
    double lower,
    @Nullable UpperBound upper,
    boolean converged,
    LpCounts counts,
    int confirmations,
    Drift drift) {
  static final Standing START =
      new Standing(0, 0, Double.NEGATIVE_INFINITY, null, false, LpCounts.ZERO, 0, Drift.NONE);

  /** The same, once the last iteration's upper bound is known. */
  Standing checked(
      double newLower, @Nullable UpperBound newUpper, boolean closed, double now, LpCounts more) {
    return new Standing(
        iterations, now, newLower, newUpper, closed, counts.plus(more), confirmations, drift);
  }

  /**
   * The same, one iteration later. Selection may drop a cut that the last bound rested on; that
   * bound still holds.
   */
  Standing next(double firstValue, double now, LpCounts more) {
    return new Standing(
        iterations + 1,
        now,
        Math.max(lower, firstValue),
        null,
        false,
        counts.plus(more),
        confirmations,
        drift);
  }

  /** The same, with what its stopping rules remember. */
  Standing with(int newConfirmations, Drift newDrift) {
    return new Standing(
        iterations, seconds, lower, upper, converged, counts, newConfirmations, newDrift);
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(iterations);
    out.writeDouble(seconds);
    out.writeDouble(lower);
    out.writeBoolean(converged);
    for (long count :
        new long[] {
          counts.solves(),
          counts.pivots(),
          counts.refactorisations(),
          counts.coldStarts(),
          counts.fallbacks()
        }) {
      out.writeLong(count);
    }
    UpperBound bound = upper;
    out.writeUTF(bound == null ? "" : bound.kind().name());
    if (bound != null) {
      out.writeDouble(bound.value());
      out.writeDouble(bound.mean());
      out.writeDouble(bound.standardError());
    }
    out.writeInt(confirmations);
    drift.write(out);
  }

  static Standing read(DataInputStream in, boolean firstFormat) throws IOException {
    int iterations = in.readInt();
    double seconds = in.readDouble();
    double lower = in.readDouble();
    boolean converged = in.readBoolean();
    LpCounts counts =
        new LpCounts(in.readLong(), in.readLong(), in.readLong(), in.readLong(), in.readLong());
    String kind = in.readUTF();
    UpperBound upper =
        kind.isEmpty()
            ? null
            : new UpperBound(
                UpperBound.Kind.valueOf(kind), in.readDouble(), in.readDouble(), in.readDouble());
    return new Standing(
        iterations,
        seconds,
        lower,
        upper,
        converged,
        counts,
        firstFormat ? 0 : in.readInt(),
        firstFormat ? Drift.NONE : Drift.read(in));
  }
}
