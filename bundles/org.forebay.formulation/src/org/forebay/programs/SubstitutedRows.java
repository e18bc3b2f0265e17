package org.forebay.programs;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.lp.LoadedRows;
import org.forebay.lp.LpSolver;
import org.forebay.lp.ProgramBuilder;
import org.forebay.lp.RowFamily;
import org.forebay.lp.Vectors;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Expression;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.Term;
import org.forebay.solver.stages.Variable;

/**
 * A {@link Substitution} in one program: its remaining rows, and the bounds of its variables as
 * rows that are loaded when violated. Variable v has the ids 2v for its lower bound and 2v + 1 for
 * its upper. Immutable.
 */
final class SubstitutedRows implements RowFamily {
  private final Substitution substitution;
  private final double[][] factors;
  private final double[] low;
  private final double[] high;
  private final double[] size;

  /**
   * The terms in the columns of equation e are from {@code first[e]} up to {@code first[e + 1]}.
   */
  private final int[] first;

  private final int[] column;
  private final double[] coefficient;
  private final double[] constant;
  private final int firstColumn;
  private final int width;

  /** The variables where every column is zero. */
  private final double[] atZero;

  private final int firstRow;

  /** Adds the remaining rows to a program, given the rest of each equation in its columns. */
  SubstitutedRows(
      Substitution substitution,
      StageProblem stage,
      List<Expression> rests,
      ProgramBuilder builder) {
    this.substitution = substitution;
    factors = substitution.solved().factors();
    List<Variable> variables =
        IntStream.of(substitution.variables()).mapToObj(stage.variables()::get).toList();
    low = variables.stream().mapToDouble(Variable::low).toArray();
    high = variables.stream().mapToDouble(Variable::high).toArray();
    size = variables.stream().mapToDouble(Variable::size).toArray();
    first = new int[rests.size() + 1];
    for (int e = 0; e < rests.size(); e++) {
      first[e + 1] = first[e] + rests.get(e).terms().size();
    }
    column = rests.stream().flatMap(rest -> rest.terms().stream()).mapToInt(Term::index).toArray();
    coefficient =
        rests.stream()
            .flatMap(rest -> rest.terms().stream())
            .mapToDouble(Term::coefficient)
            .toArray();
    constant = rests.stream().mapToDouble(Expression::constant).toArray();
    firstColumn = IntStream.of(column).min().orElse(0);
    width = IntStream.of(column).max().orElse(0) - firstColumn + 1;
    atZero = values(new double[firstColumn + width]);
    firstRow = builder.rows();
    for (double[] weights : substitution.solved().remaining()) {
      int row = builder.row(-Values.of(weights).dot(Values.of(constant)));
      double[] entries = new double[width];
      combine(e -> weights[e], entries);
      IntStream.range(0, width).forEach(k -> builder.set(row, firstColumn + k, entries[k]));
    }
  }

  /**
   * Writes a weighted sum of the equations by column. What cancels, as a link's two ends may, is
   * zero.
   */
  private void combine(IntToDoubleFunction weight, double[] into) {
    Arrays.fill(into, 0, width, 0);
    for (int e = 0; e < constant.length; e++) {
      double factor = weight.applyAsDouble(e);
      for (int k = first[e]; k < first[e + 1]; k++) {
        double before = into[column[k] - firstColumn];
        double sum = before + factor * coefficient[k];
        into[column[k] - firstColumn] = Math.abs(sum) < 1e-13 * Math.abs(before) ? 0 : sum;
      }
    }
  }

  private double[] values(double[] x) {
    double[] values = new double[Vectors.padded(low.length)];
    for (int e = 0; e < constant.length; e++) {
      double rest = constant[e];
      for (int k = first[e]; k < first[e + 1]; k++) {
        rest += coefficient[k] * x[column[k]];
      }
      if (rest != 0) {
        Vectors.addScaled(rest, factors[e], 0, values, 0, low.length);
      }
    }
    return values;
  }

  /** Writes the variables' values, given those of the columns. */
  void fill(double[] x, double[] byVariable) {
    double[] values = values(x);
    for (int v = 0; v < low.length; v++) {
      byVariable[substitution.variables()[v]] = Math.clamp(values[v], low[v], high[v]);
    }
  }

  /** Writes the equations' duals, given this family's place among a solver's. */
  void fillDuals(LpSolver lp, int family, double[] byEquation) {
    double[][] remaining = substitution.solved().remaining();
    LoadedRows loaded = lp.loadedRows();
    for (int e = 0; e < constant.length; e++) {
      double dual = 0;
      for (int k = 0; k < remaining.length; k++) {
        dual += remaining[k][e] * lp.dual(firstRow + k);
      }
      for (int k = 0; k < loaded.size(); k++) {
        dual +=
            loaded.family(k) == family
                ? sign(loaded.id(k)) * factors[e][loaded.id(k) / 2] * lp.loadedDual(k)
                : 0;
      }
      byEquation[substitution.equations()[e]] = dual;
    }
  }

  private static double sign(int id) {
    return id % 2 == 0 ? 1 : -1;
  }

  @Override
  public int separate(double[] x, double tolerance) {
    return separate(x, tolerance, id -> false);
  }

  @Override
  public int separate(double[] x, double tolerance, IntPredicate skip) {
    double[] values = values(x);
    int worst = NONE;
    // The sums are long, so they are allowed more rounding than a short row.
    double most = 10 * tolerance;
    for (int v = 0; v < low.length; v++) {
      double off = Math.max(low[v] - values[v], values[v] - high[v]);
      int id = 2 * v + (values[v] > high[v] ? 1 : 0);
      if (off > most * size[v] && !skip.test(id)) {
        most = off / size[v];
        worst = id;
      }
    }
    return worst;
  }

  @Override
  public int firstColumn(int id) {
    return firstColumn;
  }

  @Override
  public int coefficients(int id, double[] into) {
    combine(e -> sign(id) * factors[e][id / 2], into);
    return width;
  }

  @Override
  public double bound(int id) {
    return sign(id) * ((id % 2 == 0 ? low : high)[id / 2] - atZero[id / 2]);
  }

  /** A row of a bound that is endless in the other would have no right-hand side. */
  @Override
  public boolean hasRowsOf(RowFamily other) {
    return other == this
        || other instanceof SubstitutedRows rows
            && rows.factors == factors
            && Arrays.equals(rows.first, first)
            && Arrays.equals(rows.column, column)
            && Arrays.equals(rows.coefficient, coefficient)
            && IntStream.range(0, low.length)
                .allMatch(
                    v ->
                        Double.isFinite(high[v] - low[v])
                            == Double.isFinite(rows.high[v] - rows.low[v]));
  }
}
