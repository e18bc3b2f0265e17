package org.forebay.lp;

import java.util.Arrays;
import java.util.List;

/**
 * Minimise a sum of {@link Curve}s, one for each column, subject to equality rows. Immutable, so
 * threads share it. It is stored scaled by powers of two, which round nothing: columns and the
 * objective by their stated sizes, each row by its largest coefficient.
 */
public final class Program {
  final int rows;
  final int columns;
  final double costScale;
  final double[] columnScale;
  final double[] rowScale;
  final double[] rightHandSide;
  final Sparse byColumn;
  final Sparse byRow;
  final Pieces pieces;
  final List<Curve> costs;

  /** By column, the slope that breaks ties; and the pieces with those slopes added. */
  final double[] lean;

  final Pieces leaning;

  /** A matrix by lines: line k has entries {@code start[k]} to {@code start[k + 1] - 1}. */
  record Sparse(int[] start, int[] index, double[] value) {}

  Program(
      List<Curve> costs,
      List<Double> sizes,
      List<Double> leans,
      List<Double> rightHandSides,
      List<ProgramBuilder.Entry> entries,
      double costSize) {
    this.costs = List.copyOf(costs);
    rows = rightHandSides.size();
    columns = costs.size();
    costScale = powerOfTwo(costSize);
    columnScale = new double[columns];
    for (int j = 0; j < columns; j++) {
      columnScale[j] = powerOfTwo(sizes.get(j));
    }
    rowScale = new double[rows];
    for (ProgramBuilder.Entry entry : entries) {
      double size = Math.abs(entry.value()) * columnScale[entry.column()];
      rowScale[entry.row()] = Math.max(rowScale[entry.row()], size);
    }
    rightHandSide = new double[rows];
    for (int i = 0; i < rows; i++) {
      rowScale[i] = 1 / powerOfTwo(rowScale[i]);
      rightHandSide[i] = rightHandSides.get(i) * rowScale[i];
    }
    byColumn = compress(entries, columns, true);
    byRow = compress(entries, rows, false);
    pieces = new Pieces(this.costs, columnScale, costScale);
    lean = new double[columns];
    for (int j = 0; j < columns; j++) {
      lean[j] = leans.get(j) * columnScale[j] / costScale;
    }
    leaning = new Pieces(pieces, lean);
  }

  /** The number of equality rows. */
  public int rows() {
    return rows;
  }

  /** The number of columns. */
  public int columns() {
    return columns;
  }

  static double powerOfTwo(double size) {
    return size > 0 && size < Double.MAX_VALUE ? Math.scalb(1.0, Math.getExponent(size)) : 1;
  }

  private Sparse compress(List<ProgramBuilder.Entry> entries, int lines, boolean columnWise) {
    int[] start = new int[lines + 1];
    for (ProgramBuilder.Entry entry : entries) {
      start[(columnWise ? entry.column() : entry.row()) + 1]++;
    }
    for (int k = 0; k < lines; k++) {
      start[k + 1] += start[k];
    }
    int[] next = Arrays.copyOf(start, lines);
    int[] index = new int[entries.size()];
    double[] value = new double[entries.size()];
    for (ProgramBuilder.Entry entry : entries) {
      int place = next[columnWise ? entry.column() : entry.row()]++;
      index[place] = columnWise ? entry.row() : entry.column();
      value[place] = entry.value() * columnScale[entry.column()] * rowScale[entry.row()];
    }
    return new Sparse(start, index, value);
  }
}
