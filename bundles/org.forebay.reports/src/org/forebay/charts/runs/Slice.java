package org.forebay.charts.runs;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.engine.input.Regimes;
import org.forebay.engine.simulation.Quantity;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StateVariable;

/**
 * A straight line through the states of a problem. Past inflows are the expected ones, and the
 * regime is the likeliest.
 *
 * @param base the state at position 0
 * @param direction what each state gains for each unit of position
 */
record Slice(State base, Values direction) {

  /** One plant's storage after so many steps, with all other states at their simulated medians. */
  static Slice after(PlottedRun run, int plant, int steps) {
    int states = run.model().states().size();
    return of(
        run,
        steps,
        Values.from(states, i -> i == plant ? 0 : median(run, i, steps)),
        Values.from(states, i -> i == plant ? 1 : 0));
  }

  /**
   * Every plant at one percentage of its useful volume, at the end of a step. Other states keep
   * their initial values.
   */
  static Slice filling(PlottedRun run, int step) {
    List<HydroStage> limits = run.problem().stage(step).hydro();
    Values initial = run.model().initialState().storage();
    return of(
        run,
        step + 1,
        Values.from(
            initial.size(), i -> i < limits.size() ? limits.get(i).minStorage() : initial.get(i)),
        Values.from(
            initial.size(),
            i ->
                i >= limits.size()
                    ? 0
                    : (limits.get(i).maxStorage() - limits.get(i).minStorage()) / 100));
  }

  private static Slice of(PlottedRun run, int steps, Values storage, Values direction) {
    State typical =
        steps == 0 ? run.model().initialState() : Regimes.typicalAfter(run.model(), steps - 1);
    if (steps <= run.model().detailedStages()) {
      return new Slice(new State(storage, typical.lags(), typical.regime()), direction);
    }
    Values base = run.model().statesAfter(steps - 1, storage);
    Values next =
        run.model()
            .statesAfter(
                steps - 1, Values.from(storage.size(), i -> storage.get(i) + direction.get(i)));
    return new Slice(
        new State(base, typical.lags(), typical.regime()),
        Values.from(base.size(), i -> next.get(i) - base.get(i)));
  }

  /** A state that is not simulated under its own name keeps its initial value. */
  private static double median(PlottedRun run, int index, int steps) {
    StateVariable state = run.model().states().get(index);
    return run.statistics()
        .flatMap(all -> all.series(new Quantity(state.name().quantity()), state.name().element()))
        .filter(track -> steps > 0 && steps <= track.steps().size())
        .map(track -> track.steps().get(steps - 1).p50())
        .orElse(state.initial());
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
