package org.forebay.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Minimise a sum of {@link Curve}s, one for each column, subject to equality rows. Immutable, so
 * threads share it. It is stored scaled by powers of two, which round nothing: columns and the
 * objective by their stated sizes, each row by its largest coefficient.
 */
public final class Program {
  /** Stands for the size of a column that holds a cost. */
  static final double COST_SIZED = -1;

  /** The ratio of a coarser program's cost scale to this one's. */
  private static final double COARSER = 0x1p12;

  private static final int MANY = 56;
  private static final double[] NONE = {};

  final int rows;
  final int columns;
  final double costScale;
  final double[] columnScale;
  final double[] rowScale;
  final double[] rightHandSide;
  final Sparse byColumn;
  final Sparse byRow;

  /** By row: its entries from the first to the last, if they are many and close; else none. */
  final double[][] denseRow;

  final int[] firstColumn;

  final Pieces pieces;
  final List<Curve> costs;

  /** By column, the slope that breaks ties; and the pieces with those slopes added. */
  final double[] lean;

  final Pieces leaning;

  private final int[] costColumns;
  private final double[] sizes;
  private final double[] leans;
  private final double dearest;
  private volatile @Nullable Program coarser;

  /** A matrix by lines: line k has entries {@code start[k]} to {@code start[k + 1] - 1}. */
  record Sparse(int[] start, int[] index, double[] value) {}

  Program(
      List<Curve> costs,
      double[] sizes,
      double[] leans,
      double[] rightHandSides,
      List<ProgramBuilder.Entry> entries,
      double costSize,
      double dearest) {
    this.costs = List.copyOf(costs);
    this.sizes = sizes;
    this.leans = leans;
    this.dearest = dearest;
    rows = rightHandSides.length;
    columns = costs.size();
    costScale = powerOfTwo(costSize);
    costColumns = IntStream.range(0, columns).filter(j -> sizes[j] == COST_SIZED).toArray();
    columnScale = new double[columns];
    for (int j = 0; j < columns; j++) {
      columnScale[j] = sizes[j] == COST_SIZED ? costScale : powerOfTwo(sizes[j]);
    }
    rowScale = new double[rows];
    for (ProgramBuilder.Entry entry : entries) {
      double size = Math.abs(entry.value()) * columnScale[entry.column()];
      rowScale[entry.row()] = Math.max(rowScale[entry.row()], size);
    }
    rightHandSide = new double[rows];
    for (int i = 0; i < rows; i++) {
      rowScale[i] = 1 / powerOfTwo(rowScale[i]);
      rightHandSide[i] = rightHandSides[i] * rowScale[i];
    }
    byColumn = compress(entries, columns, true);
    byRow = compress(entries, rows, false);
    denseRow = new double[rows][];
    firstColumn = new int[rows];
    Arrays.setAll(denseRow, this::writeOut);
    pieces = new Pieces(this.costs, columnScale, costScale);
    lean = new double[columns];
    for (int j = 0; j < columns; j++) {
      lean[j] = leans[j] * columnScale[j] / costScale;
    }
    leaning = new Pieces(pieces, lean);
  }

  private Program(Program other, List<Curve> costs, int from, int to) {
    this.costs = costs;
    sizes = other.sizes;
    leans = other.leans;
    dearest = other.dearest;
    rows = other.rows;
    columns = other.columns;
    costScale = other.costScale;
    costColumns = other.costColumns;
    columnScale = other.columnScale;
    rowScale = other.rowScale;
    rightHandSide = other.rightHandSide;
    byColumn = other.byColumn;
    byRow = other.byRow;
    denseRow = other.denseRow;
    firstColumn = other.firstColumn;
    lean = other.lean;
    pieces = new Pieces(costs, columnScale, costScale, other.pieces, from, to);
    leaning = new Pieces(pieces, lean);
  }

  /** The same rows, where some columns from one on have other costs. */
  public Program withCosts(int first, int count, BiFunction<Curve, Integer, Curve> change) {
    List<Curve> changed = new ArrayList<>(costs);
    for (int k = 0; k < count; k++) {
      changed.set(first + k, change.apply(costs.get(first + k), k));
    }
    return new Program(this, changed, first, first + count);
  }

  /** The number of equality rows. */
  public int rows() {
    return rows;
  }

  /** The number of columns. */
  public int columns() {
    return columns;
  }

  /** Whether another program differs from this in costs, bounds and right-hand sides at most. */
  boolean hasRowsOf(Program other) {
    return costScale == other.costScale
        && Arrays.equals(columnScale, other.columnScale)
        && Arrays.equals(rowScale, other.rowScale)
        && Arrays.equals(byRow.start(), other.byRow.start())
        && Arrays.equals(byRow.index(), other.byRow.index())
        && Arrays.equals(byRow.value(), other.byRow.value());
  }

  /** What some values of the columns from one to before another cost. */
  public double cost(double[] values, int from, int to) {
    double cost = 0;
    for (int j = from; j < to; j++) {
      cost += costs.get(j).value(values[j]);
    }
    return cost;
  }

  /**
   * The share of the objective by which a bound may be too high, because duals offer more for a
   * column of costs than it costs. Such a column may be as large as the objective, at any scale.
   */
  double overpaid(Pieces priced, double[] slopes) {
    double share = 0;
    for (int j : costColumns) {
      share += Math.max(0, slopes[j] - priced.z[priced.first[j + 1] - 1]);
    }
    return share;
  }

  /** The same program, scaled for a larger objective; null if it can have no larger one. */
  @Nullable
  Program coarser() {
    if (coarser == null && dearest > 4 * costScale) {
      List<ProgramBuilder.Entry> entries = new ArrayList<>();
      for (int j = 0; j < columns; j++) {
        for (int k = byColumn.start()[j]; k < byColumn.start()[j + 1]; k++) {
          int i = byColumn.index()[k];
          entries.add(
              new ProgramBuilder.Entry(i, j, byColumn.value()[k] / columnScale[j] / rowScale[i]));
        }
      }
      double[] given = new double[rows];
      Arrays.setAll(given, i -> rightHandSide[i] / rowScale[i]);
      coarser =
          new Program(
              costs, sizes, leans, given, entries, Math.min(dearest, COARSER * costScale), dearest);
    }
    return coarser;
  }

  private double[] writeOut(int row) {
    int from = byRow.start()[row];
    int to = byRow.start()[row + 1];
    int first = columns;
    int last = 0;
    for (int k = from; k < to; k++) {
      first = Math.min(first, byRow.index()[k]);
      last = Math.max(last, byRow.index()[k]);
    }
    if (to - from < MANY || last - first > 4 * (to - from)) {
      return NONE;
    }
    firstColumn[row] = first;
    double[] dense = new double[Vectors.padded(last - first + 1)];
    for (int k = from; k < to; k++) {
      dense[byRow.index()[k] - first] += byRow.value()[k];
    }
    return dense;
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
