package org.forebay.charts.runs;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.engine.input.Regimes;
import org.forebay.engine.simulation.Quantity;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/**
 * A straight line through the states of a problem. Past inflows are the expected ones, and the
 * regime is the likeliest.
 *
 * @param base the state at position 0
 * @param direction the storage that each plant gains for each unit of position
 */
record Slice(State base, Values direction) {

  /** One plant's storage after so many steps, with the others at their simulated medians. */
  static Slice after(PlottedRun run, int plant, int steps) {
    int plants = run.problem().hydro().size();
    return of(
        run,
        steps,
        Values.from(plants, i -> i == plant ? 0 : median(run, i, steps)),
        Values.from(plants, i -> i == plant ? 1 : 0));
  }

  /** Every plant at one percentage of its useful volume, at the end of a step. */
  static Slice filling(PlottedRun run, int step) {
    List<HydroStage> limits = run.problem().stage(step).hydro();
    return of(
        run,
        step + 1,
        Values.from(limits.size(), i -> limits.get(i).minStorage()),
        Values.from(
            limits.size(), i -> (limits.get(i).maxStorage() - limits.get(i).minStorage()) / 100));
  }

  private static Slice of(PlottedRun run, int steps, Values storage, Values direction) {
    State typical =
        steps == 0 ? run.problem().initialState() : Regimes.typicalAfter(run.problem(), steps - 1);
    return new Slice(new State(storage, typical.lags(), typical.regime()), direction);
  }

  private static double median(PlottedRun run, int plant, int steps) {
    HydroPlant hydro = run.problem().hydro().get(plant);
    return run.track(Quantity.STORAGE, hydro.name())
        .filter(track -> steps > 0 && steps <= track.steps().size())
        .map(track -> track.steps().get(steps - 1).p50())
        .orElse(hydro.initialStorage());
  }

  State at(double position) {
    return new State(
        Values.from(direction.size(), i -> base.storage().get(i) + position * direction.get(i)),
        base.lags(),
        base.regime());
  }

  /** The position at which the plants that vary hold as much as they do in a state. */
  double position(State state) {
    return IntStream.range(0, direction.size())
            .filter(i -> direction.get(i) != 0)
            .mapToDouble(i -> state.storage().get(i) - base.storage().get(i))
            .sum()
        / direction.stream().sum();
  }
}
