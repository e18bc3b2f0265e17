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
 */
record Standing(
    int iterations,
    double seconds,
    double lower,
    @Nullable UpperBound upper,
    boolean converged,
    LpCounts counts) {
  static final Standing START =
      new Standing(0, 0, Double.NEGATIVE_INFINITY, null, false, LpCounts.ZERO);

  /** The same, once the last iteration's upper bound is known. */
  Standing checked(
      double newLower, @Nullable UpperBound newUpper, boolean closed, double now, LpCounts more) {
    return new Standing(iterations, now, newLower, newUpper, closed, counts.plus(more));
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
  }

  static Standing read(DataInputStream in) throws IOException {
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
    return new Standing(iterations, seconds, lower, upper, converged, counts);
  }
}
