package org.forebay.verification;

import java.util.Map;
import java.util.TreeMap;

/** An affine function of a program's columns, built up in place. */
final class Sum {
  final Map<Integer, Double> terms = new TreeMap<>();
  double constant;

  Sum add(int column, double coefficient) {
    if (coefficient == 0) {
      return this;
    }
    terms.put(column, terms.getOrDefault(column, 0.0) + coefficient);
    return this;
  }

  Sum add(Sum other, double factor) {
    for (var term : other.terms.entrySet()) {
      add(term.getKey(), factor * term.getValue());
    }
    return plus(factor * other.constant);
  }

  Sum plus(double value) {
    constant += value;
    return this;
  }

  double value(double[] columns) {
    double value = constant;
    for (var term : terms.entrySet()) {
      value += term.getValue() * columns[term.getKey()];
    }
    return value;
  }
}
