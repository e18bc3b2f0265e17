package org.forebay.charts.runs;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.charts.Axis;
import org.forebay.charts.Colour;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.QuantitySeries;
import org.forebay.solver.problem.Values;

/**
 * One of the runs in a chart. Alone, a run has a colour for each quantity; among others, it has one
 * colour, and its name goes before each series.
 *
 * @param byDay whether time is in days, since some run has stages that are not months
 */
record Layer(PlottedRun run, int index, boolean alone, boolean byDay) {

  static List<Layer> of(List<PlottedRun> runs) {
    boolean byDay = runs.stream().anyMatch(run -> !run.model().timeline().isMonthly());
    return IntStream.range(0, runs.size())
        .mapToObj(k -> new Layer(runs.get(k), k, runs.size() == 1, byDay))
        .toList();
  }

  Axis time() {
    return byDay ? Axis.days() : Axis.months();
  }

  /** Where the starts of the first steps lie in time. */
  Values starts(int steps) {
    return byDay
        ? Values.from(steps, step -> Axis.position(run.model().date(step)))
        : Axis.positions(run.problem().month(0), steps);
  }

  /**
   * Where the start lies, and then the end of each of the first steps. A month stands for its end.
   */
  Values ends(int steps) {
    return byDay
        ? starts(steps + 1)
        : Axis.positions(run.problem().month(0).minusMonths(1), steps + 1);
  }

  Optional<Track> track(Quantity quantity, String element) {
    return run.statistics().flatMap(all -> all.series(quantity, element)).map(this::track);
  }

  Track track(QuantitySeries series) {
    String unit = PrintedUnits.pretty(series.unit(), run.model());
    return new Track(starts(series.steps().size()), unit, series.steps())
        .convert(unit, Noise.of(run.model(), series.unit())::clear);
  }

  String name(String quantity) {
    return alone ? quantity : run.label() + ": " + quantity;
  }

  Colour colour(Colour whenAlone) {
    return alone ? whenAlone : Colour.of(index);
  }
}
