package org.forebay.charts.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Colour;
import org.forebay.charts.Series;
import org.forebay.engine.simulation.Quantity;
import org.forebay.solver.problem.Values;

/** What the simulation did in one area, or in all. */
final class AreaCharts {
  private static final double NOISE_MW = 1e-6;
  private static final List<Series.Mark> STROKES =
      List.of(Series.Mark.LINE, Series.Mark.DASHED, Series.Mark.DOTTED);

  private AreaCharts() {}

  static Chart generation(List<Layer> layers, Subject subject) {
    List<Series> series = new ArrayList<>();
    for (Layer layer : layers) {
      BiConsumer<Quantity, Function<Series, Series>> add =
          (quantity, style) ->
              total(layer, quantity, subject)
                  .map(style)
                  .filter(one -> one.y().stream().anyMatch(power -> Math.abs(power) > NOISE_MW))
                  .ifPresent(series::add);
      add.accept(
          Quantity.AREA_HYDRO,
          total -> source(layer, total, "Hydro", Colour.BLUE, Series.Mark.LINE));
      add.accept(
          Quantity.AREA_THERMAL,
          total -> source(layer, total, "Thermal", Colour.ORANGE, Series.Mark.DASHED));
      List<Quantity> others =
          layer.run().sources().stream()
              .filter(
                  source ->
                      !source.equals(Quantity.AREA_HYDRO) && !source.equals(Quantity.AREA_THERMAL))
              .toList();
      for (Quantity other : others) {
        PowerSource look = PowerSource.of(other, false);
        if (layer.alone()) {
          add.accept(
              other, net -> part(net, look.gives(), look.colour(), power -> Math.max(0, power)));
          add.accept(
              other, net -> part(net, look.takes(), look.colour(), power -> Math.min(0, power)));
        } else {
          add.accept(
              other,
              total -> source(layer, total, other.label(), look.colour(), Series.Mark.DASHED));
        }
      }
      if (layer.alone()) {
        String sent = PowerSource.of(Quantity.NET_IMPORT, subject.area().isEmpty()).takes();
        add.accept(
            Quantity.NET_IMPORT,
            net -> part(net, "Import", Colour.GREEN, power -> Math.max(0, power)));
        add.accept(
            Quantity.NET_IMPORT, net -> part(net, sent, Colour.GREY, power -> Math.min(0, power)));
      }
      add.accept(
          Quantity.DEFICIT,
          total -> source(layer, total, "Deficit", Colour.VERMILION, Series.Mark.DOTTED));
      total(layer, Quantity.DEMAND, subject)
          .filter(
              demand ->
                  series.stream()
                      .noneMatch(
                          other -> other.colour() == Colour.INK && other.y().equals(demand.y())))
          .ifPresent(
              demand ->
                  series.add(
                      Series.line(layer.name("Demand"), demand.x(), demand.y(), Colour.INK)));
    }
    return chart(
        layers.getFirst().time(),
        "Mean generation against demand",
        subject,
        Axis.of("Power", "MW").including(0),
        series);
  }

  static Chart marginalCost(List<Layer> layers, Subject subject) {
    List<Series> series = byArea(layers, subject, Quantity.MARGINAL_COST, 1);
    Layer first = layers.getFirst();
    List<Track> tracks =
        areas(first, subject).stream()
            .flatMap(area -> first.track(Quantity.MARGINAL_COST, area).stream())
            .toList();
    if (first.alone() && tracks.size() == 1) {
      series.addAll(tracks.getFirst().bands("", series.getFirst().colour(), true));
    }
    String unit = tracks.stream().map(Track::unit).findFirst().orElse("");
    return chart(
        layers.getFirst().time(),
        "Mean marginal cost",
        subject,
        Axis.of("Marginal cost", unit).including(0),
        series);
  }

  static Chart deficitRisk(List<Layer> layers, Subject subject) {
    List<Series> series = byArea(layers, subject, Quantity.DEFICIT_RISK, 100);
    boolean none =
        series.stream().flatMapToDouble(one -> one.y().stream()).allMatch(risk -> risk == 0);
    if (series.size() == 1 && !none) {
      series.replaceAll(
          one -> Series.of(one.name(), Series.Mark.BARS, one.x(), one.y(), Colour.VERMILION));
    }
    return chart(
        layers.getFirst().time(),
        none ? "No deficit in any simulated scenario" : "Deficit risk",
        subject,
        Axis.of("Probability of deficit", "%").including(0, 1),
        series);
  }

  private static Chart chart(
      Axis time, String title, Subject subject, Axis y, List<Series> series) {
    if (series.isEmpty()) {
      return Chart.message(
          "there is nothing to show in "
              + (subject.area().isEmpty() ? "the system" : subject.area()));
    }
    return new Chart(
        subject.area().isEmpty() ? title : title + ": " + subject.area(), time, y, series);
  }

  /** A line for each area and run. With several areas, colours tell areas and strokes tell runs. */
  private static List<Series> byArea(
      List<Layer> layers, Subject subject, Quantity quantity, double factor) {
    List<Series> series = new ArrayList<>();
    for (Layer layer : layers) {
      List<String> areas = areas(layer, subject);
      for (String area : areas) {
        Colour own = Colour.of(Math.max(0, layer.run().loadAreas().indexOf(area)));
        Series.Mark mark = STROKES.get(layer.index() % STROKES.size());
        layer
            .track(quantity, area)
            .ifPresent(
                track ->
                    series.add(
                        Series.of(
                            layer.name(area),
                            mark,
                            track.times(),
                            track.values(step -> factor * step.mean()),
                            areas.size() > 1 ? own : layer.colour(own))));
      }
    }
    return series;
  }

  private static List<String> areas(Layer layer, Subject subject) {
    return subject.area().isEmpty() ? layer.run().loadAreas() : List.of(subject.area());
  }

  /** The mean in the subject's area, or its sum over all areas. */
  private static Optional<Series> total(Layer layer, Quantity quantity, Subject subject) {
    List<Track> tracks =
        layer.run().problem().areas().stream()
            .filter(area -> subject.area().isEmpty() || area.equals(subject.area()))
            .flatMap(area -> layer.track(quantity, area).stream())
            .toList();
    return tracks.stream()
        .findFirst()
        .map(
            first ->
                Series.line(
                    quantity.label(),
                    first.times(),
                    Values.from(
                        first.steps().size(),
                        step ->
                            tracks.stream()
                                .mapToDouble(track -> track.steps().get(step).mean())
                                .sum()),
                    Colour.INK));
  }

  private static Series source(
      Layer layer, Series total, String name, Colour colour, Series.Mark amongOthers) {
    return Series.of(
        layer.name(name),
        layer.alone() ? stack(total) : amongOthers,
        total.x(),
        total.y(),
        layer.colour(colour));
  }

  private static Series part(Series net, String name, Colour colour, DoubleUnaryOperator side) {
    return Series.of(
        name, stack(net), net.x(), Values.of(net.y().stream().map(side).toArray()), colour);
  }

  private static Series.Mark stack(Series series) {
    return series.x().size() > 24 ? Series.Mark.AREA : Series.Mark.BARS;
  }
}
