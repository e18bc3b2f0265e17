package org.forebay.lp;

import java.util.Arrays;

/**
 * Checks a solution's rows, and computes the Lagrangian bound of its duals from the program's own
 * data. That bound is valid whatever has happened to the inverse, so drift can cost accuracy but
 * not truth. All errors are priced, and set against the objective: a residual that is small for its
 * row may be dear.
 */
final class DualBound {
  private static final double DUAL_ERROR = 1e-10;

  /** The bound, and what the errors in the rows and bounds are worth; both scaled. */
  double value;

  double misfit;

  /** Whether the errors are within {@code leniency} times the usual. */
  boolean compute(Tableau t, double leniency) {
    Pieces pieces = t.pieces;
    Arrays.fill(t.z, 0, t.columns, 0);
    double bound = 0;
    double error = 0;
    misfit = 0;
    double terms = 0;
    boolean holds = true;
    for (int i = 0; i < t.rows; i++) {
      int logical = t.columns + i;
      double residual = i < t.program.rows || t.position[logical] < 0 ? t.shortfall(i) : 0;
      holds &=
          Math.abs(residual)
              <= leniency * DualSimplex.RESIDUAL * (1 + Math.abs(t.rightHandSide[i]));
      if (i >= t.program.rows && t.z[logical] < 0) {
        t.z[logical] = 0;
      }
      t.addRow(i, t.z[logical], t.z);
      double term = t.z[logical] * t.rightHandSide[i];
      bound += term;
      terms += Math.abs(term);
      misfit += Math.abs(t.z[logical] * residual);
    }
    for (int j = 0; j < t.columns; j++) {
      double term = pieces.lagrangian(t.piece[j], t.z[j]);
      bound += term;
      terms += Math.abs(term);
      error += pieces.error(j, t.piece[j], t.z[j], t.x[j]);
    }
    for (int k = 0, count = Vectors.outside(t.value, t.low, t.high, t.rows, 0, t.listed);
        k < count;
        k++) {
      int p = t.listed[k];
      misfit += Math.max(t.low[p] - t.value[p], t.value[p] - t.high[p]) * Math.abs(t.z[t.basic[p]]);
    }
    error += DualSimplex.ROUNDING * terms + t.program.overpaid(pieces, t.z) * Math.abs(bound);
    double scaled = bound - error;
    for (int j = 0; t.leans() && j < t.columns; j++) {
      scaled += t.program.lean[j] * (pieces.anchor[t.piece[j]] - t.x[j]);
    }
    value = scaled;
    return holds && error + misfit / 10 <= leniency * DUAL_ERROR * (1 + Math.abs(bound));
  }
}
