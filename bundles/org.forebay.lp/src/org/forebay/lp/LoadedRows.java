package org.forebay.lp;

import java.util.Arrays;

/** The rows of families that a solver holds, scaled like the program's own. */
public final class LoadedRows {
  int size;
  int[] family = new int[0];
  int[] id = new int[0];
  int[] from = new int[0];
  int[] width = new int[0];
  double[] scale = new double[0];
  double[][] coefficients = new double[0][];

  /** By row: the columns in which it has an entry, and their number. */
  int[][] columns = new int[0][];

  int[] entries = new int[0];
  private double[] scratch = new double[0];

  /** How many there are. */
  public int size() {
    return size;
  }

  /** The family of the row at an index, by its place among those given to the solver. */
  public int family(int index) {
    return family[index];
  }

  /** The id of the row at an index. */
  public int id(int index) {
    return id[index];
  }

  boolean contains(int rowFamily, int rowId) {
    for (int k = 0; k < size; k++) {
      if (id[k] == rowId && family[k] == rowFamily) {
        return true;
      }
    }
    return false;
  }

  /** Appends a row and returns its index. */
  int add(Program program, RowFamily source, int rowFamily, int rowId) {
    reserve(program);
    int k = size++;
    family[k] = rowFamily;
    id[k] = rowId;
    int first = source.firstColumn(rowId);
    int count = source.coefficients(rowId, scratch);
    from[k] = first;
    width[k] = count;
    if (coefficients[k].length < Vectors.padded(count)) {
      coefficients[k] = new double[Vectors.padded(count)];
      columns[k] = new int[Vectors.padded(count)];
    }
    double[] row = coefficients[k];
    double largest = 0;
    for (int c = 0; c < count; c++) {
      row[c] = scratch[c] * program.columnScale[first + c];
      double magnitude = Math.abs(row[c]);
      largest = magnitude > largest ? magnitude : largest;
    }
    double factor = 1 / Program.powerOfTwo(largest);
    scale[k] = factor;
    for (int c = 0; c < count; c++) {
      row[c] *= factor;
    }
    Arrays.fill(row, count, Vectors.padded(count), 0);
    entries[k] = Vectors.above(row, count, 0, columns[k]);
    for (int e = 0; e < entries[k]; e++) {
      columns[k][e] += first;
    }
    return k;
  }

  /** Removes a row; the last one takes its index. */
  void remove(int index) {
    int last = --size;
    double[] spare = coefficients[index];
    coefficients[index] = coefficients[last];
    coefficients[last] = spare;
    int[] spareColumns = columns[index];
    columns[index] = columns[last];
    columns[last] = spareColumns;
    entries[index] = entries[last];
    family[index] = family[last];
    id[index] = id[last];
    from[index] = from[last];
    width[index] = width[last];
    scale[index] = scale[last];
  }

  double coefficient(int index, int column) {
    int c = column - from[index];
    return c >= 0 && c < width[index] ? coefficients[index][c] : 0;
  }

  /** The left-hand side at scaled values, which are finite up to the padding. */
  double activity(int index, double[] x) {
    if (!isSparse(index)) {
      return Vectors.dot(coefficients[index], x, from[index], width[index]);
    }
    double sum = 0;
    for (int e = 0; e < entries[index]; e++) {
      int j = columns[index][e];
      sum += coefficients[index][j - from[index]] * x[j];
    }
    return sum;
  }

  /** Adds a multiple of a row to a vector by column. */
  void addTo(int index, double factor, double[] target) {
    if (!isSparse(index)) {
      Vectors.addScaled(factor, coefficients[index], 0, target, from[index], width[index]);
      return;
    }
    for (int e = 0; e < entries[index]; e++) {
      int j = columns[index][e];
      target[j] += factor * coefficients[index][j - from[index]];
    }
  }

  private boolean isSparse(int index) {
    return Vectors.PAD * entries[index] < width[index];
  }

  private void reserve(Program program) {
    if (scratch.length < program.columns) {
      scratch = new double[program.columns];
    }
    if (size == id.length) {
      int capacity = 2 * size + 8;
      family = Arrays.copyOf(family, capacity);
      id = Arrays.copyOf(id, capacity);
      from = Arrays.copyOf(from, capacity);
      width = Arrays.copyOf(width, capacity);
      scale = Arrays.copyOf(scale, capacity);
      entries = Arrays.copyOf(entries, capacity);
      columns = Arrays.copyOf(columns, capacity);
      Arrays.fill(columns, size, capacity, new int[0]);
      coefficients = Arrays.copyOf(coefficients, capacity);
      Arrays.fill(coefficients, size, capacity, new double[0]);
    }
  }
}
