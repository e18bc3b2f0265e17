package org.forebay.solver.problem;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Nested CVaR: at every stage, (1 - weight) x mean + weight x mean of the worst tail of outcomes.
 *
 * @param weight from 0 to 1
 * @param tail share of outcomes counted as the worst, above 0 and at most 1
 */
public record Risk(double weight, double tail) implements Serializable {
  /** The plain expectation. */
  public static final Risk NEUTRAL = new Risk(0, 1);

  /** Whether this differs from the expectation. */
  public boolean averse() {
    return weight > 0 && tail < 1;
  }

  /** The probabilities under which the mean of {@code costs} equals this measure of them. */
  public double[] weights(double[] probabilities, double[] costs) {
    double[] weights = Arrays.copyOf(probabilities, probabilities.length);
    if (!averse()) {
      return weights;
    }
    int[] worstFirst = new int[weights.length];
    for (int k = 0; k < weights.length; k++) {
      int place = k;
      for (; place > 0 && costs[worstFirst[place - 1]] < costs[k]; place--) {
        worstFirst[place] = worstFirst[place - 1];
      }
      worstFirst[place] = k;
    }
    double left = tail;
    for (int k : worstFirst) {
      double inTail = Math.min(left, probabilities[k]);
      weights[k] = (1 - weight) * probabilities[k] + weight * inTail / tail;
      left -= inTail;
    }
    return weights;
  }

  /** This measure of the costs. */
  public double value(double[] probabilities, double[] costs) {
    double[] weights = weights(probabilities, costs);
    double value = 0;
    for (int k = 0; k < weights.length; k++) {
      value += weights[k] * costs[k];
    }
    return value;
  }
}
