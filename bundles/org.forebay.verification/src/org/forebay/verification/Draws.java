package org.forebay.verification;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.Values;

/** The seeded numbers behind a generated system. */
final class Draws {
  private final SplittableRandom random;
  private final boolean tied;

  Draws(long seed, Shape shape) {
    random = new SplittableRandom(seed);
    tied = shape.has(Feature.TIES);
  }

  /** A number in a range; one of its ends or its middle if the system is to have ties. */
  double between(double low, double high) {
    return low + (high - low) * (tied ? random.nextInt(3) / 2.0 : random.nextDouble());
  }

  /** As {@link #between} one time in three, and otherwise zero. */
  double sometimes(double low, double high) {
    return oneIn(3) ? between(low, high) : 0;
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  int index(int size) {
    return random.nextInt(size);
  }

  double normal() {
    return tied ? random.nextInt(3) - 1 : random.nextGaussian();
  }

  /** Positive shares that sum to 1. */
  double[] shares(int count) {
    double[] weights = new double[count];
    Arrays.setAll(weights, k -> tied ? 1 : between(1, 3));
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  /**
   * A convex cost on a range, whose slope starts at {@code slope} and rises by about {@code rise}.
   */
  CostFunction cost(Shape shape, double low, double high, double slope, double rise) {
    double width = high - low;
    if (width > 0 && shape.has(Feature.QUADRATIC) && oneIn(2)) {
      double quadratic = rise / (2 * width);
      return new CostFunction.Quadratic(0, slope - 2 * quadratic * low, quadratic);
    }
    if (width > 0 && shape.has(Feature.PIECEWISE) && !oneIn(3)) {
      double corner = width * between(0.25, 0.75);
      double first = slope * low;
      double second = first + slope * corner;
      return new CostFunction.Piecewise(
          Values.of(low, low + corner, high),
          Values.of(first, second, second + (slope + rise) * (width - corner)));
    }
    return new CostFunction.Quadratic(0, slope, 0);
  }
}
