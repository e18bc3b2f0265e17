package org.forebay.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.forebay.engine.input.Regimes;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/**
 * Completes observed inflows, step by step, with the state and the other values that a study draws.
 * They are those of the outcome whose inflows are nearest. Values that are drawn apart from the
 * inflows make several outcomes equally near, and one of these is drawn by its probability.
 */
final class ObservedPath {
  private final Inflows process;
  private final SplittableRandom random;
  private final List<Outcome> steps = new ArrayList<>();
  private Values lags;
  private int regime;

  ObservedPath(Inflows process, long seed) {
    this.process = process;
    random = new SplittableRandom(seed);
    lags = process.initialLags();
  }

  List<Outcome> steps() {
    return steps;
  }

  void add(Values inflow) {
    InflowStage stage = process.at(steps.size());
    if (stage.outcomes().getFirst().getFirst().noise().size() == inflow.size()) {
      steps.add(Regimes.observed(stage, inflow));
      return;
    }
    Outcome like = draw(nearest(stage, inflow));
    Values all =
        Values.from(
            like.noise().size(), i -> i < inflow.size() ? inflow.get(i) : like.noise().get(i));
    lags = Inflows.shift(lags, all);
    regime = like.regime();
    steps.add(new Outcome(1, all, regime));
  }

  /** Those that follow the present state, unless the river did what the chain rules out. */
  private List<Outcome> nearest(InflowStage stage, Values inflow) {
    List<List<Outcome>> lists = new ArrayList<>(stage.outcomes());
    lists.addFirst(lists.remove(regime));
    List<Outcome> nearest = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (List<Outcome> outcomes : lists) {
      boolean holdsNearest = false;
      for (Outcome outcome : outcomes) {
        double distance = Regimes.distance(stage.inflow(outcome, lags), inflow);
        if (distance < least) {
          nearest.clear();
          least = distance;
          holdsNearest = true;
        }
        if (holdsNearest && distance == least) {
          nearest.add(outcome);
        }
      }
    }
    return nearest;
  }

  private Outcome draw(List<Outcome> outcomes) {
    double left = random.nextDouble() * outcomes.stream().mapToDouble(Outcome::probability).sum();
    for (Outcome outcome : outcomes) {
      left -= outcome.probability();
      if (left < 0) {
        return outcome;
      }
    }
    return outcomes.getLast();
  }
}
