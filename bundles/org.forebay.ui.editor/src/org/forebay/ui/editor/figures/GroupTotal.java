package org.forebay.ui.editor.figures;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.forebay.charts.ChartNumbers;
import org.forebay.formulation.Capacities.Rating;
import org.forebay.model.Elements;
import org.forebay.model.core.Named;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.Renewable;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.ui.editor.figures.Grouping.PlantSet;

/**
 * What is added up over a group. A sum is empty if nothing counts towards it, and NaN if a plant's
 * part is not known, as for one that a run does not have.
 */
public enum GroupTotal {
  PLANTS("Plants", "The number of plants and batteries."),
  INSTALLED("Installed MW", "Each plant's highest capacity in any stage and block."),
  HYDRO("Hydro", "Installed MW, with full reservoirs."),
  THERMAL("Thermal", "Installed MW."),
  RENEWABLE("Renewable", "Installed MW: the most that is available in any stage and block."),
  BATTERY("Battery", "Installed MW."),
  AVAILABLE("Available MW", "The capacity in this stage, after schedules and block factors."),
  DEMAND("Demand MW", "In this stage."),
  GENERATION("Generation MW", "The run's mean in this stage; net for a battery."),
  INFLOW("Inflow MW", "Mean natural flows in this stage, times the plants' productivities."),
  STORAGE("Storage GWh", "The useful storage, through each plant and all those below it."),
  STORED("Stored %", "The share of that energy which the run holds at the end of this stage.");

  private final String label;
  private final String help;

  GroupTotal(String label, String help) {
    this.label = label;
    this.help = help;
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  /** The total of some plants in a stage. */
  public OptionalDouble of(PlantSet set, StageFigures at) {
    boolean solved = at.figures().hasResults();
    return switch (this) {
      case PLANTS -> OptionalDouble.of(set.plants().size());
      case INSTALLED -> sum(set.plants(), plant -> installed(plant, at));
      case HYDRO, THERMAL, RENEWABLE, BATTERY ->
          sum(only(set, Rating.valueOf(name())), plant -> installed(plant, at));
      case AVAILABLE -> sum(set.plants(), plant -> at.rated(kind(plant), Elements.name(plant)));
      case DEMAND -> sum(set.areas(), area -> at.rated(Rating.DEMAND, area));
      case GENERATION -> sum(solved ? set.plants() : List.<Named>of(), plant -> output(plant, at));
      case INFLOW ->
          sum(only(set, Rating.HYDRO), plant -> at.rated(Rating.INFLOW, Elements.name(plant)));
      case STORAGE -> sum(reservoirs(set, at), name -> at.rated(Rating.USEFUL_GWH, name));
      case STORED ->
          sum(
                  solved ? reservoirs(set, at) : List.<String>of(),
                  name -> at.filling(name) * at.rated(Rating.USEFUL_GWH, name))
              .stream()
              .map(stored -> 100 * stored / STORAGE.of(set, at).orElseThrow())
              .findFirst();
    };
  }

  /** The total as a table shows it. */
  public String text(PlantSet set, StageFigures at) {
    OptionalDouble total = of(set, at);
    if (total.isEmpty()) {
      return "";
    }
    double value = total.getAsDouble();
    return Double.isInfinite(value)
        ? "no limit"
        : Double.isNaN(value) ? "–" : ChartNumbers.text(value, Math.abs(value) < 10 ? 1 : 0);
  }

  private static <T> OptionalDouble sum(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).reduce(Double::sum);
  }

  private static List<Named> only(PlantSet set, Rating kind) {
    return set.plants().stream().filter(plant -> kind(plant) == kind).toList();
  }

  private static List<String> reservoirs(PlantSet set, StageFigures at) {
    return only(set, Rating.HYDRO).stream()
        .map(Elements::name)
        .filter(name -> at.rated(Rating.USEFUL_GWH, name) != 0)
        .toList();
  }

  private static double installed(Named plant, StageFigures at) {
    return at.figures().capacities().highest(kind(plant), Elements.name(plant));
  }

  private static double output(Named plant, StageFigures at) {
    return at.mean(
        kind(plant).name().toLowerCase(Locale.ROOT) + "_generation", Elements.name(plant));
  }

  private static Rating kind(Named plant) {
    return switch (plant) {
      case HydroPlant hydro -> Rating.HYDRO;
      case ThermalPlant thermal -> Rating.THERMAL;
      case Renewable renewable -> Rating.RENEWABLE;
      default -> Rating.BATTERY;
    };
  }
}
