package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.List;
import org.forebay.lp.Curve;
import org.forebay.lp.ProgramBuilder;
import org.forebay.lp.RowFamily;

/** The columns whose cost depends on the outcome, each with its cost before any weighting. */
final class BranchCosts {
  private record Term(int column, Curve cost) {}

  private final ProgramBuilder builder;
  private final double weight;
  private final List<Term> terms = new ArrayList<>();

  /** Costs that enter the objective times a weight. */
  BranchCosts(ProgramBuilder builder, double weight) {
    this.builder = builder;
    this.weight = weight;
  }

  int column(Curve cost, double size) {
    int column = builder.column(weight == 1 ? cost : cost.times(weight), size);
    terms.add(new Term(column, cost));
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
   * cost that is not linear enters that row through a column held above its tangents.
   */
  void addTail(int threshold, double price, double costSize, List<RowFamily> families) {
    List<Term> bent = terms.stream().filter(term -> !isLinear(term.cost())).toList();
    List<Term> linear = terms.stream().filter(term -> isLinear(term.cost())).toList();
    int row = builder.row(linear.stream().mapToDouble(term -> term.cost().value(0)).sum());
    builder.set(row, threshold, 1);
    builder.set(row, builder.column(Curve.linear(0, Double.POSITIVE_INFINITY, price), costSize), 1);
    builder.set(row, builder.column(Curve.linear(0, Double.POSITIVE_INFINITY, 0), costSize), -1);
    for (Term term : linear) {
      builder.set(row, term.column(), -term.cost().slopeAt(0));
    }
    for (Term term : bent) {
      int height =
          builder.column(
              Curve.linear(term.cost().minimum(), Double.POSITIVE_INFINITY, 0), costSize);
      builder.set(row, height, -1);
      families.add(new TangentRows(term.cost(), term.column(), height, costSize));
    }
  }

  private static boolean isLinear(Curve cost) {
    return cost.slopeAt(0) == cost.slopeAt(cost.vertices() - 1);
  }
}
