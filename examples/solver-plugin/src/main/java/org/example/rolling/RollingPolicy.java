package org.example.rolling;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.forebay.solver.Decision;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/** Decides a month by planning it together with the months after it. */
final class RollingPolicy implements Policy {
  /** The problem and the options define the policy, so its file holds this version alone. */
  static final int FORMAT = 1;

  private final Problem problem;
  private final Penalties penalties;
  private final Options options;

  RollingPolicy(Problem problem, Options options) {
    this.problem = problem;
    this.options = options;
    penalties = Penalties.of(problem);
  }

  @Override
  public Operator newOperator() {
    return this::decide;
  }

  @Override
  public void write(OutputStream out) throws IOException {
    out.write(FORMAT);
  }

  /** The step after the last one of a plan made at {@code step}. */
  int windowEnd(int step) {
    return (int) Math.min(problem.stages().size(), step + options.integer("look-ahead"));
  }

  Plan plan(int step, Values storage, List<Values> inflows) {
    return new Window(problem, penalties, options, step, storage).solve(inflows);
  }

  private Decision decide(int step, State state, Values inflow, int regime) {
    List<Values> inflows = new ArrayList<>();
    if (problem.information() == Information.HAZARD_DECISION) {
      inflows.add(inflow);
      inflows.addAll(
          Forecast.expected(
              problem, step + 1, windowEnd(step), Inflows.shift(state.lags(), inflow), regime));
    } else {
      // The turbines are set before the inflow is seen, so the water must last in the driest case.
      inflows.addAll(
          Forecast.expected(problem, step, windowEnd(step), state.lags(), state.regime()));
      inflows.set(0, Forecast.driest(problem, step, state));
    }
    Plan plan = plan(step, state.storage(), inflows);
    return new Decision(
        plan.turbined(), spill(step, state, inflow, plan), Values.EMPTY, Values.EMPTY);
  }

  /** The planned spill, or more where the true inflow would overfill a reservoir. */
  private Values spill(int step, State state, Values inflow, Plan plan) {
    List<LoadBlock> blocks = problem.stage(step).blocks();
    double[] arriving = inflow.toArray();
    double[] spilled = plan.spilled().toArray();
    for (int i : problem.upstreamFirst()) {
      HydroPlant plant = problem.hydro().get(i);
      HydroStage limits = problem.stage(step).hydro().get(i);
      double turbined = 0;
      for (int b = 0; b < blocks.size(); b++) {
        turbined += blocks.get(b).share() * plan.turbined().get(i * blocks.size() + b);
      }
      double room = (limits.maxStorage() - state.storage().get(i)) / problem.tau(step, i);
      spilled[i] = Math.max(spilled[i], arriving[i] - limits.losses() - turbined - room);
      if (plant.hasDownstream()) {
        arriving[plant.downstream()] += turbined + spilled[i];
      }
    }
    return Values.of(spilled);
  }
}
