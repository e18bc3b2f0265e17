package org.forebay.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.solver.stages.Expression;
import org.forebay.solver.stages.Nonlinear;
import org.forebay.solver.stages.Term;

/** A sum of terms that is being built. */
final class Sum {
  private final List<Term> terms = new ArrayList<>();
  private final List<Nonlinear> nonlinear = new ArrayList<>();
  private double constant;

  static Sum of(double constant) {
    return new Sum().add(constant);
  }

  static Sum of(Term.Source source, int index) {
    Sum sum = new Sum();
    sum.terms.add(new Term(source, index, 1));
    return sum;
  }

  Sum add(double value) {
    constant += value;
    return this;
  }

  Sum add(Sum other) {
    return add(other, 1);
  }

  Sum add(Sum other, double factor) {
    for (Term term : other.terms) {
      terms.add(new Term(term.source(), term.index(), factor * term.coefficient()));
    }
    for (Nonlinear term : other.nonlinear) {
      nonlinear.add(
          new Nonlinear(
              term.variable(), factor * term.coefficient(), term.factor(), term.arguments()));
    }
    return add(factor * other.constant);
  }

  /** A new sum: this one times a number. */
  Sum times(double factor) {
    return new Sum().add(this, factor);
  }

  /** A new sum: this lone variable times a function of some sums. */
  Sum times(Nonlinear.Factor factor, Sum... arguments) {
    Sum product = new Sum();
    product.nonlinear.add(
        new Nonlinear(index(), 1, factor, Stream.of(arguments).map(Sum::expression).toList()));
    return product;
  }

  boolean isLinear() {
    return nonlinear.isEmpty();
  }

  /** The index of the lone variable that it is. */
  int index() {
    return terms.getFirst().index();
  }

  Expression expression() {
    return new Expression(constant, terms, nonlinear);
  }
}
