package org.forebay.charts.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Colour;
import org.forebay.charts.Interval;
import org.forebay.charts.Series;
import org.forebay.engine.StageSpan;
import org.forebay.engine.simulation.Quantity;
import org.forebay.solver.problem.HydroPlant;

/** What the simulation did at one hydro plant. */
final class PlantCharts {
  private static final String USEFUL = "% of useful volume";

  private PlantCharts() {}

  static Chart storage(List<Layer> layers, Subject subject) {
    String name = subject.plant();
    List<Series> levels = new ArrayList<>();
    List<Series> flows = new ArrayList<>();
    Layer first = layers.getFirst();
    int index = first.run().plant(name);
    boolean fed =
        first.run().problem().hydro().stream().anyMatch(plant -> plant.downstream() == index);
    for (Layer layer : layers) {
      PlottedRun run = layer.run();
      int plant = run.plant(name);
      Interval useful = run.useful(plant);
      layer
          .track(Quantity.STORAGE, name)
          .filter(any -> useful.hasWidth())
          .map(
              track ->
                  track
                      .from(run.problem().hydro().get(plant).initialStorage(), layer)
                      .convert(USEFUL, storage -> 100 * useful.share(storage)))
          .ifPresent(
              track -> {
                levels.add(
                    track.median(
                        layer.name("Storage"), Series.Mark.LINE, layer.colour(Colour.BLUE)));
                levels.addAll(
                    track.bands(layer.name(""), layer.colour(Colour.BLUE), layer.alone()));
              });
      layer
          .track(Quantity.INFLOW, name)
          .map(
              track ->
                  track.median(
                      layer.name(fed ? "Incremental inflow" : "Inflow"),
                      Series.Mark.DOTTED,
                      layer.colour(Colour.GREEN)))
          .filter(
              inflow ->
                  flows.stream()
                      .noneMatch(
                          other -> other.mark() == inflow.mark() && other.y().equals(inflow.y())))
          .ifPresent(flows::add);
      layer
          .track(Quantity.OUTFLOW, name)
          .ifPresent(
              track ->
                  flows.add(
                      track.median(
                          layer.name("Outflow"),
                          Series.Mark.DASHED,
                          layer.colour(Colour.VERMILION))));
    }
    Axis flow = flowAxis(first, name);
    if (levels.isEmpty()) {
      return new Chart(
          "Flows at " + name + ", which has no useful volume", first.time(), flow, flows);
    }
    flows.forEach(series -> levels.add(series.right()));
    return new Chart(
        "Storage at " + StageSpan.noun(first.run().model()) + " end and flows: " + name,
        first.time(),
        Axis.of("Storage", USEFUL).including(0, 100),
        Optional.of(flow),
        levels);
  }

  static Chart releases(List<Layer> layers, Subject subject) {
    List<Series> series = new ArrayList<>();
    for (Layer layer : layers) {
      spread(
          series,
          layer,
          layer.track(Quantity.TURBINED, subject.plant()),
          "Turbined",
          Series.Mark.LINE,
          Colour.BLUE);
      spread(
          series,
          layer,
          layer.track(Quantity.SPILLED, subject.plant()),
          "Spilled",
          Series.Mark.DASHED,
          Colour.VERMILION);
    }
    return new Chart(
        "Turbined and spilled flow: " + subject.plant(),
        layers.getFirst().time(),
        flowAxis(layers.getFirst(), subject.plant()),
        series);
  }

  static Chart waterValue(List<Layer> layers, Subject subject) {
    List<Series> series = new ArrayList<>();
    for (Layer layer : layers) {
      spread(
          series,
          layer,
          layer.track(Quantity.WATER_VALUE, subject.plant()),
          "Water value",
          Series.Mark.LINE,
          Colour.BLUE);
    }
    PlottedRun first = layers.getFirst().run();
    Axis value =
        Axis.of("Water value", PrintedUnits.waterValue(first.model(), first.plant(subject.plant())))
            .including(0);
    return series.isEmpty()
        ? Chart.message("the solver gives no water values")
        : new Chart(
            "Water value at the start of each "
                + StageSpan.noun(first.model())
                + ": "
                + subject.plant(),
            layers.getFirst().time(),
            value,
            series);
  }

  private static void spread(
      List<Series> series,
      Layer layer,
      Optional<Track> found,
      String name,
      Series.Mark mark,
      Colour colour) {
    found.ifPresent(
        track -> {
          series.add(track.mean(layer.name(name), mark, layer.colour(colour)));
          series.addAll(
              layer.alone() ? track.bands(name + ", ", colour, false) : List.<Series>of());
        });
  }

  private static Axis flowAxis(Layer layer, String name) {
    return Axis.of("Flow", PrintedUnits.flow(plant(layer, name))).including(0);
  }

  private static HydroPlant plant(Layer layer, String name) {
    return layer.run().problem().hydro().get(layer.run().plant(name));
  }
}
