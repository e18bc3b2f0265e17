package org.forebay.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.forebay.solver.problem.CostFunction;

/**
 * Enters convex costs into successive programs of one shape, as bounded segments. A quadratic cost
 * becomes the envelope of its tangents, which {@link #refine} tightens around the last solution.
 */
final class Tangents {

  /** A quantity and the cost that stands for it in the program. */
  record Priced(Sum quantity, Sum cost) {}

  /** A curved cost in the current program, and the most it can weigh in the objective. */
  private record Use(CostFunction function, Priced priced, double weight, TreeSet<Double> at) {}

  private final List<TreeSet<Double>> touching = new ArrayList<>();
  private final List<Use> uses = new ArrayList<>();

  /** Adds a quantity between finite limits. Every program must ask in the same order. */
  Priced add(
      LinearProgram program,
      CostFunction function,
      double low,
      double high,
      double unit,
      double weight) {
    Priced priced = new Priced(new Sum().plus(low), new Sum().plus(function.value(low)));
    double from = low;
    if (function instanceof CostFunction.Piecewise piecewise) {
      for (double point : piecewise.points().toArray()) {
        if (point > from && point < high) {
          segment(program, priced, point - from, function.slope(from), unit);
          from = point;
        }
      }
    } else if (function.slope(low) < function.slope(high)) {
      if (touching.size() == uses.size()) {
        touching.add(new TreeSet<>(List.of(low, (low + high) / 2, high)));
      }
      TreeSet<Double> at = touching.get(uses.size());
      uses.add(new Use(function, priced, weight, at));
      double previous = low;
      for (double point : at.tailSet(low, false)) {
        // Two tangents of a parabola meet half way between the points where they touch.
        double corner = (previous + point) / 2;
        segment(program, priced, corner - from, function.slope(previous), unit);
        from = corner;
        previous = point;
      }
      segment(program, priced, high - from, function.slope(high), unit);
      return priced;
    }
    segment(program, priced, high - from, function.slope(from), unit);
    return priced;
  }

  /** The most by which the true objective at a solution exceeds the program's. */
  double error(double[] solution) {
    double error = 0;
    for (Use use : uses) {
      error += error(use, solution);
    }
    return error;
  }

  /** Adds tangents wherever the error is above its share of what is allowed. */
  void refine(double[] solution, double allowed) {
    for (Use use : uses) {
      if (error(use, solution) > allowed / uses.size()) {
        double quantity = use.priced().quantity().value(solution);
        Double below = use.at().floor(quantity);
        Double above = use.at().higher(quantity);
        if (below != null && above != null) {
          for (int k = 1; k < 4; k++) {
            use.at().add(below + (above - below) * k / 4);
          }
        }
      }
    }
    uses.clear();
  }

  private static double error(Use use, double[] solution) {
    double truth = use.function().value(use.priced().quantity().value(solution));
    return use.weight() * Math.max(0, truth - use.priced().cost().value(solution));
  }

  private static void segment(
      LinearProgram program, Priced priced, double length, double slope, double unit) {
    if (length > 0) {
      int column = program.column(0, length, unit);
      priced.quantity().add(column, 1);
      priced.cost().add(column, slope);
    }
  }
}
