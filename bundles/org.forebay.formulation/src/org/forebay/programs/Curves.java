package org.forebay.programs;

import org.forebay.lp.Curve;
import org.forebay.solver.problem.CostFunction;

/** Cost functions as curves. */
public final class Curves {
  private Curves() {}

  /** A cost function between two bounds, which are finite if it is curved. */
  public static Curve of(CostFunction cost, double low, double high) {
    double[] kinks =
        cost instanceof CostFunction.Piecewise piecewise
            ? piecewise.points().stream().filter(x -> x > low && x < high).toArray()
            : new double[0];
    double from = Double.isFinite(low) ? low : Math.min(kinks.length > 0 ? kinks[0] - 1 : 0, high);
    double to = Double.isFinite(high) ? high : kinks.length > 0 ? kinks[kinks.length - 1] : from;
    double[] xs = new double[2 * kinks.length + 2];
    double[] slopes = new double[xs.length];
    for (int k = 0; k <= kinks.length; k++) {
      xs[2 * k] = k == 0 ? from : kinks[k - 1];
      xs[2 * k + 1] = k == kinks.length ? to : kinks[k];
      slopes[2 * k] = cost.slope(xs[2 * k]);
      slopes[2 * k + 1] = cost instanceof CostFunction.Piecewise ? slopes[2 * k] : cost.slope(to);
    }
    Curve bounded = Curve.through(xs, slopes, cost::value);
    return from == low && to == high
        ? bounded
        : bounded.opened(
            from == low ? Double.NEGATIVE_INFINITY : slopes[0],
            to == high ? Double.POSITIVE_INFINITY : slopes[xs.length - 1]);
  }

  /** What a limit on {@code constant + coefficient * x} adds to the cost of x. */
  static Curve ofLimit(double constant, double coefficient, double price) {
    Curve kink = Curve.fixed(-constant / coefficient + 0.0, 0);
    return coefficient > 0
        ? kink.opened(0, price * coefficient)
        : kink.opened(price * coefficient, 0);
  }
}
