package org.forebay.lp;

import java.util.Arrays;

/**
 * The inverse of a small basis, written out. It is stored dense but used sparse, since in a river
 * network most pivots touch a few plants.
 */
final class DenseInverse extends Factorisation {

  private double[] entries = new double[0];
  private double[] sum = new double[0];
  private double[] eta = new double[0];

  /** By position, {@link #words} words with a bit for each column that may be nonzero there. */
  private long[] pattern = new long[0];

  private int words;
  private int stride;
  private int size;

  @Override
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

  @Override
  void add(int row, double factor, double[] target) {
    Vectors.addScaled(factor, entries, row * stride, target, 0, size);
  }

  @Override
  void finish(double[] target, boolean entering) {}

  @Override
  void solveTransposed(double[] byPosition, double[] byRow, int first) {
    for (int i = 0; i < size; i++) {
      byRow[first + i] = dotColumn(i, byPosition);
    }
  }

  private double dotColumn(int row, double[] vector) {
    return Vectors.dot(vector, entries, row * stride, size);
  }

  /** It also clears the row of noise. */
  @Override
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

  @Override
  void pivot(int position, double[] column, int[] nonzero, int count) {
    double reciprocal = 1 / column[position];

    if (count > 8 + size / 8) {
      eliminateDense(column, nonzero, count, reciprocal);
    } else {
      eliminateSparse(position, column, nonzero, count, reciprocal);
    }
    for (int c = 0; c < count; c++) {
      int p = nonzero[c];

      for (int word = 0; word < words; word++) {
        pattern[p * words + word] |= pattern[position * words + word];
      }
    }
    for (int k = 0; k < rowSize; k++) {
      entries[rowIndex[k] * stride + position] = rowValue[k] * reciprocal;
    }
    updateWeights(position, column, nonzero, count, sum);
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

  @Override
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

  @Override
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

  /** The nonzero entries of an inverse, position by position. */
  record Copy(int[] ends, int[] rows, double[] values) {}

  Copy copy() {
    int count = 0;
    for (int k = 0; k < size * words; k++) {
      count += Long.bitCount(pattern[k]);
    }
    int[] ends = new int[size];
    int[] rows = new int[count];
    double[] values = new double[count];
    count = 0;
    for (int p = 0; p < size; p++) {
      extractRow(p);
      System.arraycopy(rowIndex, 0, rows, count, rowSize);
      System.arraycopy(rowValue, 0, values, count, rowSize);
      count += rowSize;
      ends[p] = count;
    }
    return new Copy(ends, rows, values);
  }

  /** Becomes a copy of the same size, from the identity. */
  void restore(Copy copy) {
    Arrays.fill(pattern, 0, size * words, 0);
    for (int p = 0, k = 0; p < size; p++) {
      entries[p * stride + p] = 0;
      for (; k < copy.ends()[p]; k++) {
        entries[copy.rows()[k] * stride + p] = copy.values()[k];
        mark(p, copy.rows()[k]);
      }
    }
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
