package org.forebay.charts.browse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.ChartTable;
import org.forebay.charts.Colour;
import org.forebay.charts.Series;
import org.forebay.charts.Series.Mark;
import org.forebay.engine.simulation.Statistic;
import org.forebay.solver.problem.Values;

/** Collects the series of a chart and the columns of its table, in one of the shapes. */
final class ChartDraft {
  /** In the order of the components of a {@link Statistic}. */
  static final Map<String, ToDoubleFunction<Statistic>> STATISTICS = statistics();

  static final List<Mark> STROKES = List.of(Mark.LINE, Mark.DASHED, Mark.DOTTED);
  private static final List<Colour> PICKED =
      List.of(Colour.VERMILION, Colour.GREEN, Colour.ORANGE, Colour.PURPLE, Colour.YELLOW);
  private static final int MOST_STRANDS = 130;
  private static final int DURATION_POINTS = 201;
  private static final int MOST_BARS = 24;

  /**
   * A signal, and how it is told from the others.
   *
   * @param name empty if it is alone
   */
  record Line(Signal signal, String name, Colour colour, Mark stroke) {
    String named(String what) {
      return name.isEmpty() || what.isEmpty()
          ? name + what
          : name + ", " + Character.toLowerCase(what.charAt(0)) + what.substring(1);
    }
  }

  private final List<Series> series = new ArrayList<>();
  private final List<Series> columns = new ArrayList<>();
  private final Set<String> caveats = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  private static Map<String, ToDoubleFunction<Statistic>> statistics() {
    Map<String, ToDoubleFunction<Statistic>> all = new LinkedHashMap<>();
    all.put("Mean", Statistic::mean);
    all.put("Least", Statistic::min);
    all.put("5%", Statistic::p5);
    all.put("25%", Statistic::p25);
    all.put("Median", Statistic::p50);
    all.put("75%", Statistic::p75);
    all.put("95%", Statistic::p95);
    all.put("Most", Statistic::max);
    return Collections.unmodifiableMap(all);
  }

  /** Adds words to the title, so that they go wherever the picture goes. */
  void caveat(String words) {
    caveats.add(words);
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  /** Adds a series, which is also a column. */
  void add(Series one) {
    series.add(one);
    columns.add(one);
  }

  void mean(Line line, String name) {
    Signal signal = line.signal();
    add(Series.of(name, line.stroke(), signal.positions(), signal.mean(), line.colour()));
    if (signal.meanNeedsScenarios()) {
      sampled(signal.results(), "");
    }
  }

  /** The mean within percentiles. Among other lines it has the outer band alone. */
  void fan(Line line, String otherwise) {
    Signal signal = line.signal();
    List<Statistic> all = signal.statistics();
    boolean alone = line.name().isEmpty();
    if (!signal.hasSpread()) {
      caveat("means only");
      note(
          "Percentiles of a group or a year need each scenario's values. "
              + ScenarioPick.whyNotKept(signal.results())
              + ".");
    }
    if (!signal.hasSpread() || signal.results().summary().scenarios() == 1) {
      mean(line, !alone ? line.name() : signal.hasSpread() ? otherwise : "Mean");
      return;
    }
    if (!signal.isPlain()) {
      sampled(signal.results(), "percentiles ");
    }
    Map<String, Series> parts = new LinkedHashMap<>();
    STATISTICS.forEach(
        (name, part) ->
            parts.put(
                name,
                Series.of(
                    line.named(name),
                    name.equals("Median") ? Mark.DOTTED : line.stroke(),
                    signal.positions(),
                    Values.from(all.size(), k -> part.applyAsDouble(all.get(k))),
                    line.colour())));
    columns.addAll(parts.values());
    series.add(parts.get("Mean"));
    if (all.stream().noneMatch(one -> one.max() > one.min())) {
      return;
    }
    if (alone) {
      series.add(parts.get("Median"));
      series.add(band(line, parts, "25%", "75%"));
    }
    series.add(band(line, parts, "5%", "95%"));
  }

  private static Series band(Line line, Map<String, Series> parts, String low, String high) {
    return Series.band(
        line.named(low + " to " + high),
        line.signal().positions(),
        parts.get(low).y(),
        parts.get(high).y(),
        line.colour());
  }

  /** A line for each picked scenario. */
  void picked(Line line, List<ScenarioPick> picks, boolean overFan) {
    Signal signal = line.signal();
    for (int k = 0; k < picks.size(); k++) {
      ScenarioPick pick = picks.get(k);
      boolean alone = line.name().isEmpty();
      add(
          Series.of(
              picks.size() == 1 && !alone && !overFan ? line.name() : line.named(pick.label()),
              alone || picks.size() == 1 && !overFan
                  ? line.stroke()
                  : STROKES.get((k + (overFan ? 1 : 0)) % STROKES.size()),
              signal.positions(),
              signal.scenario(pick.in(signal.results())),
              alone ? PICKED.get(k % PICKED.size()) : line.colour()));
    }
  }

  /** All scenarios as fine lines behind their mean. */
  void strands(Line line) {
    Signal signal = line.signal();
    RunResults results = signal.results();
    int count = Math.min(MOST_STRANDS, results.scenarios().size());
    mean(
        line.name().isEmpty() ? new Line(signal, "", Colour.INK, line.stroke()) : line,
        line.named("Mean"));
    List<Series> each =
        IntStream.range(0, count)
            .mapToObj(
                k ->
                    Series.line(
                        line.named(ScenarioPick.label(results, results.scenarios().get(k))),
                        signal.positions(),
                        signal.scenario(k),
                        Colour.SKY))
            .toList();
    columns.addAll(each);
    long all = results.summary().scenarios();
    series.add(
        Series.of(
            line.named(
                count == all
                    ? "Each of " + count + " scenarios"
                    : "The first " + count + " of " + ChartNumbers.text(all) + " scenarios"),
            Mark.THIN,
            parted(each.stream().map(Series::x)),
            parted(each.stream().map(Series::y)),
            line.name().isEmpty() ? Colour.SKY : line.colour()));
  }

  private static Values parted(Stream<Values> pieces) {
    return Values.of(
        pieces
            .flatMapToDouble(one -> DoubleStream.concat(one.stream(), DoubleStream.of(Double.NaN)))
            .toArray());
  }

  /** Of all scenarios together, or of each picked one. */
  void duration(Line line, List<ScenarioPick> picks, String otherwise) {
    Signal signal = line.signal();
    Values shares = Values.from(DURATION_POINTS, k -> 100.0 * k / (DURATION_POINTS - 1));
    boolean alone = line.name().isEmpty();
    if (picks.isEmpty()) {
      Spread all = signal.pooled(List.of());
      add(curve(alone ? otherwise : line.name(), line.stroke(), shares, all, line.colour()));
      sampled(signal.results(), "");
    }
    for (int k = 0; k < picks.size(); k++) {
      add(
          curve(
              line.named(picks.get(k).label()),
              alone || picks.size() == 1 ? line.stroke() : STROKES.get(k % STROKES.size()),
              shares,
              signal.pooled(List.of(picks.get(k).in(signal.results()))),
              alone ? PICKED.get(k % PICKED.size()) : line.colour()));
    }
  }

  private static Series curve(String name, Mark mark, Values shares, Spread all, Colour colour) {
    return Series.of(
        name,
        mark,
        shares,
        Values.from(shares.size(), k -> all.quantile(1 - shares.get(k) / 100)),
        colour);
  }

  /** Adds a layer to the stack. An area lies on one side of zero, so mixed signs make two. */
  void stack(String name, Values x, Values y, Colour colour) {
    columns.add(Series.line(name, x, y, colour));
    if (x.size() <= MOST_BARS
        || y.stream().noneMatch(v -> v > 0)
        || y.stream().noneMatch(v -> v < 0)) {
      series.add(Series.of(name, x.size() <= MOST_BARS ? Mark.BARS : Mark.AREA, x, y, colour));
      return;
    }
    series.add(
        Series.of(name, Mark.AREA, x, Values.from(y.size(), k -> Math.max(0, y.get(k))), colour));
    series.add(
        Series.of(
            name + ", below zero",
            Mark.AREA,
            x,
            Values.from(y.size(), k -> Math.min(0, y.get(k))),
            colour));
  }

  private void sampled(RunResults results, String what) {
    if (!results.keepsAll() && !results.scenarios().isEmpty()) {
      caveat(
          "%sof the first %s of %s scenarios"
              .formatted(
                  what,
                  ChartNumbers.text(results.scenarios().size()),
                  ChartNumbers.text(results.summary().scenarios())));
    }
  }

  Browsed finish(String title, Axis x, Axis y) {
    String whole =
        title
            + (caveats.isEmpty()
                ? ""
                : caveats.stream().collect(Collectors.joining("; ", " (", ")")));
    return new Browsed(
        new Chart(whole, x, y, series),
        ChartTable.of(new Chart(whole, x, y, columns)),
        List.copyOf(notes));
  }
}
