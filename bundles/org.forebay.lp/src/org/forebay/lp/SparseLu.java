package org.forebay.lp;

import java.util.Arrays;

/**
 * The basis as sparse factors L, R and U, with the update of Forrest and Tomlin (1972). An entering
 * column, multiplied by the inverses of L and R, becomes the last column of U. That leaves one row
 * of U out of line, and a new row operation in R clears it.
 *
 * <p>An added row is cleared by such an operation too. A removed row stays in the factors, unseen,
 * until they are next made afresh. So rows and positions have inner numbers, apart from the
 * caller's.
 */
final class SparseLu extends Factorisation {
  private static final int MOST_UPDATES = 100;

  /** A new pivot that two ways of working it out give less closely than this is not trusted. */
  private static final double AGREEMENT = 1e-8;

  final Markowitz elimination = new Markowitz();

  private final Etas lower = new Etas();
  private final Etas rowOperations = new Etas();
  private final Etas upper = new Etas();

  /**
   * By column of U: the reciprocal of its pivot, which is 0 once it has left, and its position or
   * -1.
   */
  private double[] reciprocal = new double[0];

  private int[] positionOf = new int[0];

  /** By position, its column of U; by row, its inner row; by inner row, its row or -1. */
  private int[] columnOf = new int[0];

  private int[] innerOf = new int[0];
  private int[] rowOf = new int[0];

  /** By inner row: a vector that is being solved, and zero between solves. */
  private double[] work = new double[0];

  /** By inner row: the entering column before U, and the extracted row after U. */
  private double[] spike = new double[0];

  private double[] leaving = new double[0];
  private double[] products = new double[0];
  private int[] listed = new int[0];

  private int size;
  private int innerSize;
  private int freshEntries;
  private boolean doubtful;

  @Override
  void reset(int rows) {
    begin(rows);
    for (int i = 0; i < rows; i++) {
      upper.open(i, 0);
      reciprocal[i] = 1;
      positionOf[i] = i;
      columnOf[i] = i;
    }
    Arrays.fill(weight, 1);
    freshEntries = 0;
  }

  private void begin(int rows) {
    size = rows;
    innerSize = rows;
    doubtful = false;
    lower.clear();
    rowOperations.clear();
    upper.clear();
    reserve();
    for (int i = 0; i < rows; i++) {
      innerOf[i] = i;
      rowOf[i] = i;
    }
  }

  /** Whether making the factors afresh would now pay, or is needed. */
  boolean isStale() {
    int updates = rowOperations.count;
    return doubtful
        || updates >= MOST_UPDATES
        || updates > MOST_UPDATES / 5
            && upper.entries + rowOperations.entries > 2 * (freshEntries + size);
  }

  /**
   * Factorises the matrix that {@link #elimination} was given, and keeps the weights. False if it
   * is singular.
   */
  boolean factorise() {
    begin(size);
    if (!elimination.factorise(lower, upper, reciprocal, positionOf)) {
      return false;
    }
    for (int k = 0; k < size; k++) {
      reciprocal[k] = 1 / reciprocal[k];
      columnOf[positionOf[k]] = k;
    }
    freshEntries = upper.entries + lower.entries;
    return true;
  }

  @Override
  void add(int row, double value, double[] target) {
    work[innerOf[row]] += value;
  }

  @Override
  void finish(double[] target, boolean entering) {
    double[] w = work;
    for (int k = 0; k < lower.count; k++) {
      double entry = w[lower.pivot[k]];
      if (entry != 0) {
        lower.subtract(k, entry, w);
      }
    }
    for (int k = 0; k < rowOperations.count; k++) {
      w[rowOperations.pivot[k]] -= rowOperations.dot(k, w);
    }
    if (entering) {
      System.arraycopy(w, 0, spike, 0, innerSize);
    }
    int[] pivot = upper.pivot;
    for (int k = upper.count - 1; k >= 0; k--) {
      double entry = w[pivot[k]];
      if (entry != 0 && reciprocal[k] != 0) {
        w[pivot[k]] = 0;
        entry *= reciprocal[k];
        upper.subtract(k, entry, w);
        if (positionOf[k] >= 0) {
          target[positionOf[k]] += entry;
        }
      }
    }
  }

  @Override
  void solveTransposed(double[] byPosition, double[] byRow, int first) {
    throughUpper(byPosition);
    throughLower();
    for (int i = 0; i < size; i++) {
      byRow[first + i] = work[innerOf[i]];
    }
    Arrays.fill(work, 0, innerSize, 0);
  }

  /** Sets the work vector to a vector by position times the inverse of U. */
  private void throughUpper(double[] byPosition) {
    for (int k = 0; k < upper.count; k++) {
      if (reciprocal[k] != 0) {
        work[upper.pivot[k]] =
            ((positionOf[k] < 0 ? 0 : byPosition[positionOf[k]]) - upper.dot(k, work))
                * reciprocal[k];
      }
    }
  }

  /** Multiplies the work vector by the inverses of R and L. */
  private void throughLower() {
    for (int k = rowOperations.count - 1; k >= 0; k--) {
      double entry = work[rowOperations.pivot[k]];
      if (entry != 0) {
        rowOperations.subtract(k, entry, work);
      }
    }
    for (int k = lower.count - 1; k >= 0; k--) {
      work[lower.pivot[k]] -= lower.dot(k, work);
    }
  }

  @Override
  void extractRow(int position) {
    int first = columnOf[position];
    work[upper.pivot[first]] = reciprocal[first];
    for (int k = first + 1; k < upper.count; k++) {
      double sum = upper.dot(k, work);
      if (sum != 0) {
        work[upper.pivot[k]] = -sum * reciprocal[k];
      }
    }
    System.arraycopy(work, 0, leaving, 0, innerSize);
    throughLower();
    rowSize = 0;
    for (int k = 0, count = Vectors.above(work, innerSize, NOISE, listed); k < count; k++) {
      rowIndex[rowSize] = rowOf[listed[k]];
      rowValue[rowSize] = work[listed[k]];
      rowSize += rowOf[listed[k]] >= 0 ? 1 : 0;
    }
    Arrays.fill(work, 0, innerSize, 0);
  }

  @Override
  void pivot(int position, double[] column, int[] nonzero, int count) {
    Arrays.fill(products, 0, size, 0);
    for (int k = 0; k < rowSize; k++) {
      work[innerOf[rowIndex[k]]] = rowValue[k];
    }
    finish(products, false);
    updateWeights(position, column, nonzero, count, products);

    int old = columnOf[position];
    int row = upper.pivot[old];
    double oldPivot = 1 / reciprocal[old];
    leaving[row] = 0;
    addRowOperation(row, leaving, -oldPivot);
    double newPivot = spike[row] - rowOperations.dot(rowOperations.count - 1, spike);
    doubtful |=
        !(Math.abs(newPivot - oldPivot * column[position]) < AGREEMENT * Math.abs(newPivot));
    reciprocal[old] = 0;
    upper.end[old] = upper.start[old];
    int[] index = upper.index;
    for (int e = upper.start[old]; e < upper.entries; e++) {
      if (index[e] == row) {
        upper.value[e] = 0;
      }
    }
    spike[row] = 0;
    int entries = Vectors.above(spike, innerSize, 0.01 * NOISE, listed);
    addColumn(row, position, oldPivot * column[position], entries);
    for (int k = 0; k < entries; k++) {
      upper.add(listed[k], spike[listed[k]]);
    }
  }

  private void addRowOperation(int row, double[] multipliers, double factor) {
    int count = Vectors.above(multipliers, innerSize, 0.01 * NOISE / Math.abs(factor), listed);
    rowOperations.open(row, count);
    for (int k = 0; k < count; k++) {
      rowOperations.add(listed[k], factor * multipliers[listed[k]]);
    }
  }

  private void addColumn(int row, int position, double pivot, int room) {
    reserve();
    reciprocal[upper.count] = 1 / pivot;
    positionOf[upper.count] = position;
    columnOf[position] = upper.count;
    upper.open(row, room);
  }

  @Override
  void grow(double[] coefficients) {
    reserve();
    throughUpper(coefficients);
    addRowOperation(innerSize, work, 1);
    throughLower();
    weight[size] = 1 + Vectors.dot(work, work, 0, innerSize);
    Arrays.fill(work, 0, innerSize, 0);
    innerOf[size] = innerSize;
    rowOf[innerSize] = size;
    addColumn(innerSize++, size++, 1, 0);
  }

  @Override
  void shrink(int row, int position) {
    int last = --size;
    rowOf[innerOf[last]] = row;
    rowOf[innerOf[row]] = -1;
    innerOf[row] = innerOf[last];
    positionOf[columnOf[last]] = position;
    positionOf[columnOf[position]] = -1;
    columnOf[position] = columnOf[last];
    weight[position] = weight[last];
  }

  private void reserve() {
    int wanted = Math.max(innerSize, upper.count) + 2 * Vectors.PAD;
    if (wanted > work.length) {
      int room = Vectors.padded(wanted + wanted / 4 + MOST_UPDATES);
      reciprocal = Arrays.copyOf(reciprocal, room);
      positionOf = Arrays.copyOf(positionOf, room);
      columnOf = Arrays.copyOf(columnOf, room);
      innerOf = Arrays.copyOf(innerOf, room);
      rowOf = Arrays.copyOf(rowOf, room);
      work = Arrays.copyOf(work, room);
      spike = Arrays.copyOf(spike, room);
      leaving = Arrays.copyOf(leaving, room);
      listed = Arrays.copyOf(listed, room);
      weight = Arrays.copyOf(weight, room);
      rowIndex = Arrays.copyOf(rowIndex, room);
      rowValue = Arrays.copyOf(rowValue, room);
      products = new double[room];
    }
  }
}
