package org.forebay.solver.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Risk;

/** Weighing the outcomes of a stage. */
final class Weighing {
  private Weighing() {}

  static double[] probabilities(List<Outcome> outcomes) {
    double[] probabilities = new double[outcomes.size()];
    Arrays.setAll(probabilities, k -> outcomes.get(k).probability());
    return probabilities;
  }

  /** The risk measure of a cost. */
  static double weigh(Risk risk, List<Outcome> outcomes, ToDoubleFunction<Outcome> cost) {
    if (risk.averse()) {
      double[] costs = new double[outcomes.size()];
      Arrays.setAll(costs, k -> cost.applyAsDouble(outcomes.get(k)));
      return risk.value(probabilities(outcomes), costs);
    }
    double mean = 0;
    for (int k = 0; k < outcomes.size(); k++) {
      Outcome outcome = outcomes.get(k);
      mean += outcome.probability() * cost.applyAsDouble(outcome);
    }
    return mean;
  }

  /** The sets of outcomes that must share their turbined flows. */
  static List<List<Outcome>> groups(Information information, List<Outcome> outcomes) {
    if (information == Information.DECISION_HAZARD) {
      return List.of(outcomes);
    }
    List<List<Outcome>> groups = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      groups.add(List.of(outcome));
    }
    return groups;
  }
}
