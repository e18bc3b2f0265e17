package org.forebay.hydrology;

import java.util.Arrays;
import org.forebay.solver.problem.Values;

/**
 * The covariance that two plants' residuals need for their flows to be as correlated as in the
 * history. That of the observed residuals falls short, since each plant is regressed only on its
 * own past; the system's total would then vary too little.
 */
final class CrossCovariance {
  /** Enough for the lagged covariances to forget that they started at zero. */
  private static final int YEARS = 4;

  private CrossCovariance() {}

  /**
   * @param correlation of the two plants' flows, by season
   */
  static Values ofResiduals(Par first, Par second, Values correlation) {
    int perYear = correlation.size();
    int order = Math.max(first.order(), second.order());
    // past[a][b] is the model's covariance of first's z at lag a + 1 with second's at lag b + 1.
    double[][] past = new double[order + 1][order + 1];
    double[][] next = new double[order + 1][order + 1];
    double[] residual = new double[perYear];
    for (int t = 0; t < perYear * YEARS; t++) {
      double[] left = first.coefficients().get(t % perYear).toArray();
      double[] right = second.coefficients().get(t % perYear).toArray();
      Arrays.fill(next[0], 0);
      next[0][0] = correlation.get(t % perYear);
      residual[t % perYear] = next[0][0];
      for (int a = 0; a < order; a++) {
        System.arraycopy(past[a], 0, next[a + 1], 1, order);
        next[a + 1][0] = Samples.inner(right, past[a]);
        if (a < left.length) {
          residual[t % perYear] -= left[a] * next[a + 1][0];
          for (int b = 0; b < order; b++) {
            next[0][b + 1] += left[a] * past[a][b];
          }
        }
      }
      double[][] used = past;
      past = next;
      next = used;
    }
    return Values.of(residual);
  }
}
