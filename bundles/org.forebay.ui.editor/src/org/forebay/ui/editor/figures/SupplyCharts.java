package org.forebay.ui.editor.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Colour;
import org.forebay.charts.Series;
import org.forebay.charts.Series.Mark;
import org.forebay.engine.StageSpan;
import org.forebay.formulation.Capacities.Rating;
import org.forebay.solver.problem.Values;

/**
 * Supply against demand, from the study alone.
 *
 * @param area empty for the whole system, in which the network sets no limit
 */
public record SupplyCharts(Figures figures, Optional<String> area) {
  private static final Source RENEWABLE = new Source("Renewable", Rating.RENEWABLE, Colour.GREEN);
  private static final Source THERMAL = new Source("Thermal", Rating.THERMAL, Colour.ORANGE);
  private static final Source MARKET = new Source("Purchases", Rating.MARKET, Colour.YELLOW);
  private static final Source IMPORT = new Source("Imports", Rating.IMPORT, Colour.GREY);

  /** What can meet a peak, in the order of the stack. */
  static final List<Source> CAPACITY =
      List.of(
          RENEWABLE,
          new Source("Hydro", Rating.HYDRO, Colour.BLUE),
          THERMAL,
          new Source("Battery", Rating.BATTERY, Colour.PURPLE),
          MARKET,
          IMPORT);

  private static final List<Source> ENERGY =
      List.of(RENEWABLE, new Source("Inflow", Rating.INFLOW, Colour.BLUE), THERMAL, MARKET, IMPORT);

  record Source(String label, Rating rating, Colour colour) {}

  /** The MW that an area has without its links and lines. */
  static double ownCapacity(StageFigures moment, String area) {
    return CAPACITY.stream()
        .filter(source -> source != IMPORT)
        .mapToDouble(source -> moment.inArea(source.rating, area))
        .sum();
  }

  /** Available MW against demand, in each stage's block with the least to spare. */
  public Chart capacity() {
    String title = figures.blocks().size() > 1 ? "Capacity in the tightest block" : "Capacity";
    return chart(title, CAPACITY, tightest());
  }

  /** Mean inflow energy and the other sources at their limits, against the mean demand. */
  public Chart energy() {
    return chart("Energy at mean inflows", ENERGY, stages());
  }

  /** What the two charts come to, in a few sentences. */
  public String verdict() {
    List<StageFigures> moments = tightest();
    StageFigures worst = least(moments, CAPACITY);
    double spare = spare(worst, CAPACITY);
    String block = figures.blocks().size() > 1 ? ", " + figures.blocks().get(worst.block()) : "";
    String when = Axis.start(figures.stages().get(worst.step())) + block;
    long lacking = moments.stream().filter(moment -> spare(moment, CAPACITY) < 0).count();
    String capacity =
        Double.isInfinite(spare)
            ? "Capacity has no limit."
            : lacking > 0
                ? "Capacity falls short in %d of %d stages, by up to %s (%s)."
                    .formatted(lacking, moments.size(), StageFigures.power(-spare), when)
                : "The least spare capacity is " + StageFigures.power(spare) + " (" + when + ").";
    double demand = overTheHorizon(moment -> sum(moment, Rating.DEMAND));
    double free = overTheHorizon(at -> sum(at, Rating.INFLOW) + sum(at, Rating.RENEWABLE));
    List<String> endless =
        sources(CAPACITY).stream()
            .filter(
                source ->
                    moments.stream().anyMatch(at -> Double.isInfinite(sum(at, source.rating))))
            .map(Source::label)
            .toList();
    return capacity
        + (demand > 0 && Double.isFinite(free)
            ? " Inflows and renewables bring "
                + StageFigures.percent(free / demand)
                + " of the demand."
            : "")
        + (endless.isEmpty()
            ? ""
            : " Not drawn where it has no limit: " + String.join(", ", endless) + ".");
  }

  private double overTheHorizon(ToDoubleFunction<StageFigures> power) {
    return stages().stream()
        .mapToDouble(at -> power.applyAsDouble(at) * figures.hours(at.step()))
        .sum();
  }

  private List<StageFigures> stages() {
    return IntStream.range(0, figures.stages().size()).mapToObj(figures::at).toList();
  }

  private List<StageFigures> tightest() {
    return stages().stream().map(stage -> least(stage.parts(), CAPACITY)).toList();
  }

  /** Of those with equal room, as where a source has no limit, the one of the highest demand. */
  private StageFigures least(List<StageFigures> moments, List<Source> sources) {
    return moments.stream()
        .min(
            Comparator.comparingDouble((StageFigures moment) -> spare(moment, sources))
                .thenComparingDouble(moment -> -sum(moment, Rating.DEMAND)))
        .orElseThrow();
  }

  private double spare(StageFigures moment, List<Source> sources) {
    return sources(sources).stream().mapToDouble(source -> sum(moment, source.rating)).sum()
        - sum(moment, Rating.DEMAND);
  }

  private List<Source> sources(List<Source> all) {
    return all.stream().filter(source -> source != IMPORT || area.isPresent()).toList();
  }

  private double sum(StageFigures moment, Rating rating) {
    return area.map(List::of).orElseGet(figures::areas).stream()
        .mapToDouble(name -> moment.inArea(rating, name))
        .sum();
  }

  private Chart chart(String title, List<Source> sources, List<StageFigures> moments) {
    List<StageSpan> stages = figures.stages();
    boolean monthly = stages.stream().allMatch(StageSpan::isMonth);
    Values x =
        Values.from(
            stages.size(),
            t ->
                monthly
                    ? Axis.position(stages.get(t).month())
                    : Axis.position(stages.get(t).date()));
    boolean single = stages.size() == 1;
    List<Series> series = new ArrayList<>();
    for (Source source : sources(sources)) {
      Values y = values(moments, source.rating);
      if (y.stream().anyMatch(value -> Math.abs(value) > 0)) {
        series.add(Series.of(source.label, single ? Mark.BARS : Mark.AREA, x, y, source.colour));
      }
    }
    Values demand = values(moments, Rating.DEMAND);
    series.add(Series.of("Demand", single ? Mark.POINTS : Mark.LINE, x, demand, Colour.INK));
    return new Chart(
        title, monthly ? Axis.months() : Axis.days(), Axis.of("Power", "MW").including(0), series);
  }

  private Values values(List<StageFigures> moments, Rating rating) {
    return Values.of(
        moments.stream()
            .mapToDouble(moment -> sum(moment, rating))
            .map(value -> Double.isInfinite(value) ? Double.NaN : value)
            .toArray());
  }
}
