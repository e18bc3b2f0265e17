package org.forebay.io.flows;

import java.util.List;
import java.util.function.DoublePredicate;
import org.forebay.hydrology.FlowSeries;
import org.forebay.solver.problem.Values;

/** Tells the zeros that fill the rest of a year from months in which a river was dry. */
final class Padding {
  private Padding() {}

  /**
   * A run of zeros to the end of a series is padding if the river was never dry before. For a river
   * that does dry up, it is padding from the month in which the others typically end.
   */
  static List<Gauge> strip(List<Gauge> gauges) {
    int[] ends =
        gauges.stream()
            .map(Gauge::flows)
            .filter(Padding::isPerennial)
            .mapToInt(Padding::lastFlow)
            .sorted()
            .toArray();
    int usual = ends.length == 0 ? Integer.MAX_VALUE : ends[ends.length / 2];
    return gauges.stream()
        .map(
            gauge -> {
              FlowSeries series = gauge.flows();
              boolean wholeYears = end(series, flow -> !Double.isNaN(flow)) % series.perYear() == 0;
              int end =
                  !wholeYears
                      ? Integer.MAX_VALUE
                      : isPerennial(series) ? lastFlow(series) : Math.max(usual, lastFlow(series));
              return gauge.with(
                  new FlowSeries(
                      series.seasons(),
                      Values.from(
                          series.flows().size(), t -> t < end ? series.at(t) : Double.NaN)));
            })
        .toList();
  }

  /** The index after the last value that passes the test. */
  static int end(FlowSeries series, DoublePredicate test) {
    int end = series.flows().size();
    while (end > 0 && !test.test(series.at(end - 1))) {
      end--;
    }
    return end;
  }

  private static int lastFlow(FlowSeries series) {
    return end(series, flow -> Math.abs(flow) > 0);
  }

  private static boolean isPerennial(FlowSeries series) {
    int end = lastFlow(series);
    return end >= series.perYear()
        && series.flows().stream().limit(end).noneMatch(flow -> flow == 0);
  }
}
