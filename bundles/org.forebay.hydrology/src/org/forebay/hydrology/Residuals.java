package org.forebay.hydrology;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One series' equally likely residuals in one season, with a mean of zero, above a floor.
 *
 * <p>They follow the observed residuals. But a large fall, seen after a flood, would make the flow
 * negative after a dry season. So those below the floor are raised to it, and the others are
 * stretched to keep the mean and the deviation: no other such values are nearer the observed ones.
 *
 * @param shape the observed residuals, rising, with a deviation of 1
 * @param depth how many deviations the floor lies below zero
 */
record Residuals(double[] shape, double deviation, double depth) {
  /** A series' own past lifts the floor this far at most; only {@link Floors} go further. */
  private static final double SHALLOWEST_START = 0.9;

  /** Above this floor, a few floods would be left with all the variance. */
  private static final double SHALLOWEST = 0.26;

  private static final int HALVINGS = 20;
  private static final double TIED = 1e-3;

  /** A smaller loss of deviation is not worth a mention. */
  private static final double NOTICED = 0.95;

  /**
   * @param observed the season's residual of z in each year
   */
  static Residuals of(
      FlowSeries history, int season, double[] observed, double deviation, int count) {
    double[] shape =
        Samples.known(observed).length == 0
            ? Branches.quantiles(count)
            : Samples.slices(observed, count);
    shape = standard(shape);
    double safe = deviation == 0 ? 0 : -bound(history, season, observed) / deviation;
    return new Residuals(
        shape,
        deviation,
        Math.min(-shape[0], Math.max(safe, Math.max(SHALLOWEST_START, shallowest(count)))));
  }

  private static double shallowest(int count) {
    return Math.max(SHALLOWEST, 1 / Math.sqrt(Math.max(1, count - 1)));
  }

  /** With the deviation of other outcomes, and with their floor if several of them lie on it. */
  Residuals like(double[] outcomes) {
    double spread = Samples.spread(outcomes);
    double least = Arrays.stream(outcomes).min().orElse(0);
    boolean floored =
        spread > 0 && Arrays.stream(outcomes).filter(x -> x < least + TIED * spread).count() > 1;
    return new Residuals(
        shape, spread, floored ? Math.min(depth, Math.max(SHALLOWEST, -least / spread)) : depth);
  }

  /** With the floor a share nearer to zero. */
  Residuals lifted(double share) {
    return new Residuals(shape, deviation, depth * (1 - share));
  }

  /** Whether the floor is so near zero that the deviation shrinks noticeably with it. */
  boolean isSqueezed() {
    return depth < Math.min(-shape[0], shallowest(shape.length)) * NOTICED;
  }

  /** The values, rising. */
  double[] values() {
    double[] values = shape;
    if (shape[0] < -depth) {
      double floor = -Math.max(depth, shallowest(shape.length));
      double top = shape[shape.length - 1];
      double low = shape[0];
      double high = Arrays.stream(shape).filter(x -> x < top - 1e-6).max().orElse(low);
      for (int k = 0; k < HALVINGS; k++) {
        double middle = (low + high) / 2;
        if (above(middle)[0] >= floor) {
          high = middle;
        } else {
          low = middle;
        }
      }
      values = above(high);
    }
    double scale = deviation * (values[0] < -depth ? -depth / values[0] : 1);
    return Arrays.stream(values).map(value -> value * scale).toArray();
  }

  private double[] above(double least) {
    double[] raised = new double[shape.length];
    Arrays.setAll(raised, k -> Math.max(shape[k], least));
    return standard(raised);
  }

  /** With a mean of 0 and a deviation of 1, or all 0. */
  private static double[] standard(double[] values) {
    double mean = 0;
    for (double value : values) {
      mean += value / values.length;
    }
    double variance = 0;
    for (double value : values) {
      variance += (value - mean) * (value - mean) / values.length;
    }
    double[] standard = new double[values.length];
    for (int k = 0; variance > 1e-18 && k < values.length; k++) {
      standard[k] = (values[k] - mean) / Math.sqrt(variance);
    }
    return standard;
  }

  /**
   * The least residual with which no past in the history leads below half of the season's lowest
   * flow; none in a season that is at times negative anyway.
   */
  private static double bound(FlowSeries history, int season, double[] observed) {
    double[] flows = history.in(season);
    double lowest = Arrays.stream(Samples.known(flows)).min().orElseThrow();
    double deviation = Samples.deviation(flows);
    if (lowest < 0 || deviation == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    return IntStream.range(0, flows.length)
        .mapToDouble(year -> observed[year] - (flows[year] - lowest / 2) / deviation)
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }
}
