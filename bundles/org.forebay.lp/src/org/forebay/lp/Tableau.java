package org.forebay.lp;

import java.util.Arrays;

/**
 * The state of the simplex method, in scaled units. Variables are the columns, then a logical
 * variable for each row. Every variable sits on a piece of its slope graph, with z = duals x its
 * column as the slope: that is dual feasibility. A basic variable's value follows from the rows and
 * may lie off its piece; the method ends when none does.
 */
final class Tableau {
  private static final double QUADRATIC_TOLERANCE = 1e-9;

  /** Programs with more rows than this get sparse factors. */
  static final int MOST_DENSE_ROWS = 300;

  private final DenseInverse dense = new DenseInverse();
  private final SparseLu sparse = new SparseLu();
  private final int mostDenseRows;

  Factorisation inverse = dense;
  final LoadedRows loaded = new LoadedRows();
  Program program = new ProgramBuilder().build(1);

  /** The program's own pieces, or its leaning ones. */
  Pieces pieces = program.pieces;

  int columns;

  /** Equality rows plus loaded rows. */
  int rows;

  /** By variable: its piece, its slope, its value if not basic, and its position or -1. */
  int[] piece = new int[0];

  double[] z = new double[0];
  double[] x = new double[0];
  int[] position = new int[0];

  /** By variable: the least and the greatest slope on its piece. */
  double[] floor = new double[0];

  double[] ceiling = new double[0];

  /** By position: the basic variable, its value, and the values that its piece allows. */
  int[] basic = new int[0];

  double[] value = new double[0];
  double[] low = new double[0];
  double[] high = new double[0];

  /** By row: the right-hand side, and changes to it that {@link #settle} has yet to apply. */
  double[] rightHandSide = new double[0];

  double[] pending = new double[0];

  /** By position: the result of {@link #transform}. */
  double[] column = new double[0];

  /** The positions where {@link #column} is more than noise. */
  int[] nonzero = new int[0];

  int nonzeros;

  /** Room for a list of rows or positions. */
  int[] listed = new int[0];

  /** By variable: the result of {@link #pivotRow}. */
  double[] alpha = new double[0];

  Tableau(int mostDenseRows) {
    this.mostDenseRows = mostDenseRows;
  }

  /**
   * Takes a program, with its right-hand sides, to which about so many rows may be added. Call
   * {@link #clear} before use.
   */
  void load(Program next, int furtherRows, boolean leaning) {
    pieces = leaning ? next.leaning : next.pieces;
    program = next;
    columns = next.columns;
    rows = next.rows;
    inverse = rows + furtherRows > mostDenseRows ? sparse : dense;
    reserve();
    System.arraycopy(next.rightHandSide, 0, rightHandSide, 0, rows);
  }

  boolean leans() {
    return pieces == program.leaning;
  }

  /** Drops the loaded rows and makes every logical variable basic. Values are left undefined. */
  void clear() {
    loaded.size = 0;
    makeLogicalsBasic();
  }

  /** The same, with the rows of a basis loaded. */
  void clear(Basis basis, RowFamily[] families) {
    loaded.size = 0;
    for (int k = 0; k < basis.id.length; k++) {
      loaded.add(program, families[basis.family[k]], basis.family[k], basis.id[k]);
    }
    makeLogicalsBasic();
    for (int k = 0; k < loaded.size; k++) {
      rightHandSide[program.rows + k] =
          families[basis.family[k]].bound(basis.id[k]) * loaded.scale[k];
    }
  }

  private void makeLogicalsBasic() {
    rows = program.rows + loaded.size;
    reserve();
    inverse.reset(rows);
    Arrays.fill(z, 0);
    Arrays.fill(x, 0);
    Arrays.fill(pending, 0);
    Arrays.fill(value, 0);
    Arrays.fill(position, 0, columns, -1);
    for (int i = 0; i < rows; i++) {
      setPiece(columns + i, i < program.rows ? Pieces.FIXED : Pieces.SLACK);
      seat(columns + i, i);
    }
  }

  void setPiece(int variable, int to) {
    piece[variable] = to;
    floor[variable] = pieces.z[to];
    ceiling[variable] = pieces.z[to + 1];
  }

  /** Records a variable as basic at a position, with the values that its piece allows. */
  void seat(int variable, int at) {
    int p = piece[variable];
    basic[at] = variable;
    position[variable] = at;
    low[at] = pieces.x[p];
    high[at] = pieces.x[p + 1];
    if (pieces.slanted(p)) {
      double centre = pieces.position(p, z[variable]);
      double slack = QUADRATIC_TOLERANCE + 1e-15 * Math.abs(z[variable]) * pieces.rate[p];
      low[at] = Math.max(low[at], centre - slack);
      high[at] = Math.min(high[at], centre + slack);
    }
  }

  /** Moves a variable that is not basic; {@link #settle} passes the change on to the basic ones. */
  void move(int variable, double to) {
    double change = to - x[variable];
    x[variable] = to;
    if (variable >= columns) {
      pending[variable - columns] -= change;
      return;
    }
    Program.Sparse matrix = program.byColumn;
    for (int k = matrix.start()[variable]; k < matrix.start()[variable + 1]; k++) {
      pending[matrix.index()[k]] -= change * matrix.value()[k];
    }
    for (int k = 0; k < loaded.size; k++) {
      pending[program.rows + k] -= change * loaded.coefficient(k, variable);
    }
  }

  void setRightHandSide(int row, double to) {
    pending[row] += to - rightHandSide[row];
    rightHandSide[row] = to;
  }

  /** Applies the pending changes to the basic values. */
  void settle() {
    int count = Vectors.above(pending, rows, 0, listed);
    for (int k = 0; k < count; k++) {
      int row = listed[k];
      inverse.add(row, pending[row], value);
      pending[row] = 0;
    }
    if (count > 0) {
      inverse.finish(value, false);
    }
  }

  boolean isSparse() {
    return inverse == sparse;
  }

  /** Makes sparse factors afresh if they are stale; false if the basis turns out singular. */
  boolean refresh() {
    return !isSparse() || !sparse.isStale() || factorise();
  }

  /** Makes sparse factors of the basis as it stands; false if it is singular. */
  boolean factorise() {
    Markowitz matrix = sparse.elimination;
    matrix.begin(rows);
    Program.Sparse own = program.byColumn;
    for (int p = 0; p < rows; p++) {
      int j = basic[p];
      if (j >= columns) {
        matrix.set(j - columns, p, 1);
        continue;
      }
      for (int k = own.start()[j]; k < own.start()[j + 1]; k++) {
        matrix.set(own.index()[k], p, own.value()[k]);
      }
    }
    for (int k = 0; k < loaded.size; k++) {
      for (int e = 0; e < loaded.entries[k]; e++) {
        int j = loaded.columns[k][e];
        if (position[j] >= 0) {
          matrix.set(program.rows + k, position[j], loaded.coefficient(k, j));
        }
      }
    }
    return sparse.factorise();
  }

  /** Copies the basic values into {@link #x}. */
  void spread() {
    for (int p = 0; p < rows; p++) {
      x[basic[p]] = value[p];
    }
  }

  /** Sets {@link #column} to the inverse times a variable's column. */
  void transform(int variable) {
    Arrays.fill(column, 0, Vectors.padded(rows), 0);
    if (variable >= columns) {
      inverse.add(variable - columns, 1, column);
    } else {
      addTransformed(variable);
    }
    inverse.finish(column, true);
    nonzeros = Vectors.above(column, rows, Factorisation.NOISE, nonzero);
  }

  /** Makes the variable last transformed basic in the row last extracted, in the inverse alone. */
  void pivot(int at) {
    inverse.pivot(at, column, nonzero, nonzeros);
  }

  private void addTransformed(int variable) {
    Program.Sparse matrix = program.byColumn;
    for (int k = matrix.start()[variable]; k < matrix.start()[variable + 1]; k++) {
      inverse.add(matrix.index()[k], matrix.value()[k], column);
    }
    for (int k = 0; k < loaded.size; k++) {
      double coefficient = loaded.coefficient(k, variable);
      if (coefficient != 0) {
        inverse.add(program.rows + k, coefficient, column);
      }
    }
  }

  /** Sets {@link #alpha} to {@code sign} times a position's row of the tableau. */
  void pivotRow(int at, double sign) {
    inverse.extractRow(at);
    Arrays.fill(alpha, 0, Vectors.padded(columns + rows), 0);
    for (int k = 0; k < inverse.rowSize; k++) {
      int row = inverse.rowIndex[k];
      double factor = sign * inverse.rowValue[k];
      alpha[columns + row] = factor;
      addRow(row, factor, alpha);
    }
  }

  /** Adds a multiple of a row to a vector by column. */
  void addRow(int row, double factor, double[] target) {
    if (row >= program.rows) {
      loaded.addTo(row - program.rows, factor, target);
    } else if (program.denseRow[row].length > 0) {
      double[] dense = program.denseRow[row];
      Vectors.addScaled(factor, dense, 0, target, program.firstColumn[row], dense.length);
    } else {
      Program.Sparse matrix = program.byRow;
      int[] index = matrix.index();
      double[] entry = matrix.value();
      for (int k = matrix.start()[row], end = matrix.start()[row + 1]; k < end; k++) {
        target[index[k]] += factor * entry[k];
      }
    }
  }

  /** The right-hand side of a row less its terms in the columns, at {@link #x}. */
  double shortfall(int row) {
    if (row >= program.rows) {
      return rightHandSide[row] - loaded.activity(row - program.rows, x);
    }
    Program.Sparse matrix = program.byRow;
    int[] index = matrix.index();
    double[] entry = matrix.value();
    double rest = rightHandSide[row];
    for (int k = matrix.start()[row], end = matrix.start()[row + 1]; k < end; k++) {
      rest -= entry[k] * x[index[k]];
    }
    return rest;
  }

  /**
   * Loads a family's row with its slack basic, at the values in {@link #x}; returns its position.
   */
  int addRow(RowFamily source, int family, int id) {
    int k = loaded.add(program, source, family, id);
    int row = rows++;
    reserve();
    Arrays.fill(column, row, Vectors.padded(rows), 0);
    for (int p = 0; p < row; p++) {
      column[p] = loaded.coefficient(k, basic[p]);
    }
    inverse.grow(column);
    rightHandSide[row] = source.bound(id) * loaded.scale[k];
    pending[row] = 0;
    value[row] = shortfall(row);
    setPiece(columns + row, Pieces.SLACK);
    z[columns + row] = 0;
    seat(columns + row, row);
    return row;
  }

  /** Unloads every row whose slack is basic. */
  void dropSlackRows() {
    for (int row = rows - 1; row >= program.rows; row--) {
      if (position[columns + row] >= 0) {
        drop(row);
      }
    }
  }

  private void drop(int row) {
    int slack = columns + row;
    int at = position[slack];
    int last = --rows;
    inverse.shrink(row, at);
    loaded.remove(row - program.rows);
    basic[at] = basic[last];
    value[at] = value[last];
    low[at] = low[last];
    high[at] = high[last];
    position[basic[at]] = at;
    if (row < last) {
      rightHandSide[row] = rightHandSide[last];
      setPiece(slack, piece[columns + last]);
      z[slack] = z[columns + last];
      x[slack] = x[columns + last];
      position[slack] = position[columns + last];
      if (position[slack] >= 0) {
        basic[position[slack]] = slack;
      }
    }
  }

  private void reserve() {
    if (columns + rows + Vectors.PAD > x.length) {
      int variables = columns + 2 * rows + 2 * Vectors.PAD;
      piece = Arrays.copyOf(piece, variables);
      z = Arrays.copyOf(z, variables);
      floor = Arrays.copyOf(floor, variables);
      ceiling = Arrays.copyOf(ceiling, variables);
      x = Arrays.copyOf(x, variables);
      position = Arrays.copyOf(position, variables);
      alpha = new double[variables];
    }
    if (rows + Vectors.PAD > value.length) {
      int positions = 2 * rows + 2 * Vectors.PAD;
      basic = Arrays.copyOf(basic, positions);
      value = Arrays.copyOf(value, positions);
      low = Arrays.copyOf(low, positions);
      high = Arrays.copyOf(high, positions);
      rightHandSide = Arrays.copyOf(rightHandSide, positions);
      pending = Arrays.copyOf(pending, positions);
      column = new double[positions];
      nonzero = new int[positions];
      listed = new int[positions];
    }
  }
}
