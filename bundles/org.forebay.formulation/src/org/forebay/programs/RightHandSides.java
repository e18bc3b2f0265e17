package org.forebay.programs;

import java.util.List;
import org.forebay.lp.LpSolver;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Nonlinear;
import org.forebay.solver.stages.Term;

/**
 * The rows of a branch whose right-hand sides depend on the state, the random entries or given
 * variables.
 */
final class RightHandSides {
  /** A row, and what stands on its left beside the columns. A start's index is its coordinate. */
  record Row(int row, double constant, List<Term> terms, List<Nonlinear> nonlinear) {}

  private final List<Row> all;

  /** The terms of row k are from {@code first[k]} up to {@code first[k + 1]}. */
  private final int[] first;

  private final int[] rows;
  private final double[] constants;
  private final Term.Source[] source;
  private final int[] index;
  private final double[] coefficient;
  private final boolean linear;

  RightHandSides(List<Row> all) {
    this.all = all;
    first = new int[all.size() + 1];
    for (int k = 0; k < all.size(); k++) {
      first[k + 1] = first[k] + all.get(k).terms().size();
    }
    rows = all.stream().mapToInt(Row::row).toArray();
    constants = all.stream().mapToDouble(Row::constant).toArray();
    List<Term> terms = all.stream().flatMap(row -> row.terms().stream()).toList();
    source = terms.stream().map(Term::source).toArray(Term.Source[]::new);
    index = terms.stream().mapToInt(Term::index).toArray();
    coefficient = terms.stream().mapToDouble(Term::coefficient).toArray();
    linear = all.stream().allMatch(row -> row.nonlinear().isEmpty());
  }

  void set(LpSolver solver, double[] start, double[] random, Values given) {
    for (int k = 0; k < rows.length; k++) {
      double sum = constants[k];
      for (int t = first[k]; t < first[k + 1]; t++) {
        double number =
            source[t] == Term.Source.START
                ? start[index[t]]
                : source[t] == Term.Source.RANDOM ? random[index[t]] : given.get(index[t]);
        sum += coefficient[t] * number;
      }
      if (!linear) {
        for (Nonlinear term : all.get(k).nonlinear()) {
          sum += term.value(given);
        }
      }
      solver.setRightHandSide(rows[k], -sum);
    }
  }

  /** Adds the objective's derivatives by the start and by the random entries. */
  void addGradient(LpSolver solver, double[] byStart, double[] byRandom) {
    for (int k = 0; k < rows.length; k++) {
      double dual = solver.dual(rows[k]);
      for (int t = first[k]; t < first[k + 1]; t++) {
        if (source[t] != Term.Source.VARIABLE) {
          (source[t] == Term.Source.START ? byStart : byRandom)[index[t]] -= coefficient[t] * dual;
        }
      }
    }
  }
}
