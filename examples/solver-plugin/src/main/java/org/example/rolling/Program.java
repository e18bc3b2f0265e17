package org.example.rolling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.forebay.solver.problem.CostFunction;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** A linear program for ojAlgo. Columns are numbered in the order in which they are added. */
final class Program {
  private record Column(double low, double high, double price) {}

  /** An equation: the sum of factor x column equals the value. */
  record Row(double value, Map<Integer, Double> factors) {
    Row set(int column, double factor) {
      factors.put(column, factor);
      return this;
    }
  }

  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final double moneyUnit;
  private double constant;

  /** Prices reach ojAlgo divided by {@code moneyUnit}, since it does best with numbers near 1. */
  Program(double moneyUnit) {
    this.moneyUnit = moneyUnit;
  }

  double moneyUnit() {
    return moneyUnit;
  }

  /** Adds a column; either limit may be infinite. */
  int column(double low, double high, double price) {
    columns.add(new Column(low, high, price));
    return columns.size() - 1;
  }

  int nonNegative(double price) {
    return column(0, Double.POSITIVE_INFINITY, price);
  }

  Row equalTo(double value) {
    rows.add(new Row(value, new HashMap<>()));
    return rows.getLast();
  }

  /** A row that may fall short of its minimum, at a price for each unit. */
  Row atLeast(double minimum, double price) {
    return atLeast(minimum).set(nonNegative(price), 1);
  }

  Row atLeast(double minimum) {
    return equalTo(minimum).set(nonNegative(0), -1);
  }

  /**
   * Adds to a row the part of a quantity above the first of the points, and charges the quantity's
   * convex cost times a weight. Each straight piece is a column; cheaper pieces fill first.
   */
  void addCosted(Row row, double sign, CostFunction cost, double[] points, double weight) {
    constant += weight * cost.value(points[0]);
    for (int k = 1; k < points.length; k++) {
      double width = points[k] - points[k - 1];
      if (width > 0) {
        double slope = (cost.value(points[k]) - cost.value(points[k - 1])) / width;
        row.set(column(0, width, weight * slope), sign);
      }
    }
  }

  /** The columns and fixed costs so far. */
  record Mark(int columns, double constant) {}

  Mark mark() {
    return new Mark(columns.size(), constant);
  }

  /** The cost of what had been added when the mark was taken. */
  double cost(Mark mark, Optimisation.Result result) {
    double cost = mark.constant();
    for (int j = 0; j < mark.columns(); j++) {
      cost += columns.get(j).price() * result.doubleValue(j);
    }
    return cost;
  }

  Optimisation.Result minimise() {
    LinearSolver.Builder builder =
        LinearSolver.newBuilder(
            columns.stream().mapToDouble(column -> column.price() / moneyUnit).toArray());
    for (Row row : rows) {
      double[] factors = new double[columns.size()];
      row.factors().forEach((column, factor) -> factors[column] = factor);
      builder.equality(row.value(), factors);
    }
    builder.lower(columns.stream().mapToDouble(Column::low).toArray());
    builder.upper(columns.stream().mapToDouble(Column::high).toArray());
    Optimisation.Result result = builder.build().solve();
    if (!result.getState().isOptimal()) {
      throw new IllegalStateException("ojAlgo ended a plan as " + result.getState());
    }
    return result;
  }
}
