package org.example.rolling;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.solver.Options;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.Variable;

/** Decides a stage by planning it together with the stages after it, on their expected inflows. */
record RollingPolicy(StageModel model, Options options) implements ModelPolicy {
  /** The model and the options define the policy, so its file holds this version alone. */
  static final int FORMAT = 1;

  @Override
  public Planner newPlanner() {
    return this::plan;
  }

  @Override
  public void write(OutputStream out) throws IOException {
    out.write(FORMAT);
  }

  private Operation plan(int step, State state, Values random, int regime) {
    Values chosen = Values.EMPTY;
    if (model.information() == Information.DECISION_HAZARD) {
      // What is chosen before the draw must last in the driest outcome.
      List<Values> inflows = expected(step, end(step), state.lags(), state.regime());
      inflows.set(0, driest(step, state));
      chosen = solve(step, state.storage(), inflows, Values.EMPTY);
    }
    List<Values> inflows =
        expected(step + 1, end(step), Inflows.shift(state.lags(), random), regime);
    inflows.addFirst(random);
    return new Operation(solve(step, state.storage(), inflows, chosen), Values.EMPTY);
  }

  /** The step after the last one of a plan made at {@code step}. */
  int end(int step) {
    return (int) Math.min(model.stages(), step + options.integer("look-ahead"));
  }

  /** The first stage of a plan. Variables that do not follow the draw keep any chosen values. */
  Values solve(int step, Values start, List<Values> inflows, Values chosen) {
    Window window = new Window(model, step, start, options.integer("segments"));
    int[] columns = window.addStage(inflows.getFirst());
    List<Variable> variables = model.stage(step, inflows.getFirst()).variables();
    for (int j = 0; j < chosen.size(); j++) {
      if (!variables.get(j).follows()) {
        window.fix(columns[j], chosen.get(j));
      }
    }
    inflows.subList(1, inflows.size()).forEach(window::addStage);
    double[] values = window.solve(options.number("reserve"));
    return Values.from(columns.length, j -> values[columns[j]]);
  }

  /** The mean inflows of steps {@code from} up to {@code to}, given the lags and regime before. */
  List<Values> expected(int from, int to, Values lags, int regime) {
    List<Values> means = new ArrayList<>();
    Map<Integer, Double> regimes = Map.of(regime, 1.0);
    Values past = lags;
    for (int step = from; step < to; step++) {
      double[] mean = new double[model.randomEntries().size()];
      Map<Integer, Double> next = new TreeMap<>();
      for (var before : regimes.entrySet()) {
        for (Outcome outcome : model.process().outcomes(step, before.getKey())) {
          double probability = before.getValue() * outcome.probability();
          next.merge(outcome.regime(), probability, Double::sum);
          // An inflow is linear in the lags, so their means give its mean.
          Values inflow = model.process().at(step).inflow(outcome, past);
          Arrays.setAll(mean, i -> mean[i] + probability * inflow.get(i));
        }
      }
      means.add(Values.of(mean));
      past = Inflows.shift(past, means.getLast());
      regimes = next;
    }
    return means;
  }

  /** The least value of each random entry in a step. */
  private Values driest(int step, State state) {
    List<Values> inflows =
        model.process().outcomes(step, state.regime()).stream()
            .map(outcome -> model.process().at(step).inflow(outcome, state.lags()))
            .toList();
    return Values.from(
        model.randomEntries().size(),
        i -> inflows.stream().mapToDouble(inflow -> inflow.get(i)).min().orElseThrow());
  }
}
