package org.forebay.lp;

import java.util.Arrays;

/**
 * The inverse of the basis, with a column for each row of the program and a row for each position
 * in the basis. It is stored dense but used sparse, since in a river network most pivots touch a
 * few plants. It also keeps each row's squared length, for steepest-edge pricing.
 */
final class BasisInverse {
  /** Smaller entries are rounding noise, and would only fill the matrix. */
  static final double NOISE = 1e-14;

  /** By position: the squared length of its row. */
  double[] weight = new double[0];

  /** The nonzero entries of the row last extracted. */
  int[] rowIndex = new int[0];

  double[] rowValue = new double[0];
  int rowSize;

  private double[] entries = new double[0];
  private double[] sum = new double[0];
  private double[] eta = new double[0];

  /** By position, {@link #words} words with a bit for each column that may be nonzero there. */
  private long[] pattern = new long[0];

  private int words;
  private int stride;
  private int size;

  /** Becomes the identity. */
  void reset(int rows) {
    size = 0;
    reserve(rows);
    size = rows;
    Arrays.fill(entries, 0, rows * stride, 0);
    Arrays.fill(pattern, 0, rows * words, 0);
    for (int i = 0; i < rows; i++) {
      entries[i * stride + i] = 1;
      mark(i, i);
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

  /** Fills {@link #rowIndex} and {@link #rowValue}, and clears the row of noise. */
  void extractRow(int position) {
    int count = 0;
    for (int word = 0; word < words; word++) {
      long kept = pattern[position * words + word];
      for (long bits = kept; bits != 0; bits &= bits - 1) {
        int i = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        double entry = entries[i * stride + position];
        boolean real = Math.abs(entry) > NOISE;
        entries[i * stride + position] = real ? entry : 0;
        kept ^= real ? 0 : bits & -bits;
        rowIndex[count] = i;
        rowValue[count] = entry;
        count += real ? 1 : 0;
      }
      pattern[position * words + word] = kept;
    }
    rowSize = count;
  }

  /**
   * Puts a new variable at the position whose row was last extracted.
   *
   * @param column the inverse times the variable's column
   * @param nonzero the first {@code count} entries are the positions where it exceeds the noise
   */
  void pivot(int position, double[] column, int[] nonzero, int count) {
    double reciprocal = 1 / column[position];
    double length = 0;
    for (int k = 0; k < rowSize; k++) {
      length += rowValue[k] * rowValue[k];
    }
    if (count > 8 + size / 8) {
      eliminateDense(column, nonzero, count, reciprocal);
    } else {
      eliminateSparse(position, column, nonzero, count, reciprocal);
    }
    for (int c = 0; c < count; c++) {
      int p = nonzero[c];
      double ratio = column[p] * reciprocal;
      weight[p] = Math.abs(weight[p] + ratio * (ratio * length - 2 * sum[p])) + 1e-12;
      for (int word = 0; word < words; word++) {
        pattern[p * words + word] |= pattern[position * words + word];
      }
    }
    for (int k = 0; k < rowSize; k++) {
      entries[rowIndex[k] * stride + position] = rowValue[k] * reciprocal;
    }
    weight[position] = length * reciprocal * reciprocal;
  }

  private void eliminateSparse(
      int position, double[] column, int[] nonzero, int count, double reciprocal) {
    for (int c = 0; c < count; c++) {
      int p = nonzero[c];
      double ratio = column[p] * reciprocal;
      double product = 0;
      for (int k = 0; p != position && k < rowSize; k++) {
        int at = rowIndex[k] * stride + p;
        product += rowValue[k] * entries[at];
        entries[at] -= rowValue[k] * ratio;
      }
      sum[p] = product;
    }
  }

  private void eliminateDense(double[] column, int[] nonzero, int count, double reciprocal) {
    Arrays.fill(sum, 0, Vectors.padded(size), 0);
    Arrays.fill(eta, 0, Vectors.padded(size), 0);
    for (int c = 0; c < count; c++) {
      eta[nonzero[c]] = column[nonzero[c]] * reciprocal;
    }
    for (int k = 0; k < rowSize; k++) {
      Vectors.eliminate(rowValue[k], entries, rowIndex[k] * stride, eta, sum, size);
    }
  }

  /** Adds a row whose own slack is basic, given its coefficients by position, zero when padded. */
  void grow(double[] coefficients) {
    reserve(size + 1);
    Arrays.fill(pattern, size * words, (size + 1) * words, 0);
    double length = 1;
    for (int i = 0; i < size; i++) {
      double entry = -dotColumn(i, coefficients);
      entries[i * stride + size] = entry;
      length += entry * entry;
      pattern[size * words + i / Long.SIZE] |= entry == 0 ? 0 : 1L << i;
    }
    Arrays.fill(entries, size * stride, (size + 1) * stride, 0);
    entries[size * stride + size] = 1;
    mark(size, size);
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
    System.arraycopy(pattern, last * words, pattern, position * words, words);
    for (int p = 0; p < size; p++) {
      long moved = pattern[p * words + last / Long.SIZE] >>> last & 1;
      pattern[p * words + row / Long.SIZE] |= moved << row;
      pattern[p * words + last / Long.SIZE] &= ~(1L << last);
    }
    weight[position] = weight[last];
  }

  private void mark(int position, int column) {
    pattern[position * words + column / Long.SIZE] |= 1L << column;
  }

  private void reserve(int rows) {
    if (rows <= stride) {
      return;
    }
    // An odd number of cache lines, so that walking along a row visits every cache set.
    int wider = Vectors.padded(rows + rows / 8) | Vectors.PAD;
    int moreWords = Math.ceilDiv(wider, Long.SIZE);
    double[] grown = new double[Math.multiplyExact(wider, wider)];
    long[] grownPattern = new long[wider * moreWords];
    for (int i = 0; i < size; i++) {
      System.arraycopy(entries, i * stride, grown, i * wider, size);
      System.arraycopy(pattern, i * words, grownPattern, i * moreWords, words);
    }
    entries = grown;
    pattern = grownPattern;
    stride = wider;
    words = moreWords;
    weight = Arrays.copyOf(weight, wider);
    sum = new double[wider];
    eta = new double[wider];
    rowIndex = new int[wider];
    rowValue = new double[wider];
  }
}
