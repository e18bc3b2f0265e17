package org.forebay.charts.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Colour;
import org.forebay.charts.Interval;
import org.forebay.charts.Series;
import org.forebay.engine.runs.RunSummary;
import org.forebay.solver.Iteration;
import org.forebay.solver.UpperBound;
import org.forebay.solver.problem.Values;

/** How the bounds closed in, iteration by iteration. */
final class BoundsChart {
  /** How many times the final cost a first upper bound may be, before it would flatten the rest. */
  private static final double OFF_SCALE = 3;

  /** The share of a long run in which its bounds are still far from where they settle. */
  private static final double OPENING = 0.03;

  private BoundsChart() {}

  static Chart of(List<Layer> layers) {
    List<Series> series = new ArrayList<>();
    boolean profit =
        layers.stream()
            .allMatch(
                layer -> layer.run().folder().summary().filter(RunSummary::isProfit).isPresent());
    layers.forEach(layer -> series.addAll(bounds(layer, profit)));
    if (series.isEmpty()) {
      return Chart.message("no iteration has ended");
    }
    Interval all = Interval.covering(series.stream().flatMapToDouble(one -> one.y().stream()));
    Interval last =
        Interval.covering(series.stream().mapToDouble(one -> one.y().get(one.y().size() - 1)));
    double limit = OFF_SCALE * last.magnitude();
    double start = series.getFirst().x().get(series.getFirst().x().size() - 1) * OPENING;
    Interval later =
        Interval.covering(
            series.stream()
                .flatMapToDouble(
                    one ->
                        IntStream.range(0, one.x().size())
                            .filter(k -> one.x().get(k) > start || one.x().size() == 1)
                            .mapToDouble(one.y()::get)));
    Interval shown = new Interval(Math.max(later.low(), -limit), Math.min(later.high(), limit));
    boolean cut = shown.hasWidth() && shown.width() < all.width() / 2;
    Axis cost = Axis.of(profit ? "Total profit" : "Total cost", PrintedUnits.MONEY);
    return new Chart(
        "Bounds by iteration" + (cut ? " (the first are off the scale)" : ""),
        Axis.count("Iteration"),
        cut ? cost.within(shown) : cost,
        series);
  }

  private static List<Series> bounds(Layer layer, boolean profit) {
    double sign = profit ? -1 : 1;
    String side = profit ? "lower bound" : "upper bound";
    List<Iteration> iterations = layer.run().iterations();
    Optional<RunSummary> summary = layer.run().folder().summary();
    Map<Integer, Double> lower = new TreeMap<>();
    Map<UpperBound.Kind, Map<Integer, Double>> upper = new TreeMap<>();
    for (Iteration iteration : iterations) {
      lower.put(iteration.number(), sign * iteration.lowerBound());
      UpperBound bound = iteration.upperBound();
      if (bound != null) {
        upper
            .computeIfAbsent(bound.kind(), kind -> new TreeMap<>())
            .put(iteration.number(), sign * bound.value());
      }
    }
    // A method without iterations, and a certificate, show only in the summary.
    int last = iterations.isEmpty() ? 1 : iterations.getLast().number();
    summary
        .filter(end -> Double.isFinite(end.objective()) && end.iterations() <= last)
        .ifPresent(
            end -> {
              lower.putIfAbsent(last, sign * end.objective());
              UpperBound.Kind kind = end.upperBoundKind();
              Double value = end.upperBound();
              if (kind != null && value != null) {
                upper.computeIfAbsent(kind, any -> new TreeMap<>()).put(last, sign * value);
              }
            });
    List<Series> series = new ArrayList<>();
    if (!lower.isEmpty()) {
      series.add(
          series(
              layer.name(
                  summary
                      .filter(end -> end.isProfit() == profit)
                      .map(RunSummary::objectiveLabel)
                      .orElse("Objective")),
              Series.Mark.LINE,
              lower,
              layer.colour(Colour.BLUE)));
    }
    upper.forEach(
        (kind, values) ->
            series.add(
                switch (kind) {
                  case EXACT ->
                      series(
                          layer.name(profit ? "Lower bound" : "Upper bound"),
                          Series.Mark.DASHED,
                          values,
                          layer.colour(Colour.VERMILION));
                  case STATISTICAL ->
                      series(
                          layer.name("Statistical " + side + " (95%)"),
                          Series.Mark.POINTS,
                          values,
                          layer.colour(Colour.ORANGE));
                  case DETERMINISTIC ->
                      series(
                          layer.name("Certified " + side),
                          Series.Mark.POINTS,
                          values,
                          layer.colour(Colour.GREEN));
                }));
    return series;
  }

  private static Series series(
      String name, Series.Mark mark, Map<Integer, Double> values, Colour colour) {
    return Series.of(
        name,
        mark,
        Values.of(values.keySet().stream().mapToDouble(Integer::doubleValue).toArray()),
        Values.of(values.values().stream().mapToDouble(Double::doubleValue).toArray()),
        colour);
  }
}
