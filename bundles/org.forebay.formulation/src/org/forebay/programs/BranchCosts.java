package org.forebay.programs;

import java.util.ArrayList;
import java.util.List;
import org.forebay.lp.Curve;
import org.forebay.lp.ProgramBuilder;
import org.forebay.lp.RowFamily;

/** The columns whose cost depends on the outcome, each with its cost before any weighting. */
public final class BranchCosts {
  /** A linear cost that is this many times the usual would drown the others in CVaR's row. */
  private static final double DEAR = 1e4;

  /** A column with its cost and size; the size is zero if its values are costs. */
  private record Term(int column, Curve cost, double size) {
    boolean plain(double costSize) {
      double slope = cost.slopeAt(0);
      return slope == cost.slopeAt(cost.vertices() - 1)
          && Math.abs(slope) * size <= DEAR * costSize;
    }
  }

  private final ProgramBuilder builder;
  private final double weight;
  private final List<Term> terms = new ArrayList<>();

  /** Costs that enter the objective times a weight. */
  BranchCosts(ProgramBuilder builder, double weight) {
    this.builder = builder;
    this.weight = weight;
  }

  /** Adds a column, given the order of magnitude of its values. */
  public int column(Curve cost, double size) {
    int column = builder.column(weight == 1 ? cost : cost.times(weight), size);
    terms.add(new Term(column, cost, size));
    return column;
  }

  /** Adds a column whose values are costs. */
  public int costColumn(Curve cost) {
    int column = builder.costColumn(cost.times(weight));
    terms.add(new Term(column, cost, 0));
    return column;
  }

  /** The branch's cost in a solution. */
  double value(double[] x) {
    double value = 0;
    for (Term term : terms) {
      value += term.cost().value(x[term.column()]);
    }
    return value;
  }

  double least() {
    return terms.stream().mapToDouble(term -> term.cost().minimum()).sum();
  }

  /**
   * Adds CVaR's term {@code price x max(0, cost - threshold)}, after Rockafellar and Uryasev. A
   * cost that is not linear, or is dear, enters that row through a column held above its tangents.
   */
  void addTail(int threshold, double price, double costSize, List<RowFamily> families) {
    List<Term> bent = terms.stream().filter(term -> !term.plain(costSize)).toList();
    List<Term> linear = terms.stream().filter(term -> term.plain(costSize)).toList();
    int row = builder.row(linear.stream().mapToDouble(term -> term.cost().value(0)).sum());
    builder.set(row, threshold, 1);
    builder.set(row, builder.costColumn(Curve.linear(0, Double.POSITIVE_INFINITY, price)), 1);
    builder.set(row, builder.costColumn(Curve.linear(0, Double.POSITIVE_INFINITY, 0)), -1);
    for (Term term : linear) {
      builder.set(row, term.column(), -term.cost().slopeAt(0));
    }
    for (Term term : bent) {
      int height =
          builder.costColumn(Curve.linear(term.cost().minimum(), Double.POSITIVE_INFINITY, 0));
      builder.set(row, height, -1);
      families.add(new TangentRows(term.cost(), term.column(), height, costSize));
    }
  }
}
