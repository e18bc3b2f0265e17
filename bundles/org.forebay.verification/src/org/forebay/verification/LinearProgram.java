package org.forebay.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** A linear program that ojAlgo solves in scaled form, and whose answer is checked. */
final class LinearProgram {
  private static final double FEASIBILITY = 1e-9;

  /** A column with its limits and the size of its usual values. */
  private record Column(double low, double high, double unit) {}

  /** A sum that is zero, or else at least zero. */
  private record Row(Sum sum, boolean equality) {}

  /** The ways in which ojAlgo is asked, until one gives a feasible answer. */
  private enum Method {
    DUAL_DENSE,
    DUAL_SPARSE,
    PRIMAL_DENSE
  }

  static {
    // Otherwise ojAlgo greets unknown hardware on standard output, which may be carrying JSON.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<Integer> capped = new ArrayList<>();
  private final double cap;

  /** The usual size of costs. */
  final double money;

  /** A program in which the usual value of no column costs more than {@code cap}. */
  LinearProgram(double money, double cap) {
    this.money = money;
    this.cap = cap;
  }

  /** Adds a column that is not negative to a cost that will count {@code factor} times. */
  void charge(Sum cost, int column, double price, double factor) {
    double most = cap / (factor * columns.get(column).unit());
    if (price > most) {
      capped.add(column);
    }
    cost.add(column, Math.min(price, most));
  }

  boolean paysCappedPrice(double[] values) {
    return capped.stream().anyMatch(j -> values[j] > 1e-11 * columns.get(j).unit());
  }

  int column(double low, double high, double unit) {
    // Nothing grows to a million times its usual size, and such a limit would cost ojAlgo digits.
    columns.add(new Column(low, high - low > 1e6 * unit ? Double.POSITIVE_INFINITY : high, unit));
    return columns.size() - 1;
  }

  int nonNegative(double unit) {
    return column(0, Double.POSITIVE_INFINITY, unit);
  }

  void zero(Sum sum) {
    rows.add(new Row(sum, true));
  }

  void atLeastZero(Sum sum) {
    rows.add(new Row(sum, false));
  }

  /** The columns' values at a minimum of the objective. */
  double[] minimise(Sum objective) {
    for (Method method : Method.values()) {
      ExpressionsBasedModel model = model(objective);
      model.options.sparse = method == Method.DUAL_SPARSE;
      if (method == Method.PRIMAL_DENSE) {
        model.options.linear().primal();
      } else {
        model.options.linear().dual();
      }
      Optimisation.Result result = model.minimise();
      if (result.getState().isOptimal()) {
        double[] values = new double[columns.size()];
        Arrays.setAll(values, j -> result.doubleValue(j) * columns.get(j).unit());
        if (feasible(values)) {
          return values;
        }
      }
    }
    throw new IllegalStateException("ojAlgo found no accurate solution of the whole tree");
  }

  private ExpressionsBasedModel model(Sum objective) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (Column column : columns) {
      Variable variable = model.addVariable();
      if (Double.isFinite(column.low())) {
        variable.lower(column.low() / column.unit());
      }
      if (Double.isFinite(column.high())) {
        variable.upper(column.high() / column.unit());
      }
    }
    for (Row row : rows) {
      double size = size(row.sum());
      Expression expression = expression(model, row.sum(), size);
      expression.lower(-row.sum().constant / size);
      if (row.equality()) {
        expression.upper(-row.sum().constant / size);
      }
    }
    expression(model, objective, money).weight(1);
    return model;
  }

  private Expression expression(ExpressionsBasedModel model, Sum sum, double size) {
    Expression expression = model.addExpression();
    for (var term : sum.terms.entrySet()) {
      int j = term.getKey();
      expression.set(j, term.getValue() * columns.get(j).unit() / size);
    }
    return expression;
  }

  private double size(Sum sum) {
    double size = Double.MIN_NORMAL;
    for (var term : sum.terms.entrySet()) {
      size = Math.max(size, Math.abs(term.getValue()) * columns.get(term.getKey()).unit());
    }
    return size;
  }

  private boolean feasible(double[] values) {
    for (int j = 0; j < values.length; j++) {
      Column column = columns.get(j);
      double outside = Math.max(column.low() - values[j], values[j] - column.high());
      if (!(outside <= FEASIBILITY * column.unit())) {
        return false;
      }
    }
    for (Row row : rows) {
      double value = row.sum().value(values);
      if ((row.equality() ? Math.abs(value) : -value) > FEASIBILITY * size(row.sum())) {
        return false;
      }
    }
    return true;
  }
}
