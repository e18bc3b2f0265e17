package org.example.rolling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * A linear program for ojAlgo. Columns reach it divided by their sizes, so that they are near 1.
 */
final class Program {
  private record Column(double low, double high, double price, double size) {}

  /** An equation: the constant plus the sum of factor x column is zero. */
  record Row(double constant, Map<Integer, Double> factors) {
    Row add(int column, double factor) {
      factors.put(column, factors.getOrDefault(column, 0.0) + factor);
      return this;
    }
  }

  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** Adds a column, and gives its number. Either bound may be infinite. */
  int column(double low, double high, double price, double size) {
    columns.add(new Column(low, high, price, size));
    return columns.size() - 1;
  }

  Row row(double constant) {
    rows.add(new Row(constant, new TreeMap<>()));
    return rows.getLast();
  }

  /** Lets a row's sum be below zero, or above it at a price, which may be infinite. */
  void limit(Row row, double price, double size) {
    row.add(column(0, Double.POSITIVE_INFINITY, 0, size), 1);
    if (Double.isFinite(price)) {
      row.add(column(0, Double.POSITIVE_INFINITY, price, size), -1);
    }
  }

  /** The value of each column. Costs are counted in the given unit of money. */
  double[] minimise(double money) {
    LinearSolver.Builder builder =
        LinearSolver.newBuilder(
            columns.stream().mapToDouble(c -> c.price() * c.size() / money).toArray());
    for (Row row : rows) {
      double[] factors = new double[columns.size()];
      row.factors().forEach((j, factor) -> factors[j] = factor * columns.get(j).size());
      double largest = Arrays.stream(factors).map(Math::abs).max().orElseThrow();
      if (largest > 0) {
        Arrays.setAll(factors, j -> factors[j] / largest);
        builder.equality(-row.constant() / largest, factors);
      }
    }
    builder.lower(columns.stream().mapToDouble(c -> c.low() / c.size()).toArray());
    builder.upper(columns.stream().mapToDouble(c -> c.high() / c.size()).toArray());
    Optimisation.Result result = builder.build().solve();
    if (!result.getState().isOptimal()) {
      throw new IllegalStateException("ojAlgo ended a plan as " + result.getState());
    }
    double[] values = new double[columns.size()];
    Arrays.setAll(values, j -> result.doubleValue(j) * columns.get(j).size());
    return values;
  }
}
