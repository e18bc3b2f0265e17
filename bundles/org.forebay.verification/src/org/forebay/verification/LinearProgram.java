package org.forebay.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** A linear program whose costs are not negative on columns that have no upper limit. */
final class LinearProgram {
  /** Ties are parted by costs of about this share of the usual ones. */
  private static final double NUDGE = 1e-16;

  /** No cost falls further below zero than this many times the usual. */
  private static final double DEEPEST = 1e9;

  private static final int ATTEMPTS = 4;

  /** A column with its limits and the size of its usual values. */
  private record Column(double low, double high, double unit) {}

  /** A sum that is zero, or else at least zero. */
  private record Row(Sum sum, boolean equality) {}

  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** The usual size of costs. */
  final double money;

  LinearProgram(double money) {
    this.money = money;
  }

  int column(double low, double high, double unit) {
    columns.add(new Column(Math.max(low, -DEEPEST * unit), high, unit));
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
    List<WideSimplex.Variable> variables = new ArrayList<>();
    for (Column column : columns) {
      double cost = objective.terms.getOrDefault(variables.size(), 0.0);
      variables.add(new WideSimplex.Variable(column.low(), column.high(), column.unit(), cost));
    }
    List<WideSimplex.Line> lines = new ArrayList<>();
    for (Row row : rows) {
      Sum sum = new Sum().add(row.sum(), 1).add(variables.size(), -1);
      lines.add(
          new WideSimplex.Line(
              sum.terms.keySet().stream().mapToInt(j -> j).toArray(),
              sum.terms.values().stream().mapToDouble(a -> a).toArray()));
      double high = row.equality() ? -sum.constant : Double.POSITIVE_INFINITY;
      variables.add(new WideSimplex.Variable(-sum.constant, high, size(row.sum()), 0));
    }
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      SplittableRandom random = new SplittableRandom(attempt);
      double[] nudges =
          columns.stream()
              .mapToDouble(column -> NUDGE * random.nextDouble(1, 2) * money / column.unit())
              .toArray();
      Optional<double[]> values = new WideSimplex(variables, lines, nudges).solve(1e-13 * money);
      if (values.isPresent()) {
        return values.get();
      }
    }
    throw new IllegalStateException("No proven optimum of the whole tree was found");
  }

  /** The usual size of a sum's terms; 1 if it has none. */
  double unit(Sum sum) {
    return sum.terms.entrySet().stream()
        .mapToDouble(term -> Math.abs(term.getValue()) * columns.get(term.getKey()).unit())
        .filter(size -> size > 0)
        .max()
        .orElse(1);
  }

  /** The size of a sum's terms, where a dear one counts as a usual cost. */
  private double size(Sum sum) {
    double size = Double.MIN_NORMAL;
    for (var term : sum.terms.entrySet()) {
      size = Math.max(size, Math.abs(term.getValue()) * columns.get(term.getKey()).unit());
    }
    boolean costs = sum.terms.keySet().stream().anyMatch(j -> columns.get(j).unit() == money);
    return costs ? money : size;
  }
}
