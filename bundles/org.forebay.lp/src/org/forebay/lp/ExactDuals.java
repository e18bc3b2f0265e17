package org.forebay.lp;

import java.util.Arrays;

/**
 * Duals for the true costs, at a basis that is optimal for the leaning ones. That basis is nearly
 * always optimal for both. Where it is not, the leaning duals stand, with a bound that is lower by
 * about the lean and still valid.
 */
final class ExactDuals {
  private static final double TOLERANCE = 1e-10;

  /** By row, in scaled units. */
  double[] byRow = new double[0];

  private double[] slopes = new double[0];

  /** Given the solution's true cost, computes the duals and their Lagrangian bound, all scaled. */
  double compute(Tableau t, double cost) {
    double bound = bound(t, 1);
    return bound >= cost - TOLERANCE * (1 + Math.abs(cost)) ? bound : bound(t, 0);
  }

  private double bound(Tableau t, double correction) {
    if (byRow.length < t.rows || slopes.length < t.columns + Vectors.PAD) {
      byRow = new double[2 * t.rows];
      slopes = new double[t.columns + Vectors.PAD];
    }
    Arrays.fill(t.column, t.rows, Vectors.padded(t.rows), 0);
    for (int p = 0; p < t.rows; p++) {
      t.column[p] = t.basic[p] < t.columns ? t.program.lean[t.basic[p]] : 0;
    }
    Arrays.fill(slopes, 0);
    t.inverse.solveTransposed(t.column, byRow, 0);
    double bound = 0;
    double terms = 0;
    for (int i = 0; i < t.rows; i++) {
      double dual = t.z[t.columns + i] - correction * byRow[i];
      byRow[i] = i < t.program.rows || dual > 0 ? dual : 0;
      t.addRow(i, byRow[i], slopes);
      bound += byRow[i] * t.rightHandSide[i];
      terms += Math.abs(byRow[i] * t.rightHandSide[i]);
    }
    Pieces pieces = t.program.pieces;
    for (int j = 0; j < t.columns; j++) {
      double term = pieces.lagrangian(t.piece[j], slopes[j]);
      terms += Math.abs(term);
      bound += term - pieces.error(j, t.piece[j], slopes[j], t.x[j]);
    }
    return bound
        - DualSimplex.ROUNDING * terms
        - t.program.overpaid(pieces, slopes) * Math.abs(bound);
  }
}
