package org.forebay.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/**
 * The same interface on ojAlgo, which shares no pivoting code with the kernel. Each round builds a
 * plain LP with a variable for every linear piece. Between rounds it loads violated rows, and
 * splits quadratic pieces where the duals ask for it.
 */
public final class OjAlgoSolver implements LpSolver {
  private static final int ROUNDS = 2000;
  private static final double TARGET_GAP = 1e-11;
  private static final double ACCEPTED_ERROR = 1e-7;

  /** A longer stretch counts as endless, which keeps ojAlgo's digits. Its end is checked after. */
  private static final double ENDLESS = 1e6;

  /** A stretch of a column: it adds {@code sign} times 0 to {@code length}, at a cost per unit. */
  private record Stretch(int column, double sign, double length, double cost) {}

  private final LoadedRows loaded = new LoadedRows();
  private final List<Stretch> stretches = new ArrayList<>();
  private Program program = new ProgramBuilder().build(1);
  private RowFamily[] families = new RowFamily[0];
  private double[] rightHandSide = new double[0];
  private double[] x = new double[0];
  private double[] values = new double[0];
  private double[] duals = new double[0];
  private double[] slopes = new double[0];
  private double objective;

  static {
    // Otherwise ojAlgo prints a notice about hardware profiles on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  @Override
  public void load(Program next, RowFamily... rowFamilies) {
    program = next;
    families = rowFamilies;
    loaded.size = 0;
    rightHandSide = Arrays.copyOf(next.rightHandSide, next.rows);
    x = new double[next.columns + Vectors.PAD];
    values = new double[x.length];
    slopes = new double[next.columns];
  }

  @Override
  public void setRightHandSide(int row, double value) {
    rightHandSide[row] = value * program.rowScale[row];
  }

  @Override
  public boolean solve() {
    Map<Integer, TreeSet<Double>> splits = new HashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      cutIntoStretches(splits);
      double[][] rows = denseRows();
      if (!solveStretches(rows)) {
        return false;
      }
      double gap = gap(rows);
      if (!loadViolatedRows() && !(gap > TARGET_GAP && split(splits))) {
        return gap <= ACCEPTED_ERROR && rowsHold(rows);
      }
    }
    return false;
  }

  /** Lists the stretches, and puts each column where all of its stretches are zero. */
  private void cutIntoStretches(Map<Integer, TreeSet<Double>> splits) {
    Pieces pieces = program.pieces;
    stretches.clear();
    for (int j = 0; j < program.columns; j++) {
      x[j] = pieces.anchor[pieces.first[j]];
      for (int p = pieces.first[j]; p < pieces.first[j + 1] - 1; p++) {
        if (pieces.x[p] == Double.NEGATIVE_INFINITY) {
          stretches.add(new Stretch(j, -1, Double.POSITIVE_INFINITY, -pieces.z[p]));
        }
        double from = pieces.anchor[p];
        TreeSet<Double> ends = new TreeSet<>(splits.getOrDefault(p, new TreeSet<>()));
        ends.add(pieces.x[p + 1]);
        for (double to : ends) {
          if (to > from) {
            double rise = pieces.flat(p) ? 0 : ((from + to) / 2 - pieces.x[p]) / pieces.rate[p];
            stretches.add(new Stretch(j, 1, to - from, pieces.z[p] + rise));
            from = to;
          }
        }
      }
    }
  }

  /** Each row's coefficients, then its right-hand side. */
  private double[][] denseRows() {
    double[][] rows = new double[program.rows + loaded.size][program.columns + 1];
    Program.Sparse matrix = program.byRow;
    for (int i = 0; i < program.rows; i++) {
      for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
        rows[i][matrix.index()[k]] = matrix.value()[k];
      }
      rows[i][program.columns] = rightHandSide[i];
    }
    for (int k = 0; k < loaded.size; k++) {
      double[] row = rows[program.rows + k];
      System.arraycopy(loaded.coefficients[k], 0, row, loaded.from[k], loaded.width[k]);
      row[program.columns] = families[loaded.family[k]].bound(loaded.id[k]) * loaded.scale[k];
    }
    return rows;
  }

  private boolean solveStretches(double[][] rows) {
    int count = stretches.size();
    double[] cost = new double[count + loaded.size];
    double[] upper = new double[cost.length];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    for (int s = 0; s < count; s++) {
      cost[s] = stretches.get(s).cost();
      upper[s] = stretches.get(s).length() < ENDLESS ? stretches.get(s).length() : upper[s];
    }
    LinearSolver.Builder builder =
        LinearSolver.newBuilder(cost).lower(new double[cost.length]).upper(upper);
    for (int i = 0; i < rows.length; i++) {
      double[] factors = new double[cost.length];
      for (int s = 0; s < count; s++) {
        factors[s] = stretches.get(s).sign() * rows[i][stretches.get(s).column()];
      }
      if (i >= program.rows) {
        factors[count + i - program.rows] = -1;
      }
      builder.equality(shortfall(rows[i]), factors);
    }
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = 100 * (cost.length + rows.length);
    Optimisation.Result result = builder.build(options).solve();
    if (!result.getState().isOptimal() || result.getDualSolution().isEmpty()) {
      return false;
    }
    for (int s = 0; s < count; s++) {
      Stretch stretch = stretches.get(s);
      x[stretch.column()] +=
          stretch.sign() * Math.clamp(result.doubleValue(s), 0, stretch.length());
    }
    Access1D<?> multipliers = result.getDualSolution().orElseThrow().get();
    duals = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      duals[i] = -multipliers.doubleValue(i);
      duals[i] = i < program.rows ? duals[i] : Math.max(0, duals[i]);
    }
    return true;
  }

  /** Sets the objective to the duals' Lagrangian bound; returns its distance from the cost. */
  private double gap(double[][] rows) {
    Pieces pieces = program.pieces;
    double bound = 0;
    double terms = 0;
    Arrays.fill(slopes, 0);
    for (int i = 0; i < rows.length; i++) {
      bound += duals[i] * rows[i][program.columns];
      terms += Math.abs(duals[i] * rows[i][program.columns]);
      for (int j = 0; j < program.columns; j++) {
        slopes[j] += duals[i] * rows[i][j];
      }
    }
    double cost = 0;
    for (int j = 0; j < program.columns; j++) {
      int p = pieces.locate(j, slopes[j]);
      if (Math.abs(pieces.anchor[p] - x[j]) > ENDLESS && p > pieces.first[j]) {
        // Noise in the slope has pointed to a bound that is out of reach.
        p--;
      }
      double term = pieces.lagrangian(p, slopes[j]);
      terms += Math.abs(term);
      bound += term - pieces.error(j, p, slopes[j], x[j]);
      values[j] = pieces.snapped(j, x[j]) * program.columnScale[j];
      cost += program.costs.get(j).value(values[j]) / program.costScale;
    }
    bound -= DualSimplex.ROUNDING * terms + program.overpaid(pieces, slopes) * Math.abs(bound);
    objective = bound * program.costScale;
    return (cost - bound) / (1 + Math.abs(bound));
  }

  private boolean loadViolatedRows() {
    int before = loaded.size;
    for (int family = 0; family < families.length; family++) {
      int id = families[family].separate(values, TARGET_GAP);
      if (id != RowFamily.NONE && !loaded.contains(family, id)) {
        loaded.add(program, families[family], family, id);
      }
    }
    return loaded.size > before;
  }

  private boolean split(Map<Integer, TreeSet<Double>> splits) {
    Pieces pieces = program.pieces;
    boolean changed = false;
    for (int j = 0; j < program.columns; j++) {
      int p = pieces.locate(j, slopes[j]);
      if (pieces.slanted(p)) {
        TreeSet<Double> points = splits.getOrDefault(p, new TreeSet<>());
        splits.put(p, points);
        double wanted = pieces.position(p, slopes[j]);
        changed |= points.subSet(wanted - 1e-7, wanted + 1e-7).isEmpty() && points.add(wanted);
      }
    }
    return changed;
  }

  private boolean rowsHold(double[][] rows) {
    for (int i = 0; i < rows.length; i++) {
      double off = i < program.rows ? Math.abs(shortfall(rows[i])) : shortfall(rows[i]);
      if (!(off <= ACCEPTED_ERROR * (1 + Math.abs(rows[i][program.columns])))) {
        return false;
      }
    }
    return true;
  }

  private double shortfall(double[] row) {
    double rest = row[program.columns];
    for (int j = 0; j < program.columns; j++) {
      rest -= row[j] * x[j];
    }
    return rest;
  }

  @Override
  public double objective() {
    return objective;
  }

  @Override
  public double[] values() {
    return values;
  }

  @Override
  public double dual(int row) {
    return duals[row] * program.rowScale[row] * program.costScale;
  }

  @Override
  public LoadedRows loadedRows() {
    return loaded;
  }

  @Override
  public double loadedDual(int index) {
    return duals[program.rows + index] * loaded.scale[index] * program.costScale;
  }
}
