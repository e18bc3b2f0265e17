package org.forebay.programs;

import java.util.HashMap;
import java.util.Map;
import org.forebay.lp.Curve;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Nonlinear;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageProblem;

/**
 * What the tangent of a nonlinear term leaves out along its own variable, as a quadratic cost at
 * the equation's price: one step of sequential quadratic programming. It is taken for terms whose
 * factor follows that variable directly, as a head loss follows the flow. Their best value may lie
 * between its bounds, and tangents alone would jump from one bound to the other.
 */
final class Curvature {
  private final StageProblem stage;
  private final Values values;

  /** By variable, the second derivative of the cost. */
  private final Map<Integer, Double> second = new HashMap<>();

  Curvature(StageProblem stage, Operation about) {
    this.stage = stage;
    values = about.values();
    for (int e = 0; e < about.duals().size(); e++) {
      for (Nonlinear term : stage.equations().get(e).sum().nonlinear()) {
        int j = term.variable();
        if (term.arguments().stream()
            .anyMatch(sum -> sum.terms().size() == 1 && sum.terms().getFirst().index() == j)) {
          double step = 0.01 * stage.variables().get(j).size();
          double bend =
              (moved(term, 2 * step) - 2 * moved(term, step) + moved(term, 0)) / (step * step);
          second.put(j, second.getOrDefault(j, 0.0) - about.duals().get(e) * bend);
        }
      }
    }
  }

  private double moved(Nonlinear term, double by) {
    return term.value(
        Values.from(values.size(), k -> values.get(k) + (k == term.variable() ? by : 0)));
  }

  /** A variable's cost with its curvature, if that is convex. */
  Curve addTo(Curve cost, int variable) {
    double rate = second.getOrDefault(variable, 0.0);
    if (!(rate > 0)) {
      return cost;
    }
    double at = values.get(variable);
    double size = stage.variables().get(variable).size();
    double[] xs = {Math.max(cost.low(), at - size), Math.min(cost.high(), at + size)};
    return cost.plus(
        Curve.through(
            xs,
            new double[] {rate * (xs[0] - at), rate * (xs[1] - at)},
            x -> rate * (x - at) * (x - at) / 2));
  }
}
