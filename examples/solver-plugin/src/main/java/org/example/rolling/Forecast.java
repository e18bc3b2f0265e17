package org.example.rolling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/** The inflows that a plan assumes. */
final class Forecast {
  private Forecast() {}

  /** The mean inflows of steps {@code from} up to {@code to}, given the lags and regime before. */
  static List<Values> expected(Problem problem, int from, int to, Values lags, int regime) {
    List<Values> means = new ArrayList<>();
    Map<Integer, Double> regimes = Map.of(regime, 1.0);
    Values past = lags;
    for (int step = from; step < to; step++) {
      double[] mean = new double[problem.hydro().size()];
      Map<Integer, Double> next = new TreeMap<>();
      for (var before : regimes.entrySet()) {
        for (Outcome outcome : problem.inflows().outcomes(step, before.getKey())) {
          double probability = before.getValue() * outcome.probability();
          next.merge(outcome.regime(), probability, Double::sum);
          // An inflow is linear in the lags, so their means give its mean.
          Values inflow = problem.inflows().at(step).inflow(outcome, past);
          for (int i = 0; i < mean.length; i++) {
            mean[i] += probability * inflow.get(i);
          }
        }
      }
      means.add(Values.of(mean));
      past = Inflows.shift(past, Values.of(mean));
      regimes = next;
    }
    return means;
  }

  /** Each plant's least inflow in a step. */
  static Values driest(Problem problem, int step, State state) {
    InflowStage stage = problem.inflows().at(step);
    List<Outcome> outcomes = problem.inflows().outcomes(step, state.regime());
    return Values.from(
        problem.hydro().size(),
        i ->
            outcomes.stream()
                .mapToDouble(outcome -> stage.inflow(outcome, state.lags()).get(i))
                .min()
                .orElseThrow());
  }
}
