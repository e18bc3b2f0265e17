package org.forebay.lp;

/**
 * Solves systems with the basis, which has a row for each row of the program and a column for each
 * position. It also keeps the squared length of each row of the inverse, for steepest-edge pricing.
 */
abstract sealed class Factorisation permits DenseInverse, SparseLu {
  /** Smaller entries are rounding noise, and would only fill the matrix. */
  static final double NOISE = 1e-14;

  /** By position: the squared length of its row of the inverse. */
  double[] weight = new double[0];

  /** The nonzero entries of the row last extracted. */
  int[] rowIndex = new int[0];

  double[] rowValue = new double[0];
  int rowSize;

  /** Becomes the identity. */
  abstract void reset(int rows);

  /**
   * Adds an entry of a right-hand side, whose solution is in {@code target} after {@link #finish}.
   */
  abstract void add(int row, double value, double[] target);

  /** Ends a right-hand side; {@code entering} if it is a column that may become basic. */
  abstract void finish(double[] target, boolean entering);

  /** Writes, by row, a vector by position times the inverse. That vector is zero when padded. */
  abstract void solveTransposed(double[] byPosition, double[] byRow, int first);

  /** Fills {@link #rowIndex} and {@link #rowValue} with a row of the inverse. */
  abstract void extractRow(int position);

  /**
   * Puts the entering column at the position whose row was last extracted.
   *
   * @param column the inverse times that column
   * @param nonzero the first {@code count} entries are the positions where it exceeds the noise
   */
  abstract void pivot(int position, double[] column, int[] nonzero, int count);

  /** Adds a row whose own slack is basic, given its coefficients by position, zero when padded. */
  abstract void grow(double[] coefficients);

  /** Removes a row whose own slack is basic; the last row and position take the freed places. */
  abstract void shrink(int row, int position);

  /**
   * The weights after a pivot (Forrest and Goldfarb, 1992).
   *
   * @param products by position, its row of the old inverse times the extracted one
   */
  final void updateWeights(
      int position, double[] column, int[] nonzero, int count, double[] products) {
    double reciprocal = 1 / column[position];
    double length = 0;
    for (int k = 0; k < rowSize; k++) {
      length += rowValue[k] * rowValue[k];
    }
    for (int c = 0; c < count; c++) {
      int p = nonzero[c];
      double ratio = column[p] * reciprocal;
      weight[p] = Math.abs(weight[p] + ratio * (ratio * length - 2 * products[p])) + 1e-12;
    }
    weight[position] = length * reciprocal * reciprocal;
  }
}
