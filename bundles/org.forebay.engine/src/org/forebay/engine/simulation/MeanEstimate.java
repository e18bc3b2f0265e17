package org.forebay.engine.simulation;

import org.hipparchus.distribution.continuous.TDistribution;

/** The mean of one number over scenarios, with its confidence intervals. Takes constant memory. */
public final class MeanEstimate {
  private final boolean exact;
  private long count;
  private double total;
  private double mean;
  private double squares;

  /** On the whole tree the mean is exact; other scenarios are taken as independent draws. */
  public MeanEstimate(Sampling sampling) {
    exact = sampling == Sampling.TREE;
  }

  /** Welford's update, with weights. */
  public void add(double value, double weight) {
    count++;
    total += weight;
    double offset = value - mean;
    mean += total == 0 ? 0 : offset * (weight / total);
    squares += weight * offset * (value - mean);
  }

  public double mean() {
    return mean;
  }

  /** NaN for a sample of one. */
  public double standardError() {
    return exact ? 0 : Math.sqrt(squares / total / (count - 1));
  }

  /** Two-sided, by Student's t. */
  public ConfidenceInterval interval(double confidence) {
    double half =
        exact || count < 2
            ? standardError()
            : standardError()
                * new TDistribution(count - 1.0).inverseCumulativeProbability((1 + confidence) / 2);
    return new ConfidenceInterval(mean - half, mean + half);
  }
}
