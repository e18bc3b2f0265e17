package org.forebay.lp;

import java.util.Arrays;

/**
 * The inverse of the basis, dense, with a column for each row of the program and a row for each
 * position in the basis. Updates skip the columns where the pivot row is zero, which in a river
 * network is most of them. It also keeps each row's squared length, for steepest-edge pricing.
 */
final class BasisInverse {
  /** Smaller entries are rounding noise, and would only fill the matrix. */
  private static final double NOISE = 1e-15;

  /** By position: the squared length of its row. */
  double[] weight = new double[0];

  /** The nonzero entries of the row last extracted. */
  int[] rowIndex = new int[0];

  double[] rowValue = new double[0];
  int rowSize;

  private double[] entries = new double[0];
  private double[] sum = new double[0];
  private int stride;
  private int size;

  /** Becomes the identity. */
  void reset(int rows) {
    size = 0;
    reserve(rows);
    size = rows;
    Arrays.fill(entries, 0, rows * stride, 0);
    for (int i = 0; i < rows; i++) {
      entries[i * stride + i] = 1;
      weight[i] = 1;
    }
  }

  /** Adds a multiple of one of its columns to a vector by position. */
  void addColumn(int row, double factor, double[] target) {
    Vectors.addScaled(factor, entries, row * stride, target, 0, size);
  }

  /** The inner product of one of its columns with a vector by position, zero when padded. */
  double dotColumn(int row, double[] vector) {
    return Vectors.dot(vector, entries, row * stride, size);
  }

  /** Fills {@link #rowIndex} and {@link #rowValue}. */
  void extractRow(int position) {
    int count = 0;
    for (int i = 0, at = position; i < size; i++, at += stride) {
      double entry = entries[at];
      rowIndex[count] = i;
      rowValue[count] = entry;
      count += Math.abs(entry) > NOISE ? 1 : 0;
    }
    rowSize = count;
  }

  /**
   * Puts a new variable at the position whose row was last extracted.
   *
   * @param column the inverse times the variable's column; overwritten
   */
  void pivot(int position, double[] column) {
    double reciprocal = 1 / column[position];
    for (int p = 0; p < size; p++) {
      column[p] *= reciprocal;
    }
    column[position] = 1;
    Arrays.fill(sum, 0, Vectors.padded(size), 0);
    double length = 0;
    for (int k = 0; k < rowSize; k++) {
      int at = rowIndex[k] * stride;
      length += rowValue[k] * rowValue[k];
      Vectors.eliminate(rowValue[k], entries, at, column, sum, size);
      entries[at + position] = rowValue[k] * reciprocal;
    }
    for (int p = 0; p < size; p++) {
      weight[p] = Math.abs(weight[p] + column[p] * (column[p] * length - 2 * sum[p])) + 1e-12;
    }
    weight[position] = length * reciprocal * reciprocal;
  }

  /** Adds a row whose own slack is basic, given its coefficients by position, zero when padded. */
  void grow(double[] coefficients) {
    reserve(size + 1);
    double length = 1;
    for (int i = 0; i < size; i++) {
      double entry = -dotColumn(i, coefficients);
      entries[i * stride + size] = entry;
      length += entry * entry;
    }
    Arrays.fill(entries, size * stride, (size + 1) * stride, 0);
    entries[size * stride + size] = 1;
    weight[size++] = length;
  }

  /** Removes a row whose own slack is basic; the last row and position take the freed places. */
  void shrink(int row, int position) {
    int last = --size;
    System.arraycopy(entries, last * stride, entries, row * stride, last + 1);
    for (int i = 0, at = 0; i < size; i++, at += stride) {
      entries[at + position] = entries[at + last];
      entries[at + last] = 0;
    }
    weight[position] = weight[last];
  }

  private void reserve(int rows) {
    if (rows <= stride) {
      return;
    }
    // An odd number of cache lines, so that walking along a row visits every cache set.
    int wider = Vectors.padded(rows + rows / 8) | Vectors.PAD;
    double[] grown = new double[Math.multiplyExact(wider, wider)];
    for (int i = 0; i < size; i++) {
      System.arraycopy(entries, i * stride, grown, i * wider, size);
    }
    entries = grown;
    stride = wider;
    weight = Arrays.copyOf(weight, wider);
    sum = new double[wider];
    rowIndex = new int[wider];
    rowValue = new double[wider];
  }
}
