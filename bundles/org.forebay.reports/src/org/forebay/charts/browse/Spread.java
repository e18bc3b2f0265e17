package org.forebay.charts.browse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.forebay.engine.simulation.Statistic;

/** Weighted values in rising order. Percentiles are defined as in a simulation's statistics. */
final class Spread {
  private static final double ROUNDING = 1e-9;

  private final double[] values;

  /** The weight of each value and of all below it. */
  private final double[] upTo;

  /** NaN, and a value without weight, are left out. */
  Spread(double[] given, double[] weights) {
    int[] counted =
        IntStream.range(0, given.length)
            .filter(k -> !Double.isNaN(given[k]) && weights[k] > 0)
            .toArray();
    double[] sorted = IntStream.of(counted).mapToDouble(k -> given[k] + 0.0).sorted().toArray();
    values =
        IntStream.range(0, sorted.length)
            .filter(k -> k == 0 || sorted[k] != sorted[k - 1])
            .mapToDouble(k -> sorted[k])
            .toArray();
    upTo = new double[values.length];
    for (int k : counted) {
      upTo[Arrays.binarySearch(values, given[k] + 0.0)] += weights[k];
    }
    for (int k = 1; k < upTo.length; k++) {
      upTo[k] += upTo[k - 1];
    }
  }

  /** The value below which a share of the weight lies; midway where that falls between two. */
  double quantile(double share) {
    int last = values.length - 1;
    if (last < 0) {
      return Double.NaN;
    }
    if (share <= 0 || share >= 1) {
      return values[share <= 0 ? 0 : last];
    }
    double slack = ROUNDING * upTo[last];
    double rank = share * upTo[last];
    int found = Arrays.binarySearch(upTo, rank - slack);
    int k = Math.min(last, found >= 0 ? found : -found - 1);
    return k < last && upTo[k] < rank + slack ? (values[k] + values[k + 1]) / 2 : values[k];
  }

  /** Its percentiles, around a mean that is known. */
  Statistic around(double mean) {
    return new Statistic(
        mean,
        quantile(0),
        quantile(0.05),
        quantile(0.25),
        quantile(0.5),
        quantile(0.75),
        quantile(0.95),
        quantile(1));
  }
}
