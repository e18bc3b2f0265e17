package org.forebay.charts.runs;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.forebay.charts.Colour;
import org.forebay.charts.Series;
import org.forebay.engine.simulation.Statistic;
import org.forebay.solver.problem.Values;

/** The simulated distribution of one quantity, stage by stage. */
record Track(Values times, String unit, List<Statistic> steps) {
  private static final double NOISE = 1e-9;

  Values values(ToDoubleFunction<Statistic> statistic) {
    return Values.from(steps.size(), step -> statistic.applyAsDouble(steps.get(step)));
  }

  Values mean() {
    return values(Statistic::mean);
  }

  /** Whether the scenarios differ. */
  boolean varies() {
    return steps.stream()
        .anyMatch(step -> step.max() - step.min() > NOISE * (1 + Math.abs(step.max())));
  }

  /** This track in another unit, by a rising function. */
  Track convert(String toUnit, DoubleUnaryOperator rising) {
    return new Track(times, toUnit, steps.stream().map(step -> convert(step, rising)).toList());
  }

  private static Statistic convert(Statistic s, DoubleUnaryOperator f) {
    double[] v =
        DoubleStream.of(s.mean(), s.min(), s.p5(), s.p25(), s.p50(), s.p75(), s.p95(), s.max())
            .map(f)
            .toArray();
    return new Statistic(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]);
  }

  /** This track as a level: a known value at the start, then one at the end of each stage. */
  Track from(double known, Layer layer) {
    Statistic first = convert(steps.getFirst(), any -> known);
    return new Track(
        layer.ends(steps.size()), unit, Stream.concat(Stream.of(first), steps.stream()).toList());
  }

  /** The median, so named only where there are scenarios to take it over. */
  Series median(String name, Series.Mark mark, Colour colour) {
    return Series.of(
        varies() ? name + ", median" : name, mark, times, values(Statistic::p50), colour);
  }

  /** The mean, named likewise. */
  Series mean(String name, Series.Mark mark, Colour colour) {
    return Series.of(varies() ? name + ", mean" : name, mark, times, mean(), colour);
  }

  /** The range of nine scenarios in ten and, if asked, of the middle half; none if all agree. */
  List<Series> bands(String prefix, Colour colour, boolean quartiles) {
    Series wide =
        Series.band(
            prefix + "5% to 95%", times, values(Statistic::p5), values(Statistic::p95), colour);
    Series narrow =
        Series.band(
            prefix + "25% to 75%", times, values(Statistic::p25), values(Statistic::p75), colour);
    return !varies() ? List.of() : quartiles ? List.of(narrow, wide) : List.of(wide);
  }
}
