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

  /** Updates may hold this many times the entries of fresh factors. */
  private static final double FILL = 1.5;

  /** A new pivot that two ways of working it out give less closely than this is not trusted. */
  private static final double AGREEMENT = 1e-8;

  final Markowitz elimination = new Markowitz();

  private final Eliminations lower = new Eliminations();
  private final Etas rowOperations = new Etas();

  /**
   * The columns of U, divided by their pivots: those of the last factorisation, and those that
   * entered since.
   */
  private final Eliminations upper = new Eliminations();

  private final Etas entered = new Etas();

  /**
   * By inner row, of the column of U that has its pivot there: the pivot's reciprocal, and its
   * place among the entered ones, or else -1 and its steps.
   */
  private double[] reciprocal = new double[0];

  private int[] enteredAs = new int[0];
  private int[] firstStep = new int[0];
  private int[] lastStep = new int[0];

  /** By position, the inner row of its pivot; by row, its inner row. */
  private int[] pivotOf = new int[0];

  private int[] innerOf = new int[0];

  /** By entered column: its unknown in a solve. */
  private double[] unknown = new double[0];

  /** By inner row: a vector that is being solved, and zero between solves. */
  private double[] work = new double[0];

  /** By inner row: the entering column before U, and the extracted row after U. */
  private double[] spike = new double[0];

  private double[] leaving = new double[0];
  private double[] products = new double[0];
  private int[] listed = new int[0];

  private int size;
  private int innerSize;
  private int latestRow;
  private boolean doubtful;

  @Override
  void reset(int rows) {
    begin(rows);
    for (int i = 0; i < rows; i++) {
      addPivot(i, i, 1, 0);
    }
    Arrays.fill(weight, 1);
  }

  private void begin(int rows) {
    size = rows;
    innerSize = rows;
    doubtful = false;
    lower.count = 0;
    upper.count = 0;
    rowOperations.clear();
    entered.clear();
    latestRow = -1;
    reserve();
    for (int i = 0; i < rows; i++) {
      innerOf[i] = i;
    }
  }

  /** Whether making the factors afresh would now pay, or is needed. */
  boolean isStale() {
    int updates = rowOperations.count;
    return doubtful
        || updates >= MOST_UPDATES
        || updates > MOST_UPDATES / 5
            && entered.entries + rowOperations.entries > FILL * (lower.count + upper.count + size);
  }

  /**
   * Factorises the matrix that {@link #elimination} was given, and keeps the weights. False if it
   * is singular.
   */
  boolean factorise() {
    begin(size);
    boolean regular = elimination.factorise(lower, upper, this::addPivot);
    lastStep[Math.max(0, latestRow)] = upper.count;
    return regular;
  }

  private void addPivot(int row, int position, double pivot, int step) {
    if (latestRow >= 0) {
      lastStep[latestRow] = step;
    }
    latestRow = row;
    reciprocal[row] = 1 / pivot;
    pivotOf[position] = row;
    enteredAs[row] = -1;
    firstStep[row] = step;
    lastStep[row] = step;
  }

  @Override
  void add(int row, double value, double[] target) {
    work[innerOf[row]] += value;
  }

  @Override
  void finish(double[] target, boolean entering) {
    double[] w = work;
    lower.apply(w, true);
    for (int k = 0; k < rowOperations.count; k++) {
      w[rowOperations.pivot[k]] -= rowOperations.dot(k, w);
    }
    if (entering) {
      System.arraycopy(w, 0, spike, 0, innerSize);
    }
    // Older columns still have entries in the rows that were cleared; what they leave there is
    // dropped.
    for (int k = entered.count - 1; k >= 0; k--) {
      unknown[k] = w[entered.pivot[k]];
      if (unknown[k] != 0) {
        entered.subtract(k, unknown[k], w);
      }
    }
    upper.apply(w, false);
    for (int k = 0; k < entered.count; k++) {
      w[entered.pivot[k]] = unknown[k];
    }
    for (int p = 0; p < size; p++) {
      target[p] += w[pivotOf[p]] * reciprocal[pivotOf[p]];
    }
    Arrays.fill(w, 0, innerSize, 0);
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
    Arrays.fill(unknown, 0, entered.count, 0);
    for (int p = 0; p < size; p++) {
      set(pivotOf[p], byPosition[p]);
    }
    upper.applyTransposedFrom(0, work);
    throughEntered(0);
  }

  private void set(int row, double value) {
    if (enteredAs[row] < 0) {
      work[row] = value * reciprocal[row];
    } else {
      unknown[enteredAs[row]] = value * reciprocal[row];
    }
  }

  private void throughEntered(int first) {
    for (int k = first; k < entered.count; k++) {
      work[entered.pivot[k]] = unknown[k] - entered.dot(k, work);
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
    lower.applyTransposedBackwards(work);
  }

  @Override
  void extractRow(int position) {
    int row = pivotOf[position];
    Arrays.fill(unknown, 0, entered.count, 0);
    set(row, 1);
    if (enteredAs[row] < 0) {
      upper.applyTransposedFrom(lastStep[row], work);
    }
    throughEntered(Math.max(0, enteredAs[row]));
    System.arraycopy(work, 0, leaving, 0, innerSize);
    throughLower();
    int count = 0;
    for (int i = 0; i < size; i++) {
      double entry = work[innerOf[i]];
      rowIndex[count] = i;
      rowValue[count] = entry;
      count += Math.abs(entry) > NOISE ? 1 : 0;
    }
    rowSize = count;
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

    int row = pivotOf[position];
    double oldPivot = 1 / reciprocal[row];
    leaving[row] = 0;
    addRowOperation(row, leaving, -oldPivot);
    double newPivot = spike[row] - rowOperations.dot(rowOperations.count - 1, spike);
    doubtful |=
        !(Math.abs(newPivot - oldPivot * column[position]) < AGREEMENT * Math.abs(newPivot));
    if (enteredAs[row] < 0) {
      upper.cancel(firstStep[row], lastStep[row]);
    } else {
      entered.end[enteredAs[row]] = entered.start[enteredAs[row]];
    }
    spike[row] = 0;
    int entries = Vectors.above(spike, innerSize, 0.01 * NOISE, listed);
    addColumn(row, position, oldPivot * column[position], entries);
    for (int k = 0; k < entries; k++) {
      entered.add(listed[k], spike[listed[k]] * reciprocal[row]);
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
    reciprocal[row] = 1 / pivot;
    pivotOf[position] = row;
    enteredAs[row] = entered.count;
    entered.open(row, room);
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

    addColumn(innerSize++, size++, 1, 0);
  }

  @Override
  void shrink(int row, int position) {
    int last = --size;

    innerOf[row] = innerOf[last];
    pivotOf[position] = pivotOf[last];
    weight[position] = weight[last];
  }

  private void reserve() {
    int wanted = Math.max(innerSize, entered.count) + 2 * Vectors.PAD;
    if (wanted > work.length) {
      int room = Vectors.padded(wanted + wanted / 4 + MOST_UPDATES);
      reciprocal = Arrays.copyOf(reciprocal, room);
      enteredAs = Arrays.copyOf(enteredAs, room);
      firstStep = Arrays.copyOf(firstStep, room);
      lastStep = Arrays.copyOf(lastStep, room);
      pivotOf = Arrays.copyOf(pivotOf, room);
      unknown = new double[room];
      innerOf = Arrays.copyOf(innerOf, room);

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
