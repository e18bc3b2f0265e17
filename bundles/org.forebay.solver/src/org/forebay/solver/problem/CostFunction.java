package org.forebay.solver.problem;

import java.io.Serializable;

/** A convex cost of one quantity. */
public sealed interface CostFunction extends Serializable {
  /** No cost. */
  CostFunction ZERO = new Quadratic(0, 0, 0);

  /** The cost at {@code x}. */
  double value(double x);

  /** The slope just to the right of {@code x}. */
  double slope(double x);

  /**
   * {@code constant + linear x + quadratic x^2}.
   *
   * @param constant the cost at zero
   * @param linear the slope at zero
   * @param quadratic not negative; zero makes the cost linear
   */
  record Quadratic(double constant, double linear, double quadratic) implements CostFunction {
    @Override
    public double value(double x) {
      return constant + (linear + quadratic * x) * x;
    }

    @Override
    public double slope(double x) {
      return quadratic == 0 ? linear : linear + 2 * quadratic * x;
    }
  }

  /**
   * Straight lines through two or more points; the first and last line go on beyond them.
   *
   * @param points rising quantities
   * @param costs the cost at each, with slopes that never fall
   */
  record Piecewise(Values points, Values costs) implements CostFunction {
    @Override
    public double value(double x) {
      int k = segment(x);
      return costs.get(k) + slopeOf(k) * (x - points.get(k));
    }

    @Override
    public double slope(double x) {
      return slopeOf(segment(x));
    }

    private double slopeOf(int k) {
      return (costs.get(k + 1) - costs.get(k)) / (points.get(k + 1) - points.get(k));
    }

    private int segment(double x) {
      int low = 0;
      int high = points.size() - 2;
      while (low < high) {
        int middle = (low + high + 1) >>> 1;
        if (points.get(middle) <= x) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
      return low;
    }
  }
}
