package org.forebay.benders;

import java.util.Arrays;
import org.forebay.solver.UpperBound;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * Independent, unbiased estimates of a policy's cost.
 *
 * @param costs at least two
 */
record Sample(double[] costs) {
  private static final double UNSEEN_GAPS = 5;

  /**
   * The upper confidence limit of the cost. To Student's limit it adds room for outcomes too rare
   * to have been drawn, taken to be as dear as the dearest that was, and at least a few times the
   * gap above the mean: a share above ln(1 / rate) / n of all paths goes unseen less often than the
   * error rate.
   */
  UpperBound bound(double errorRate, double gap) {
    return expected(costs.length, errorRate, gap);
  }

  /** The limit that a sample like this one would give, if it had another size. */
  UpperBound expected(int size, double errorRate, double gap) {
    double mean = Arrays.stream(costs).average().orElseThrow();
    double squares = Arrays.stream(costs).map(cost -> (cost - mean) * (cost - mean)).sum();
    double error = Math.sqrt(squares / (costs.length - 1) / size);
    double quantile = new TDistribution(size - 1).inverseCumulativeProbability(1 - errorRate);
    double dearest =
        Math.max(
            UNSEEN_GAPS * gap * Math.abs(mean), Arrays.stream(costs).max().orElseThrow() - mean);
    double unseen = dearest * -StrictMath.log(errorRate) / size;
    return new UpperBound(
        UpperBound.Kind.STATISTICAL, mean + quantile * error + unseen, mean, error);
  }
}
