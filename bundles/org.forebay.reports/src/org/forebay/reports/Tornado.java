package org.forebay.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Colour;
import org.forebay.charts.Interval;
import org.forebay.charts.Series;
import org.forebay.engine.cases.CaseResults;
import org.forebay.engine.cases.CaseResults.CaseDifference;
import org.forebay.solver.problem.Values;

/** Each case's cost less the base's, as bars from a middle line with the widest on top. */
final class Tornado {
  /** More could not be labelled. */
  static final int MOST_BARS = 14;

  private static final int LONGEST_NAME = 22;
  private static final double HALF_BAR = 0.36;
  private static final double HALF_CAP = 0.16;

  private record Bar(String name, CaseDifference less) {}

  private Tornado() {}

  static Chart of(CaseResults results) {
    List<Bar> all = new ArrayList<>();
    for (CaseResults.Entry entry : results.all().subList(1, results.all().size())) {
      if (entry.versusBase() instanceof CaseDifference less) {
        all.add(new Bar(entry.name(), less));
      }
    }
    if (all.isEmpty()) {
      return Chart.message("No case has a difference from the base yet");
    }
    List<Bar> bars =
        all.stream()
            .sorted(Comparator.comparingDouble(bar -> -Math.abs(bar.less().mean())))
            .limit(MOST_BARS)
            .toList()
            .reversed();
    List<Series> series = new ArrayList<>();
    series.addAll(bars(bars, "Dearer", 1, Colour.VERMILION));
    series.addAll(bars(bars, "Cheaper", -1, Colour.BLUE));
    series.add(intervals(bars));
    return new Chart(
        "Mean cost less that of "
            + results.base().name()
            + (all.size() > bars.size() ? ": the " + bars.size() + " largest differences" : ""),
        Axis.of("Difference", results.currency()).including(0),
        Axis.names("", bars.stream().map(bar -> shortened(bar.name())).toList())
            .within(new Interval(-0.5, bars.size() - 0.5)),
        series);
  }

  private static String shortened(String name) {
    return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name;
  }

  /** The bars on one side, as one band with gaps between them. */
  private static List<Series> bars(List<Bar> bars, String name, int side, Colour colour) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder rows = DoubleStream.builder();
    for (int row = 0; row < bars.size(); row++) {
      double mean = bars.get(row).less().mean();
      if (side * mean > 0) {
        x.add(Math.min(0, mean)).add(Math.max(0, mean)).add(0);
        rows.add(row).add(row).add(Double.NaN);
      }
    }
    double[] at = rows.build().toArray();
    return at.length == 0
        ? List.of()
        : List.of(
            Series.band(
                name,
                Values.of(x.build().toArray()),
                Values.from(at.length, k -> at[k] - HALF_BAR),
                Values.from(at.length, k -> at[k] + HALF_BAR),
                colour));
  }

  private static Series intervals(List<Bar> bars) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int row = 0; row < bars.size(); row++) {
      CaseDifference less = bars.get(row).less();
      boolean known = Double.isFinite(less.interval95().low());
      double low = known ? less.interval95().low() : less.mean();
      double high = known ? less.interval95().high() : less.mean();
      x.add(low).add(low).add(low).add(high).add(high).add(high).add(high);
      y.add(row - HALF_CAP).add(row + HALF_CAP).add(row).add(row);
      y.add(row - HALF_CAP).add(row + HALF_CAP).add(Double.NaN);
    }
    boolean exact = bars.stream().allMatch(bar -> bar.less().standardError() == 0);
    return Series.of(
        exact ? "Exact difference" : "95% interval",
        Series.Mark.THIN,
        Values.of(x.build().toArray()),
        Values.of(y.build().toArray()),
        Colour.INK);
  }
}
