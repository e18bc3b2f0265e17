package org.forebay.engine.export;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.Values;

/**
 * A program to minimise, with linear rows. The name of a row or a column is a label followed by a
 * node; the two are kept apart because a tree repeats each label many times.
 */
final class FlatProgram {
  record Unknown(String label, String node, double low, double high) {
    String name() {
      return label + node;
    }
  }

  /** The sum of factor x column equals the bound, or else is at most the bound. */
  record Constraint(
      String label, String node, int[] columns, double[] factors, boolean equal, double bound) {
    String name() {
      return label + node;
    }
  }

  final List<Unknown> columns = new ArrayList<>();
  final List<Constraint> rows = new ArrayList<>();
  final ColumnSum objective = new ColumnSum();

  int column(String label, String node, double low, double high) {
    columns.add(new Unknown(label, node, low, high));
    return columns.size() - 1;
  }

  int free(String label, String node) {
    return column(label, node, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  int nonNegative(String label, String node) {
    return column(label, node, 0, Double.POSITIVE_INFINITY);
  }

  void zero(String label, String node, ColumnSum sum) {
    row(label, node, sum, true);
  }

  void atMostZero(String label, String node, ColumnSum sum) {
    row(label, node, sum, false);
  }

  private void row(String label, String node, ColumnSum sum, boolean equal) {
    if (!sum.squares().isEmpty()) {
      throw new IllegalArgumentException("The row " + label + node + " is not linear");
    }
    SortedMap<Integer, Double> terms = sum.linear();
    rows.add(
        new Constraint(
            label,
            node,
            terms.keySet().stream().mapToInt(Integer::intValue).toArray(),
            terms.values().stream().mapToDouble(Double::doubleValue).toArray(),
            equal,
            0 - sum.constant()));
  }

  /** A column's cost, exactly. A cost with kinks gets a column for each straight piece. */
  ColumnSum cost(int column, CostFunction cost, String label, String node) {
    ColumnSum sum = new ColumnSum();
    if (cost instanceof CostFunction.Quadratic(double constant, double linear, double square)) {
      return sum.addConstant(constant).add(column, linear).addSquare(column, square);
    }
    double low = columns.get(column).low();
    double high = columns.get(column).high();
    Values points = ((CostFunction.Piecewise) cost).points();
    double[] kinks =
        points.stream()
            .limit(points.size() - 1L)
            .skip(1)
            .filter(x -> x > low && x < high)
            .toArray();
    if (kinks.length == 0) {
      double inside = Math.clamp(0.0, low, high);
      double slope = cost.slope(low);
      return sum.addConstant(cost.value(inside) - slope * inside).add(column, slope);
    }
    // Pieces count from the lower bound. Without one, the first counts back from the first kink.
    double origin = Double.isFinite(low) ? low : kinks[0];
    ColumnSum pieces = new ColumnSum().addConstant(origin).add(column, -1);
    for (int k = 0; k <= kinks.length; k++) {
      double from = k == 0 ? low : kinks[k - 1];
      double to = k == kinks.length ? high : kinks[k];
      double base = k == 0 ? origin : from;
      int piece = column(label + ".piece" + (k + 1), node, from - base, to - base);
      pieces.add(piece, 1);
      sum.add(piece, cost.slope(from));
    }
    zero(label + ".pieces", node, pieces);
    return sum.addConstant(cost.value(origin));
  }
}
