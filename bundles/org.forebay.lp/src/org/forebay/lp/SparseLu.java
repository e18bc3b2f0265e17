package org.forebay.lp;

import java.util.Arrays;

/**
 * The basis as sparse factors L, R and U, with the update of Forrest and Tomlin (1972). An entering
 * column, multiplied by the inverses of L and R, becomes the last column of U. That leaves one row
 * of U out of line, and a new row operation in R clears it.
 *
 * <p>An added row is cleared by such an operation too. A removed row stays in the factors, unseen,
 * until they are next made afresh. So rows and positions have inner numbers, apart from the
 * caller's. Fresh factors number the rows in the order of their pivots.
 *
 * <p>A column is still nearly empty after L and R, and a row after U. Those halves of a solve visit
 * only the entries that they reach (Gilbert and Peierls, 1988); the other halves walk all of a
 * factor.
 */
final class SparseLu extends Factorisation {
  private static final int MOST_UPDATES = 200;

  /** Factorising costs as much as this many pivots spend on as many entries of updates. */
  private static final int FACTORISING = 70;

  /** A new pivot that two ways of working it out give less closely than this is not trusted. */
  private static final double AGREEMENT = 1e-8;

  /** Smaller entries are left out of an update. */
  private static final double DUST = 0.01 * NOISE;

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
   * place among the entered ones, or else -1 and its first step.
   */
  private double[] reciprocal = new double[0];

  private int[] enteredAs = new int[0];
  private int[] firstStep = new int[0];

  /** By position, the inner row of its pivot; by row, its inner row. */
  private int[] pivotOf = new int[0];

  private int[] innerOf = new int[0];

  /** By entered column: its unknown in a solve. */
  private double[] unknown = new double[0];

  private double[] otherUnknown = new double[0];

  /** By inner row: a vector that is being solved, zero between solves, and where it has entries. */
  private double[] work = new double[0];

  private final Marks marks = new Marks();

  /** The inner rows whose column of U has left, and no rows. */
  private final Marks cleared = new Marks();

  private final Marks none = new Marks();

  /** By inner row: the extracted row, and then the inverse times it, which the weights need. */
  private double[] extracted = new double[0];

  private double[] products = new double[0];

  /** The entries of the entering column before U, and of the extracted row after U. */
  private int[] spikeIndex = new int[0];

  private double[] spikeValue = new double[0];
  private int spikeSize;
  private int[] leavingIndex = new int[0];
  private double[] leavingValue = new double[0];
  private int leavingSize;

  private int size;
  private int innerSize;
  private int pivots;
  private boolean doubtful;

  /** The entries of updates, summed over the pivots since the last factorisation. */
  private long spent;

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
    spent = 0;
    lower.clear();
    upper.clear();
    cleared.clear();
    rowOperations.clear();
    entered.clear();
    pivots = 0;
    reserve();
  }

  /** Whether making the factors afresh would now pay, or is needed. */
  boolean isStale() {
    return doubtful
        || rowOperations.count >= MOST_UPDATES
        || spent > (long) FACTORISING * (lower.count + upper.count + size);
  }

  /**
   * Factorises the matrix that {@link #elimination} was given, and keeps the weights. False if it
   * is singular.
   */
  boolean factorise() {
    begin(size);
    if (!elimination.factorise(lower, upper, this::addPivot)) {
      reset(size);
      return false;
    }
    firstStep[size] = upper.count;
    lower.arrange(innerOf, size);
    upper.arrange(innerOf, size);
    return true;
  }

  private void addPivot(int row, int position, double pivot, int step) {
    int inner = pivots++;
    innerOf[row] = inner;
    reciprocal[inner] = 1 / pivot;
    pivotOf[position] = inner;
    enteredAs[inner] = -1;
    firstStep[inner] = step;
    firstStep[inner + 1] = step;
  }

  @Override
  void add(int row, double value, double[] target) {
    work[innerOf[row]] += value;
    marks.add(innerOf[row]);
  }

  /** An entering column is solved together with the extracted row. */
  @Override
  void finish(double[] target, boolean entering) {
    double[] w = work;
    lower.spread(w, marks, none);
    for (int k = 0; k < rowOperations.count; k++) {
      double change = rowOperations.dot(k, w);
      if (change != 0) {
        w[rowOperations.pivot[k]] -= change;
        marks.add(rowOperations.pivot[k]);
      }
    }
    if (entering) {
      spikeSize = marks.take(w, spikeIndex, spikeValue);
    }
    marks.clear();
    backThroughEntered(w, unknown);
    if (entering) {
      lower.forwards(extracted, false);
      for (int k = 0; k < rowOperations.count; k++) {
        extracted[rowOperations.pivot[k]] -= rowOperations.dot(k, extracted);
      }
      backThroughEntered(extracted, otherUnknown);
      upper.backwards(w, extracted);
    } else {
      upper.backwards(w, false);
    }
    for (int k = 0; k < entered.count; k++) {
      w[entered.pivot[k]] = unknown[k];
    }
    if (entering) {
      for (int k = 0; k < entered.count; k++) {
        extracted[entered.pivot[k]] = otherUnknown[k];
      }
      for (int p = 0; p < size; p++) {
        int row = pivotOf[p];
        target[p] += w[row] * reciprocal[row];
        products[p] = extracted[row] * reciprocal[row];
      }
    } else {
      for (int p = 0; p < size; p++) {
        target[p] += w[pivotOf[p]] * reciprocal[pivotOf[p]];
      }
    }
    Arrays.fill(w, 0, innerSize, 0);
  }

  /**
   * Older columns still have entries in the rows that were cleared; what they leave there is
   * dropped.
   */
  private void backThroughEntered(double[] vector, double[] unknowns) {
    for (int k = entered.count - 1; k >= 0; k--) {
      unknowns[k] = vector[entered.pivot[k]];
      if (unknowns[k] != 0) {
        entered.subtract(k, unknowns[k], vector);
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
    Arrays.fill(unknown, 0, entered.count, 0);
    for (int p = 0; p < size; p++) {
      set(pivotOf[p], byPosition[p]);
    }
    upper.forwards(work, true);
    throughEntered(0);
    marks.clear();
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
      marks.add(entered.pivot[k]);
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
    lower.backwards(work, true);
  }

  @Override
  void extractRow(int position) {
    int row = pivotOf[position];
    Arrays.fill(unknown, 0, entered.count, 0);
    set(row, 1);
    if (enteredAs[row] < 0) {
      marks.add(row);
      upper.spread(work, marks, cleared);
    }
    throughEntered(Math.max(0, enteredAs[row]));
    leavingSize = marks.take(work, leavingIndex, leavingValue);
    throughLower();
    int count = 0;
    for (int i = 0; i < size; i++) {
      double entry = work[innerOf[i]];
      rowIndex[count] = i;
      rowValue[count] = entry;
      count += Math.abs(entry) > NOISE ? 1 : 0;
    }
    rowSize = count;
    double[] spare = extracted;
    extracted = work;
    work = spare;
    Arrays.fill(work, 0, innerSize, 0);
  }

  @Override
  void pivot(int position, double[] column, int[] nonzero, int count) {
    updateWeights(position, column, nonzero, count, products);
    spent += entered.entries + rowOperations.entries;
    int row = pivotOf[position];
    double oldPivot = 1 / reciprocal[row];
    rowOperations.open(row, leavingSize);
    for (int k = 0; k < leavingSize; k++) {
      if (leavingIndex[k] != row && Math.abs(oldPivot * leavingValue[k]) > DUST) {
        rowOperations.add(leavingIndex[k], -oldPivot * leavingValue[k]);
      }
    }
    if (enteredAs[row] < 0) {
      upper.cancel(firstStep[row], firstStep[row + 1]);
      cleared.add(row);
    } else {
      entered.end[enteredAs[row]] = entered.start[enteredAs[row]];
    }
    addColumn(row, position, oldPivot * column[position], spikeSize);
    for (int k = 0; k < spikeSize; k++) {
      work[spikeIndex[k]] = spikeValue[k];
      if (spikeIndex[k] != row && Math.abs(spikeValue[k]) > DUST) {
        entered.add(spikeIndex[k], spikeValue[k] * reciprocal[row]);
      }
    }
    double newPivot = work[row] - rowOperations.dot(rowOperations.count - 1, work);
    doubtful |=
        !(Math.abs(newPivot - oldPivot * column[position]) < AGREEMENT * Math.abs(newPivot));
    for (int k = 0; k < spikeSize; k++) {
      work[spikeIndex[k]] = 0;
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
    int count = Vectors.above(work, innerSize, DUST, spikeIndex);
    rowOperations.open(innerSize, count);
    for (int k = 0; k < count; k++) {
      rowOperations.add(spikeIndex[k], work[spikeIndex[k]]);
    }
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
      pivotOf = Arrays.copyOf(pivotOf, room);
      unknown = new double[room];
      innerOf = Arrays.copyOf(innerOf, room);

      work = Arrays.copyOf(work, room);
      otherUnknown = new double[room];
      extracted = Arrays.copyOf(extracted, room);
      spikeIndex = Arrays.copyOf(spikeIndex, room);
      spikeValue = Arrays.copyOf(spikeValue, room);
      leavingIndex = Arrays.copyOf(leavingIndex, room);
      leavingValue = Arrays.copyOf(leavingValue, room);
      marks.reserve(room);
      cleared.reserve(room);
      none.reserve(room);
      weight = Arrays.copyOf(weight, room);
      rowIndex = Arrays.copyOf(rowIndex, room);
      rowValue = Arrays.copyOf(rowValue, room);
      products = new double[room];
    }
  }
}
