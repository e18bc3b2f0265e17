package org.forebay.charts.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Colour;
import org.forebay.charts.Series;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.QuantitySeries;
import org.forebay.formulation.Quantities;
import org.forebay.solver.problem.Values;

/** Any simulated quantity through time. */
public final class QuantityChart {
  /** There are no more colours than this. */
  private static final int MOST_LINES = 8;

  private static final List<Series.Mark> STROKES =
      List.of(Series.Mark.LINE, Series.Mark.DASHED, Series.Mark.DOTTED);

  /** These are read at the end of a stage. */
  private static final Set<String> LEVELS =
      Set.of(Quantities.STORAGE, Quantities.STORED_ENERGY, "stock_level", "in_transit");

  private QuantityChart() {}

  /**
   * The chart of what the runs' statistics hold, which has a line for each load block if they are
   * by block.
   *
   * @param element empty for all elements, or the largest if there are many
   */
  public static Chart of(List<PlottedRun> runs, Quantity quantity, String element) {
    List<Layer> layers = Layer.of(runs);
    List<QuantitySeries> found = found(layers.getFirst(), quantity, element);
    if (found.isEmpty()) {
      return Chart.message(quantity.title() + ": the simulation has none.");
    }
    // One axis has one unit, which is that of the first element.
    String unit = found.getFirst().unit();
    List<QuantitySeries> shown =
        largest(found.stream().filter(one -> one.unit().equals(unit)).toList());
    List<Series> series = new ArrayList<>();
    for (Layer layer : layers) {
      for (QuantitySeries own : found(layer, quantity, element)) {
        int place = shown.stream().map(QuantityChart::name).toList().indexOf(name(own));
        if (place >= 0 && own.unit().equals(unit)) {
          Track track = track(layer, own);
          Colour colour = shown.size() > 1 ? Colour.of(place) : layer.colour(Colour.BLUE);
          series.add(
              track.mean(
                  layer.name(name(own)), STROKES.get(layer.index() % STROKES.size()), colour));
          if (layer.alone() && shown.size() == 1) {
            series.addAll(track.bands("", colour, true));
          }
        }
      }
    }
    String which = element.isEmpty() ? "" : ": " + element;
    String part =
        shown.size() < found.size()
            ? " (the largest " + shown.size() + " of " + found.size() + ")"
            : "";
    return new Chart(
        quantity.title() + (found.getFirst().block().isEmpty() ? "" : " by block") + which + part,
        layers.getFirst().time(),
        Axis.of(quantity.label(), PrintedUnits.pretty(unit, runs.getFirst().folder())).including(0),
        series);
  }

  /** Whether a quantity is read at the end of a stage. */
  public static boolean isLevel(Quantity quantity) {
    return LEVELS.contains(quantity.id());
  }

  private static Track track(Layer layer, QuantitySeries series) {
    Track track = layer.track(series);
    if (!layer.byDay() || !isLevel(series.quantity())) {
      return track;
    }
    Values ends = layer.ends(series.steps().size());
    return new Track(
        Values.from(ends.size() - 1, k -> ends.get(k + 1)), track.unit(), track.steps());
  }

  private static List<QuantitySeries> found(Layer layer, Quantity quantity, String element) {
    return layer.run().statistics().stream()
        .flatMap(all -> all.of(quantity).stream())
        .filter(series -> element.isEmpty() || series.element().equals(element))
        .toList();
  }

  private static List<QuantitySeries> largest(List<QuantitySeries> all) {
    return all.size() <= MOST_LINES
        ? all
        : all.stream()
            .sorted(
                Comparator.comparingDouble(
                    series ->
                        -series.steps().stream()
                            .mapToDouble(step -> Math.abs(step.mean()))
                            .filter(Double::isFinite)
                            .sum()))
            .limit(MOST_LINES)
            .toList();
  }

  private static String name(QuantitySeries series) {
    return series.element() + (series.block().isEmpty() ? "" : ", " + series.block());
  }
}
