package org.forebay.physics;

import org.forebay.lp.Curve;
import org.forebay.solver.problem.CostFunction;

/** A problem's cost functions as curves. */
public final class Curves {
  private Curves() {}

  /** A cost function between two finite bounds. */
  public static Curve of(CostFunction cost, double low, double high) {
    if (!(cost instanceof CostFunction.Piecewise piecewise)) {
      double[] slopes = {cost.slope(low), cost.slope(high)};
      return Curve.through(new double[] {low, high}, slopes, cost::value);
    }
    double[] kinks = piecewise.points().stream().filter(x -> x > low && x < high).toArray();
    double[] xs = new double[2 * kinks.length + 2];
    double[] slopes = new double[xs.length];
    for (int k = 0; k <= kinks.length; k++) {
      xs[2 * k] = k == 0 ? low : kinks[k - 1];
      xs[2 * k + 1] = k == kinks.length ? high : kinks[k];
      slopes[2 * k] = cost.slope(xs[2 * k]);
      slopes[2 * k + 1] = slopes[2 * k];
    }
    return Curve.through(xs, slopes, cost::value);
  }
}
