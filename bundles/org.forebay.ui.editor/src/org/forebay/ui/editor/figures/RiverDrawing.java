package org.forebay.ui.editor.figures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.formulation.Capacities.Rating;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsPackage;
import org.forebay.model.plants.Waterway;
import org.forebay.model.validation.Finding;
import org.forebay.ui.editor.figures.Schematic.At;
import org.forebay.ui.editor.figures.Schematic.Connector;
import org.forebay.ui.editor.figures.Schematic.Shape;
import org.forebay.ui.editor.figures.Schematic.Stroke;
import org.forebay.ui.editor.figures.Schematic.Symbol;
import org.forebay.ui.editor.figures.Schematic.Tone;

/** Draws rivers as planners do: a triangle for a reservoir, a circle for a run-of-river plant. */
public final class RiverDrawing {
  private static final double WIDTH = 140;
  private static final double HEIGHT = 54;
  private static final double HEIGHT_WITH_FIGURES = 68;
  private static final double NO_FLOW = 0.005;

  private final Map<HydroPlant, At> places = new LinkedHashMap<>();
  private final Optional<StageFigures> moment;
  private final double largestFlow;

  private RiverDrawing(List<HydroPlant> plants, Optional<StageFigures> moment) {
    this.moment = moment;
    double height = moment.isPresent() ? HEIGHT_WITH_FIGURES : HEIGHT;
    CascadeLayout.of(plants)
        .forEach(
            (plant, spot) -> places.put(plant, new At(spot.column() * WIDTH, spot.row() * height)));
    largestFlow =
        plants.stream()
            .mapToDouble(plant -> mean("outflow", Elements.name(plant)))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
  }

  /**
   * Some plants of a system, with the figures of a stage if there are any.
   *
   * @param findings a plant that has an error is marked
   */
  public static Schematic of(
      List<HydroPlant> plants,
      List<Waterway> waterways,
      Optional<StageFigures> moment,
      List<Finding> findings) {
    var rivers = new RiverDrawing(plants, moment);
    List<Connector> connectors = new ArrayList<>();
    plants.forEach(plant -> rivers.outflows(plant, connectors));
    List<Waterway> ways =
        waterways.stream().filter(way -> rivers.places.containsKey(way.getFrom())).toList();
    ways.forEach(way -> connectors.add(rivers.waterway(way)));
    boolean solved = moment.filter(at -> at.figures().hasResults()).isPresent();
    String legend =
        "▲ reservoir    ● run of river    "
            + (ways.isEmpty() ? "" : "– – waterway    ")
            + (plants.stream().anyMatch(plant -> plant.getSpillTo() != null)
                ? "···· spill    "
                : "")
            + (solved
                ? "Share stored, generation and outflow. Orange: spilling."
                : "Water flows to the right." + (moment.isPresent() ? " MW available." : ""));
    return new Schematic(
        plants.stream().map(plant -> rivers.plant(plant, isFaulty(plant, findings))).toList(),
        connectors,
        plants.isEmpty() ? "Add a hydro plant to see the rivers." : legend,
        Optional.empty(),
        true);
  }

  private static boolean isFaulty(HydroPlant plant, List<Finding> findings) {
    return findings.stream()
        .anyMatch(finding -> finding.isError() && EcoreUtil.isAncestor(plant, finding.element()));
  }

  private double mean(String quantity, String element) {
    return moment.map(at -> at.mean(quantity, element)).orElse(Double.NaN);
  }

  private Symbol plant(HydroPlant plant, boolean faulty) {
    String name = Elements.name(plant);
    double capacity = moment.map(at -> at.rated(Rating.HYDRO, name)).orElse(Double.NaN);
    double filling = moment.map(at -> at.filling(name)).orElse(Double.NaN);
    double generation = mean("hydro_generation", name);
    boolean stores = plant.getMaxStorage() > plant.getMinStorage() || !Double.isNaN(filling);
    double power = Double.isNaN(generation) ? capacity : generation;
    String value =
        (Double.isNaN(filling) ? "" : StageFigures.percent(filling) + "  ")
            + (Double.isNaN(power) ? "" : StageFigures.power(power));
    return new Symbol(
        plant,
        places.get(plant),
        stores ? Shape.TRIANGLE : Shape.CIRCLE,
        stores ? 12 : 7,
        filling,
        Double.NaN,
        faulty
            ? Tone.ALARM
            : moment.isPresent() && Double.isNaN(capacity) ? Tone.QUIET : Tone.PLAIN,
        Double.isNaN(capacity) ? plant.getMaxStorage() : capacity,
        value,
        name + moment.map(at -> details(at, plant)).orElseGet(() -> limits(plant)));
  }

  private static String limits(HydroPlant plant) {
    return useful(plant, plant.getMinStorage(), plant.getMaxStorage() - plant.getMinStorage());
  }

  private static String useful(HydroPlant plant, double empty, double useful) {
    return useful > 0
        ? "\nHolds %s to %s %s"
            .formatted(
                StageFigures.round(empty),
                StageFigures.round(empty + useful),
                Features.unit(plant, PlantsPackage.Literals.HYDRO_PLANT__MAX_STORAGE))
        : "";
  }

  private static String details(StageFigures at, HydroPlant plant) {
    String name = Elements.name(plant);
    return StageFigures.megawatts("Available", at.rated(Rating.HYDRO, name))
        + useful(plant, at.rated(Rating.EMPTY, name), at.rated(Rating.USEFUL, name))
        + (at.figures().hasResults()
            ? at.line("Generation", "hydro_generation", name)
                + (Double.isNaN(at.filling(name)) ? "" : at.line("End storage", "storage", name))
                + at.line("Incremental inflow", "inflow", name)
                + at.line("Turbined", "turbined", name)
                + at.line("Spilled", "spilled", name)
                + at.line("Water value", "water_value", name)
            : StageFigures.megawatts("Inflow energy", at.rated(Rating.INFLOW, name)));
  }

  /** The river below a plant, and the way of its spill if that goes elsewhere. */
  private void outflows(HydroPlant plant, List<Connector> connectors) {
    String name = Elements.name(plant);
    At from = places.get(plant);
    boolean apart = plant.getSpillTo() != null && plant.getSpillTo() != plant.getDownstream();
    double flow = mean(apart ? "turbined" : "outflow", name);
    double spilled = mean("spilled", name);
    // A junction has no turbines, so its spill is no loss.
    Tone spill =
        spilled > NO_FLOW && moment.filter(at -> at.rated(Rating.HYDRO, name) > 0).isPresent()
            ? Tone.WARNING
            : Tone.PLAIN;
    List<At> path = List.of(from, new At(from.x() + WIDTH / 2, from.y()));
    if (places.containsKey(plant.getDownstream())) {
      At to = places.get(plant.getDownstream());
      double bend = to.x() - WIDTH / 3;
      path = List.of(from, new At(bend, from.y()), new At(bend, to.y()), to);
    }
    if (path.size() > 2 || !Double.isNaN(flow)) {
      String details =
          "Below "
              + name
              + moment
                  .map(
                      at ->
                          at.line("Turbined", "turbined", name)
                              + at.line("Spilled", "spilled", name))
                  .orElse("");
      connectors.add(
          new Connector(
              plant,
              path,
              0,
              true,
              Stroke.SOLID,
              Double.isNaN(flow) ? 2 : Schematic.width(flow, largestFlow),
              apart ? Tone.PLAIN : spill,
              label(flow),
              details));
    }
    if (apart) {
      connectors.add(
          new Connector(
              plant,
              bypass(plant, plant.getSpillTo(), 14),
              Schematic.arcMiddle(),
              true,
              Stroke.DOTTED,
              Schematic.width(spilled, largestFlow),
              spill == Tone.WARNING ? spill : Tone.QUIET,
              label(spilled),
              "Spill of " + name + " to " + Elements.name(plant.getSpillTo())));
    }
  }

  private Connector waterway(Waterway way) {
    String name = Elements.name(way);
    double flow = mean("waterway_flow", name);
    return new Connector(
        way,
        bypass(way.getFrom(), way.getTo(), 24),
        Schematic.arcMiddle(),
        true,
        Stroke.DASHED,
        Schematic.width(flow, largestFlow),
        Tone.QUIET,
        label(flow),
        Elements.describe(way)
            + (way.getTo() == null ? "" : "\nTo " + Elements.name(way.getTo()))
            + moment.map(at -> at.line("Flow", "waterway_flow", name)).orElse(""));
  }

  /** An arch over the river, or a short one for water that leaves the picture. */
  private List<At> bypass(HydroPlant source, @Nullable HydroPlant target, double rise) {
    At from = places.get(source);
    return target != null && target != source && places.containsKey(target)
        ? Schematic.arc(from, places.get(target), rise)
        : Schematic.arc(from, new At(from.x() + WIDTH / 2, from.y() - rise), rise / 3);
  }

  private static String label(double flow) {
    return Double.isNaN(flow) ? "" : StageFigures.round(flow);
  }
}
