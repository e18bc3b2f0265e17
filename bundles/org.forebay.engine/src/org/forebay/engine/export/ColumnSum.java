package org.forebay.engine.export;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.forebay.solver.problem.Values;

/** A constant plus multiples of columns and of their squares. A column may come more than once. */
final class ColumnSum {
  private double constant;
  private int size;
  private int[] columns = new int[2];
  private double[] factors = new double[2];
  private final SortedMap<Integer, Double> squares = new TreeMap<>();

  static ColumnSum ofColumn(int column) {
    return new ColumnSum().add(column, 1);
  }

  static List<ColumnSum> ofNumbers(Values numbers) {
    return numbers.stream().mapToObj(number -> new ColumnSum().addConstant(number)).toList();
  }

  ColumnSum addConstant(double number) {
    constant += number;
    return this;
  }

  ColumnSum add(int column, double factor) {
    if (factor != 0) {
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size);
        factors = Arrays.copyOf(factors, 2 * size);
      }
      columns[size] = column;
      factors[size++] = factor;
    }
    return this;
  }

  ColumnSum add(ColumnSum other, double factor) {
    for (int k = 0; k < other.size; k++) {
      add(other.columns[k], factor * other.factors[k]);
    }
    other.squares.forEach((column, square) -> addSquare(column, factor * square));
    return addConstant(factor * other.constant);
  }

  ColumnSum addSquare(int column, double factor) {
    if (factor != 0) {
      squares.put(column, squares.getOrDefault(column, 0.0) + factor);
    }
    return this;
  }

  double constant() {
    return constant;
  }

  /** The factor of each column, in the order of the columns. */
  SortedMap<Integer, Double> linear() {
    SortedMap<Integer, Double> merged = new TreeMap<>();
    for (int k = 0; k < size; k++) {
      merged.put(columns[k], merged.getOrDefault(columns[k], 0.0) + factors[k]);
    }
    return merged;
  }

  /** The same for all of a program's columns. */
  double[] dense(int width) {
    double[] merged = new double[width];
    for (int k = 0; k < size; k++) {
      merged[columns[k]] += factors[k];
    }
    return merged;
  }

  SortedMap<Integer, Double> squares() {
    return squares;
  }
}
