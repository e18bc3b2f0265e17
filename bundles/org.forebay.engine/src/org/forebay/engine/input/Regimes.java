package org.forebay.engine.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StageModel;

/** Relates inflows from outside a model to the model's own states. */
public final class Regimes {
  private Regimes() {}

  /** The Markov state of the outcome that lies nearest to an inflow. */
  public static int nearest(InflowStage stage, Values inflow) {
    return stage.outcomes().stream()
        .flatMap(List::stream)
        .min(Comparator.comparingDouble(outcome -> distance(outcome.noise(), inflow)))
        .map(Outcome::regime)
        .orElse(0);
  }

  /** An inflow that has happened, in the Markov state of the nearest outcome. */
  public static Outcome observed(InflowStage stage, Values inflow) {
    return new Outcome(1, inflow, nearest(stage, inflow));
  }

  /** The squared distance, over the entries that both have. */
  public static double distance(Values a, Values b) {
    double sum = 0;
    for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
      sum += (a.get(i) - b.get(i)) * (a.get(i) - b.get(i));
    }
    return sum;
  }

  /**
   * A typical state at the end of a step, for looking at a future cost as a function of storage
   * alone: the expected past inflows, the likeliest Markov state, and the initial storage and other
   * states.
   */
  public static State typicalAfter(StageModel model, int step) {
    Values lags = model.process().initialLags();
    Map<Integer, Double> chances = Map.of(0, 1.0);
    for (int t = 0; t <= step; t++) {
      InflowStage stage = model.process().at(t);
      double[] mean = new double[model.randomEntries().size()];
      Map<Integer, Double> next = new TreeMap<>();
      for (var from : chances.entrySet()) {
        for (Outcome outcome : stage.outcomes().get(from.getKey())) {
          double probability = from.getValue() * outcome.probability();
          next.put(outcome.regime(), next.getOrDefault(outcome.regime(), 0.0) + probability);
          Arrays.setAll(mean, i -> mean[i] + probability * outcome.noise().get(i));
        }
      }
      lags = Inflows.shift(lags, stage.inflow(new Outcome(1, Values.of(mean), 0), lags));
      chances = next;
    }
    int regime = Collections.max(chances.entrySet(), Map.Entry.comparingByValue()).getKey();
    return new State(model.initialState().storage(), lags, regime);
  }
}
