package org.forebay.engine.simulation;

import java.util.Arrays;

/**
 * The weighted values of one quantity, in bounded memory. Percentiles are exact until there are
 * more distinct values than the capacity. After that, light neighbours merge into their mean, and a
 * percentile's rank is off by about 3 / capacity at most; a frequent value, such as a full
 * reservoir, stays exact. The mean and the extremes are always exact.
 *
 * <p>The sketches of t-digest and DataSketches take whole weights only, and those of DDSketch and
 * HdrHistogram round every value. A tree's paths have any probability, and its percentiles are
 * exact.
 */
final class Distribution {
  /** No merged entry outweighs this many even shares, so merging frees a third of the entries. */
  private static final double MERGED_SHARES = 3;

  private static final double ROUNDING = 1e-9;

  private final int capacity;

  /** Rising. */
  private double[] values = new double[1];

  /** Negative for a merged entry. */
  private double[] weights = new double[1];

  private int size;
  private double total;
  private double sum;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  /**
   * @param capacity at least 8
   */
  Distribution(int capacity) {
    this.capacity = capacity;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** NaN stands for no value, and is skipped. */
  void add(double given, double weight) {
    if (Double.isNaN(given)) {
      return;
    }
    double value = given + 0.0; // Makes a negative zero positive.
    total += weight;
    sum += weight * value;
    min = Math.min(min, value);
    max = Math.max(max, value);
    if (size == capacity) {
      merge();
    }
    int place = Arrays.binarySearch(values, 0, size, value);
    if (place >= 0) {
      weights[place] += Math.copySign(weight, weights[place]);
      return;
    }
    if (size == values.length) {
      values = Arrays.copyOf(values, Math.min(capacity, 4 * size));
      weights = Arrays.copyOf(weights, values.length);
    }
    place = -place - 1;
    System.arraycopy(values, place, values, place + 1, size - place);
    System.arraycopy(weights, place, weights, place + 1, size - place);
    values[place] = value;
    weights[place] = weight;
    size++;
  }

  private void merge() {
    double limit = MERGED_SHARES * total / capacity;
    int last = 0;
    for (int k = 1; k < size; k++) {
      double joined = weight(last) + weight(k);
      if (joined <= limit) {
        values[last] += joined == 0 ? 0 : (values[k] - values[last]) * weight(k) / joined;
        weights[last] = -joined;
      } else {
        values[++last] = values[k];
        weights[last] = weights[k];
      }
    }
    size = last + 1;
  }

  /** All NaN if it is empty. */
  Statistic statistic() {
    if (isEmpty()) {
      double none = Double.NaN;
      return new Statistic(none, none, none, none, none, none, none, none);
    }
    return new Statistic(
        Math.clamp(sum / total, min, max),
        min,
        quantile(0.05),
        quantile(0.25),
        quantile(0.5),
        quantile(0.75),
        quantile(0.95),
        max);
  }

  private double quantile(double share) {
    double rank = share * total;
    int k = 0;
    while (k < size - 1 && rank > weight(k) + ROUNDING * total) {
      rank -= weight(k++);
    }
    if (weights[k] >= 0) {
      boolean onBorder = k < size - 1 && rank > weight(k) - ROUNDING * total;
      return onBorder ? (values[k] + values[k + 1]) / 2 : values[k];
    }
    // A merged entry stands at the middle of its weight; the value runs straight to its neighbour.
    double offset = rank - weight(k) / 2;
    int other = offset < 0 ? k - 1 : k + 1;
    boolean inside = other >= 0 && other < size;
    double neighbour = inside ? values[other] : offset < 0 ? min : max;
    double span = weight(k) / 2 + (inside && weights[other] < 0 ? weight(other) / 2 : 0);
    return values[k] + (neighbour - values[k]) * Math.min(1, Math.abs(offset) / span);
  }

  private double weight(int k) {
    return Math.abs(weights[k]);
  }
}
