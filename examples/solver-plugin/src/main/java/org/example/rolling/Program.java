package org.example.rolling;

import java.util.ArrayList;
import java.util.List;
import org.forebay.solver.problem.CostFunction;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** A linear program for ojAlgo. Columns are numbered in the order in which they are added. */
final class Program {
  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private final List<Double> prices = new ArrayList<>();
  private final double moneyUnit;
  private double constant;

  /** Prices reach ojAlgo divided by {@code moneyUnit}, since it does best with numbers near 1. */
  Program(double moneyUnit) {
    this.moneyUnit = moneyUnit;
  }

  double moneyUnit() {
    return moneyUnit;
  }

  /** Adds a column; either limit may be infinite. */
  int column(double low, double high, double price) {
    Variable variable = model.addVariable().weight(price / moneyUnit);
    if (Double.isFinite(low)) {
      variable.lower(low);
    }
    if (Double.isFinite(high)) {
      variable.upper(high);
    }
    prices.add(price);
    return prices.size() - 1;
  }

  int nonNegative(double price) {
    return column(0, Double.POSITIVE_INFINITY, price);
  }

  Expression equalTo(double value) {
    return model.addExpression().level(value);
  }

  /** A row that may fall short of its minimum, at a price for each unit. */
  Expression atLeast(double minimum, double price) {
    return atLeast(minimum).set(nonNegative(price), 1);
  }

  Expression atLeast(double minimum) {
    return model.addExpression().lower(minimum);
  }

  /**
   * Adds to a row the part of a quantity above the first of the points, and charges the quantity's
   * convex cost times a weight. Each straight piece is a column; cheaper pieces fill first.
   */
  void addCosted(Expression row, double sign, CostFunction cost, double[] points, double weight) {
    constant += weight * cost.value(points[0]);
    for (int k = 1; k < points.length; k++) {
      double width = points[k] - points[k - 1];
      if (width > 0) {
        double slope = (cost.value(points[k]) - cost.value(points[k - 1])) / width;
        row.set(column(0, width, weight * slope), sign);
      }
    }
  }

  /** The columns and fixed costs so far. */
  record Mark(int columns, double constant) {}

  Mark mark() {
    return new Mark(prices.size(), constant);
  }

  /** The cost of what had been added when the mark was taken. */
  double cost(Mark mark, Optimisation.Result result) {
    double cost = mark.constant();
    for (int j = 0; j < mark.columns(); j++) {
      cost += prices.get(j) * result.doubleValue(j);
    }
    return cost;
  }

  Optimisation.Result minimise() {
    Optimisation.Result result = model.minimise();
    if (!result.getState().isOptimal()) {
      throw new IllegalStateException("ojAlgo ended a plan as " + result.getState());
    }
    return result;
  }
}
