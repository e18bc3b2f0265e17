package org.forebay.charts.runs;

import org.forebay.engine.input.Regimes;
import org.forebay.engine.simulation.Quantity;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/**
 * A line through the states of a problem, along which one plant's storage varies. The other plants
 * hold their median simulated storage, past inflows are the expected ones, and the regime is the
 * likeliest.
 *
 * @param plant the plant that varies
 * @param base the rest of the state
 */
record Slice(int plant, State base) {

  /** The slice through the states after so many steps. */
  static Slice after(PlottedRun run, int plant, int steps) {
    Problem problem = run.problem();
    State typical = steps == 0 ? problem.initialState() : Regimes.typicalAfter(problem, steps - 1);
    return new Slice(
        plant,
        new State(
            Values.from(problem.hydro().size(), i -> median(run, i, steps)),
            typical.lags(),
            typical.regime()));
  }

  private static double median(PlottedRun run, int plant, int steps) {
    HydroPlant hydro = run.problem().hydro().get(plant);
    return run.track(Quantity.STORAGE, hydro.name())
        .filter(track -> steps > 0 && steps <= track.steps().size())
        .map(track -> track.steps().get(steps - 1).p50())
        .orElse(hydro.initialStorage());
  }

  State at(double storage) {
    double[] all = base.storage().toArray();
    all[plant] = storage;
    return new State(Values.of(all), base.lags(), base.regime());
  }
}
