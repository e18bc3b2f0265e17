package org.forebay.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The values of a chart at one position, as shown under the pointer.
 *
 * @param x the position
 * @param heading the position in words
 * @param entries the series that have a value there
 */
public record Reading(double x, String heading, List<Entry> entries) {

  /** A series' value in words. */
  public record Entry(Series series, double value, String text) {}

  static Optional<Reading> near(Chart chart, Viewport view, double across, double up) {
    OptionalDouble nearest = OptionalDouble.empty();
    double least = Double.POSITIVE_INFINITY;
    for (Series series : chart.series()) {
      for (int k = 0; k < series.x().size(); k++) {
        double distance = Math.abs(view.x().share(series.x().get(k)) - across);
        if (series.has(k) && distance < least) {
          least = distance;
          nearest = OptionalDouble.of(series.x().get(k));
        }
      }
    }
    return nearest.stream().mapToObj(x -> at(chart, view, x, up)).findFirst();
  }

  private static Reading at(Chart chart, Viewport view, double x, double up) {
    List<Entry> entries = new ArrayList<>();
    for (Series series : chart.series()) {
      IntStream.range(0, series.x().size())
          .filter(k -> series.has(k) && series.x().get(k) == x)
          .boxed()
          .min(
              Comparator.comparingDouble(
                  k -> Math.abs(view.of(series).share(series.y().get(k)) - up)))
          .ifPresent(k -> entries.add(entry(chart.axisOf(series), series, k)));
    }
    Axis axis = chart.x();
    boolean named = axis.scale() != Axis.Scale.NUMBER && axis.scale() != Axis.Scale.COUNT;
    return new Reading(x, named ? axis.text(x) : axis.title() + " " + withUnit(axis, x), entries);
  }

  private static Entry entry(Axis axis, Series series, int k) {
    String from = series.mark() == Series.Mark.BAND ? axis.text(series.low().get(k)) + " to " : "";
    return new Entry(
        series, series.y().get(k), series.name() + ": " + from + withUnit(axis, series.y().get(k)));
  }

  private static String withUnit(Axis axis, double value) {
    String unit = axis.unit();
    return axis.text(value) + (unit.isEmpty() || unit.startsWith("%") ? "" : " ") + unit;
  }
}
