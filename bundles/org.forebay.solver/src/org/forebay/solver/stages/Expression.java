package org.forebay.solver.stages;

import java.util.ArrayList;
import java.util.List;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/**
 * A sum of terms.
 *
 * @param constant its constant
 * @param terms no two of the same number
 * @param nonlinear mostly empty
 */
public record Expression(double constant, List<Term> terms, List<Nonlinear> nonlinear) {
  /** Copies the lists, and adds up terms of the same number. */
  public Expression {
    terms = merged(terms);
    nonlinear = List.copyOf(nonlinear);
  }

  /** Its value; NaN if it needs a dual that the operation lacks. */
  public double value(State start, Values random, Operation operation) {
    double sum = constant;
    for (Term term : terms) {
      int k = term.index();
      double number =
          switch (term.source()) {
            case VARIABLE -> operation.values().get(k);
            case START -> start.storage().get(k);
            case RANDOM -> random.get(k);
            case DUAL -> k < operation.duals().size() ? operation.duals().get(k) : Double.NaN;
          };
      sum += term.coefficient() * number;
    }
    for (Nonlinear term : nonlinear) {
      sum += term.value(operation.values());
    }
    return sum;
  }

  double value(Values values) {
    double sum = constant;
    for (Term term : terms) {
      sum += term.coefficient() * values.get(term.index());
    }
    return sum;
  }

  /** Its tangent at some values of the variables. */
  public Expression linearAbout(Values values) {
    if (nonlinear.isEmpty()) {
      return this;
    }
    double level = constant;
    List<Term> linear = new ArrayList<>(terms);
    for (Nonlinear term : nonlinear) {
      double[] at = term.argumentsAt(values);
      linear.add(
          new Term(
              Term.Source.VARIABLE, term.variable(), term.coefficient() * term.factor().value(at)));
      double[] slopes = term.factor().slopes(at);
      for (int k = 0; k < at.length; k++) {
        double slope = term.coefficient() * values.get(term.variable()) * slopes[k];
        Expression argument = term.arguments().get(k);
        level += slope * (argument.constant - at[k]);
        for (Term part : argument.terms) {
          linear.add(new Term(part.source(), part.index(), slope * part.coefficient()));
        }
      }
    }
    return new Expression(level, linear, List.of());
  }

  private static List<Term> merged(List<Term> terms) {
    List<Term> sorted = new ArrayList<>(terms);
    sorted.sort(
        (a, b) ->
            a.source() == b.source() ? a.index() - b.index() : a.source().compareTo(b.source()));
    List<Term> merged = new ArrayList<>();
    for (Term term : sorted) {
      boolean again =
          !merged.isEmpty()
              && merged.getLast().source() == term.source()
              && merged.getLast().index() == term.index();
      merged.add(
          again
              ? new Term(
                  term.source(),
                  term.index(),
                  merged.removeLast().coefficient() + term.coefficient())
              : term);
    }
    merged.removeIf(term -> term.coefficient() == 0);
    return List.copyOf(merged);
  }
}
