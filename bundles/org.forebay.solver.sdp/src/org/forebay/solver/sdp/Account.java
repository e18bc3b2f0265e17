package org.forebay.solver.sdp;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.lp.Curve;
import org.forebay.lp.ProgramBuilder;
import org.forebay.lp.RowFamily;

/**
 * Adds the columns that bear one outcome's cost to a program. Under CVaR that cost must also stand
 * in a row, where only linear terms can, so curves get a cost column of their own.
 */
final class Account {
  private static final int NO_ROW = -1;

  /** A linear cost that is this many times the usual would drown the others in the row. */
  private static final double DEAR = 1e4;

  private final ProgramBuilder builder;
  private final List<RowFamily> families;
  private final Map<Integer, Curve> unsettled = new TreeMap<>();
  private final double weight;
  private final double costSize;

  /** The row that sums the costs, if there is one. */
  final int row;

  /** No more than the costs can sum to. */
  private double least;

  Account(
      ProgramBuilder builder,
      List<RowFamily> families,
      double weight,
      double costSize,
      boolean inRow) {
    this.builder = builder;
    this.families = families;
    this.weight = weight;
    this.costSize = costSize;
    row = inRow ? builder.row(0) : NO_ROW;
  }

  double least() {
    return least;
  }

  /** A column from a finite lower bound up, at a price that is not negative. */
  int linear(double low, double high, double price, double size) {
    if (row != NO_ROW && price * size > DEAR * costSize) {
      return curved(Curve.linear(low, high, price), size);
    }
    return counted(builder.column(Curve.linear(low, high, weight * price), size), low, price);
  }

  /** A column whose values are costs, from a finite lower bound up. */
  int cost(double low, double factor) {
    return counted(
        builder.costColumn(Curve.linear(low, Double.POSITIVE_INFINITY, weight * factor)),
        low,
        factor);
  }

  private int counted(int column, double low, double price) {
    if (row != NO_ROW) {
      builder.set(row, column, price);
    }
    least += price * low;
    return column;
  }

  /** A column that bears a cost; under CVaR the cost counts once {@link #settle} is called. */
  int curved(Curve cost, double size) {
    return curved(cost, size, null);
  }

  /** The same, with a further cost that goes straight into the objective. */
  int curved(Curve cost, double size, @Nullable Curve further) {
    boolean free =
        cost.slopeAt(0) == 0 && cost.slopeAt(cost.vertices() - 1) == 0 && cost.minimum() == 0;
    boolean direct = row == NO_ROW || free;
    Curve own = direct ? cost.times(weight) : Curve.linear(cost.low(), cost.high(), 0);
    int column = builder.column(further == null ? own : own.plus(further), size);
    if (!direct) {
      unsettled.put(column, cost);
    }
    return column;
  }

  /** Adds the curves' cost columns; doing so last lets the caller's columns stand side by side. */
  void settle() {
    for (var entry : unsettled.entrySet()) {
      int cost = cost(entry.getValue().minimum(), 1);
      families.add(new CurveRows(entry.getValue(), entry.getKey(), cost));
    }
    unsettled.clear();
  }
}
