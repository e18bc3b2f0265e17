package org.forebay.lp;

import java.util.Arrays;

/**
 * Gaussian elimination of a sparse matrix. Each pivot is the one that can cause the least fill,
 * (its row's other entries) x (its column's), among a few short lines (Markowitz, 1957). Most of a
 * river's basis is triangular, and costs no arithmetic at all.
 */
final class Markowitz {
  /**
   * A pivot is at least this share of the largest entry in its column, unless it causes no fill.
   */
  private static final double THRESHOLD = 0.1;

  private static final double SINGULAR = 1e-12;
  private static final int LINES_SEARCHED = 3;

  /** Is told of each pivot: its row and column, its value, and the first of its steps in U. */
  interface Pivots {
    void add(int row, int column, double pivot, int firstStep);
  }

  /** Lines of the matrix, listed by their number of entries. */
  private static final class Lines {
    int[][] index = new int[0][];
    int[] size = new int[0];
    int[] first = new int[0];
    int[] next = new int[0];
    int[] previous = new int[0];

    void reset(int lines) {
      if (lines >= size.length) {
        int had = index.length;
        index = Arrays.copyOf(index, 2 * lines + 1);
        for (int k = had; k < index.length; k++) {
          index[k] = new int[4];
        }
        size = new int[index.length];
        first = new int[index.length];
        next = new int[index.length];
        previous = new int[index.length];
      }
      Arrays.fill(size, 0, lines, 0);
      Arrays.fill(first, 0, lines + 1, -1);
    }

    void append(int line, int at) {
      if (size[line] == index[line].length) {
        index[line] = Arrays.copyOf(index[line], 2 * size[line]);
      }
      index[line][size[line]++] = at;
    }

    int find(int line, int at) {
      int k = 0;
      while (index[line][k] != at) {
        k++;
      }
      return k;
    }

    void link(int line) {
      next[line] = first[size[line]];
      previous[line] = -1;
      if (next[line] >= 0) {
        previous[next[line]] = line;
      }
      first[size[line]] = line;
    }

    void unlink(int line) {
      if (previous[line] < 0) {
        first[size[line]] = next[line];
      } else {
        next[previous[line]] = next[line];
      }
      if (next[line] >= 0) {
        previous[next[line]] = previous[line];
      }
    }
  }

  private final Lines rows = new Lines();
  private final Lines columns = new Lines();

  /** By column: the values of its entries in rows not yet eliminated. */
  private double[][] values = new double[0][];

  /** Entries that have left their column for U, chained by column. */
  private int[] lastDone = new int[0];

  private int[] doneBefore = new int[64];
  private int[] doneRow = new int[64];
  private double[] doneValue = new double[64];
  private int done;

  /** By row: its place in the column that is being changed, plus 1; else 0. */
  private int[] place = new int[0];

  private int size;
  private int pivotRow;
  private int pivotColumn;
  private long leastFill;

  /** Begins a matrix of zeros. */
  void begin(int lines) {
    size = lines;
    rows.reset(lines);
    columns.reset(lines);
    if (values.length < lines) {
      int had = values.length;
      values = Arrays.copyOf(values, 2 * lines);
      for (int k = had; k < values.length; k++) {
        values[k] = new double[4];
      }
      lastDone = new int[2 * lines];
      place = new int[2 * lines];
    }
    Arrays.fill(lastDone, 0, lines, -1);
    done = 0;
  }

  /** Sets an entry, once. */
  void set(int row, int column, double value) {
    if (columns.size[column] == values[column].length) {
      values[column] = Arrays.copyOf(values[column], 2 * columns.size[column]);
    }
    values[column][columns.size[column]] = value;
    columns.append(column, row);
    rows.append(row, column);
  }

  /**
   * Writes L and U in the order of elimination, each column divided by its pivot. Returns false if
   * the matrix is singular.
   */
  boolean factorise(Eliminations lower, Eliminations upper, Pivots pivots) {
    for (int k = 0; k < size; k++) {
      rows.link(k);
      columns.link(k);
    }
    for (int step = 0; step < size; step++) {
      if (!choose()) {
        return false;
      }
      double pivot = take(pivotColumn, pivotRow);
      pivots.add(pivotRow, pivotColumn, pivot, upper.count);
      for (int k = lastDone[pivotColumn]; k >= 0; k = doneBefore[k]) {
        upper.add(doneRow[k], pivotRow, doneValue[k] / pivot);
      }
      eliminate(lower, pivot);
    }
    return true;
  }

  private boolean choose() {
    leastFill = Long.MAX_VALUE;
    int searched = 0;
    for (int count = 1; count <= size; count++) {
      for (int j = columns.first[count]; j >= 0; j = columns.next[j]) {
        double largest = largest(j);
        for (int k = 0; k < count; k++) {
          consider(j, k, largest);
        }
        if (leastFill < Long.MAX_VALUE
            && (++searched >= LINES_SEARCHED || leastFill <= (count - 1L) * (count - 1))) {
          return true;
        }
      }
      for (int i = rows.first[count]; i >= 0; i = rows.next[i]) {
        for (int k = 0; k < count; k++) {
          int j = rows.index[i][k];
          consider(j, columns.find(j, i), count == 1 ? 0 : largest(j));
        }
        if (leastFill < Long.MAX_VALUE
            && (++searched >= LINES_SEARCHED || leastFill <= (count - 1L) * count)) {
          return true;
        }
      }
    }
    return leastFill < Long.MAX_VALUE;
  }

  private double largest(int column) {
    double largest = 0;
    for (int k = 0; k < columns.size[column]; k++) {
      double entry = Math.abs(values[column][k]);
      largest = entry > largest ? entry : largest;
    }
    return largest;
  }

  private void consider(int column, int entry, double largest) {
    int row = columns.index[column][entry];
    long fill = (rows.size[row] - 1L) * (columns.size[column] - 1);
    double value = Math.abs(values[column][entry]);
    if (fill < leastFill && value > SINGULAR && value >= THRESHOLD * largest) {
      leastFill = fill;
      pivotRow = row;
      pivotColumn = column;
    }
  }

  /** Unlists a column, and takes out its entry in a row. */
  private double take(int column, int row) {
    columns.unlink(column);
    int k = columns.find(column, row);
    int last = --columns.size[column];
    double value = values[column][k];
    values[column][k] = values[column][last];
    columns.index[column][k] = columns.index[column][last];
    return value;
  }

  private void eliminate(Eliminations lower, double pivot) {
    int below = columns.size[pivotColumn];
    int[] belowRows = columns.index[pivotColumn];
    rows.unlink(pivotRow);

    for (int k = 0; k < below; k++) {
      int i = belowRows[k];
      values[pivotColumn][k] /= pivot;
      lower.add(i, pivotRow, values[pivotColumn][k]);
      rows.unlink(i);
      int at = rows.find(i, pivotColumn);
      rows.index[i][at] = rows.index[i][--rows.size[i]];
    }
    for (int k = 0; k < rows.size[pivotRow]; k++) {
      int j = rows.index[pivotRow][k];
      if (j != pivotColumn) {
        double entry = take(j, pivotRow);
        keep(j, entry);
        if (below > 0) {
          subtractPivotColumn(j, entry);
        }
        columns.link(j);
      }
    }
    for (int k = 0; k < below; k++) {
      rows.link(belowRows[k]);
    }
  }

  private void keep(int column, double entry) {
    if (done == doneRow.length) {
      doneRow = Arrays.copyOf(doneRow, 2 * done);
      doneValue = Arrays.copyOf(doneValue, 2 * done);
      doneBefore = Arrays.copyOf(doneBefore, 2 * done);
    }
    doneRow[done] = pivotRow;
    doneValue[done] = entry;
    doneBefore[done] = lastDone[column];
    lastDone[column] = done++;
  }

  private void subtractPivotColumn(int column, double factor) {
    int had = columns.size[column];
    for (int k = 0; k < had; k++) {
      place[columns.index[column][k]] = k + 1;
    }
    for (int k = 0; k < columns.size[pivotColumn]; k++) {
      int i = columns.index[pivotColumn][k];
      double change = -factor * values[pivotColumn][k];
      if (place[i] > 0) {
        values[column][place[i] - 1] += change;
      } else {
        set(i, column, change);
      }
    }
    for (int k = 0; k < had; k++) {
      place[columns.index[column][k]] = 0;
    }
  }
}
