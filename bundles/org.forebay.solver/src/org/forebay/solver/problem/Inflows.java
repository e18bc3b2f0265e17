package org.forebay.solver.problem;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The inflow process. One form covers known series, independent outcomes, Markov chains (several
 * regimes) and periodic autoregression (lags).
 *
 * @param opening the inflows of step 0, from regime 0: the known first inflow, where there is one
 * @param stages by stage; only the later cycles of a periodic problem use the first entry
 * @param initialLags inflows before the first stage, laid out as {@link State#lags}
 */
public record Inflows(InflowStage opening, List<InflowStage> stages, Values initialLags)
    implements Serializable {

  /** Copies the list. */
  public Inflows {
    stages = List.copyOf(stages);
  }

  /** The inflows of a step. */
  public InflowStage at(int step) {
    return step == 0 ? opening : stages.get(step % stages.size());
  }

  /** The outcomes of a step, given the regime before it. */
  public List<Outcome> outcomes(int step, int regime) {
    return at(step).outcomes().get(regime);
  }

  /** The outcome on which a uniform number from [0, 1) falls, as an index. */
  public int sample(int step, int regime, double uniform) {
    List<Outcome> outcomes = outcomes(step, regime);
    double left = uniform;
    for (int k = 0; k < outcomes.size() - 1; k++) {
      left -= outcomes.get(k).probability();
      if (left < 0) {
        return k;
      }
    }
    return outcomes.size() - 1;
  }

  /** The number of paths through the first steps; may be infinite. */
  public double scenarios(int steps) {
    Map<Integer, Double> paths = Map.of(0, 1.0);
    for (int step = 0; step < steps; step++) {
      Map<Integer, Double> next = new TreeMap<>();
      for (var from : paths.entrySet()) {
        for (Outcome outcome : outcomes(step, from.getKey())) {
          next.put(outcome.regime(), next.getOrDefault(outcome.regime(), 0.0) + from.getValue());
        }
      }
      paths = next;
    }
    double total = 0;
    for (double count : paths.values()) {
      total += count;
    }
    return total;
  }

  /** The lags after a stage with the given inflow. */
  public static Values shift(Values lags, Values inflow) {
    if (lags.size() == 0) {
      return lags;
    }
    int order = lags.size() / inflow.size();
    return Values.from(lags.size(), k -> k % order == 0 ? inflow.get(k / order) : lags.get(k - 1));
  }
}
