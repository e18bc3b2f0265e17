package org.forebay.benders.cuts;

import java.io.Serializable;

/**
 * A cut as it is made: {@code intercept + slopes . point}, in the coordinates of a state space.
 *
 * @param stage at whose end it applies
 * @param regime in which it applies
 * @param intercept its value at zero
 * @param slopes by coordinate
 * @param trial the point where it was made
 */
public record NewCut(int stage, int regime, double intercept, double[] slopes, double[] trial)
    implements Serializable {

  /** The cut with a given height and slopes at a point. */
  public static NewCut through(
      int stage, int regime, double height, double[] slopes, double[] trial) {
    double intercept = height;
    for (int d = 0; d < slopes.length; d++) {
      intercept -= slopes[d] * trial[d];
    }
    return new NewCut(stage, regime, intercept, slopes, trial);
  }

  /** Its height at a point. */
  public double height(double[] point) {
    double height = intercept;
    for (int d = 0; d < slopes.length; d++) {
      height += slopes[d] * point[d];
    }
    return height;
  }
}
