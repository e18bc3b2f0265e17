package org.forebay.solver.sdp;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.forebay.programs.Workers;

/**
 * Turns a function of one storage into a {@link Polyline}. A line drawn across the kink where a
 * penalty begins would charge part of that penalty to storages that never pay it, so points are
 * added at kinks until the relative error is about that of a smooth cost, 1 / points^2.
 */
final class Tabulation {
  private static final int CHUNK = 256;
  private static final int MOST_ROUNDS = 10;

  /** No point is added nearer than this share of an interval to its ends. */
  private static final double MARGIN = 1e-3;

  /** Narrower intervals, as a share of the range, would have mostly rounding for a slope. */
  private static final double NARROWEST = 1e-6;

  private Tabulation() {}

  /** The function at evenly spaced points, and at no more than as many again. */
  static Polyline refined(
      double low, double high, int points, DoubleUnaryOperator function, Workers workers) {
    double[] xs = new double[points];
    for (int k = 0; k < points; k++) {
      xs[k] = k == points - 1 ? high : low + (high - low) * k / (points - 1);
    }
    double[] costs = evaluate(xs, function, workers);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] added = kinks(xs, costs, points, Math.ceilDiv(2 * points - xs.length, 3));
      if (added.length == 0) {
        break;
      }
      double[] addedCosts = evaluate(added, function, workers);
      double[] allXs = new double[xs.length + added.length];
      double[] allCosts = new double[allXs.length];
      int taken = 0;
      for (int k = 0; k < allXs.length; k++) {
        boolean fresh = taken < added.length && added[taken] < xs[k - taken];
        allXs[k] = fresh ? added[taken] : xs[k - taken];
        allCosts[k] = fresh ? addedCosts[taken++] : costs[k - taken];
      }
      xs = allXs;
      costs = allCosts;
    }
    return new Polyline(xs, costs);
  }

  static double[] evaluate(double[] xs, DoubleUnaryOperator function, Workers workers) {
    double[] costs = new double[xs.length];
    workers.inChunks(
        xs.length,
        CHUNK,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            costs[k] = function.applyAsDouble(xs[k]);
          }
        });
    return costs;
  }

  /** Where the lines of its two neighbours meet inside each of the worst intervals. */
  private static double[] kinks(double[] xs, double[] costs, int points, int most) {
    double[] slopes = Polyline.slopes(xs, costs);
    int last = slopes.length - 1;
    double least = 1e-6 * Math.abs(costs[0] - costs[last + 1]);
    double narrowest = NARROWEST * (xs[last + 1] - xs[0]) + 1e4 * Math.ulp(xs[last + 1]);
    double[] places = new double[slopes.length];
    double[] errors = new double[slopes.length];
    int count = 0;
    for (int k = 0; k <= last && last > 0; k++) {
      double left = Math.abs(slopes[k] - slopes[k == 0 ? 1 : k - 1]);
      double right = Math.abs(slopes[k] - slopes[k == last ? k - 1 : k + 1]);
      double width = xs[k + 1] - xs[k];
      double size = Math.min(Math.abs(costs[k]), Math.abs(costs[k + 1])) + least;
      if (width * left * right * points * points > size * (left + right) && width > narrowest) {
        places[count] = xs[k] + width * Math.clamp(right / (left + right), MARGIN, 1 - MARGIN);
        errors[count++] = width * left * right / ((left + right) * size);
      }
    }
    if (count <= most) {
      return Arrays.copyOf(places, count);
    }
    double[] sorted = Arrays.copyOf(errors, count);
    Arrays.sort(sorted);
    double threshold = sorted[Math.min(count - most, count - 1)];
    return IntStream.range(0, count)
        .filter(k -> errors[k] >= threshold)
        .limit(most)
        .mapToDouble(k -> places[k])
        .toArray();
  }
}
