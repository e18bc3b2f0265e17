package org.forebay.ui.editor.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.forebay.model.Elements;
import org.forebay.model.Tags;
import org.forebay.model.core.Named;
import org.forebay.model.plants.Battery;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Renewable;
import org.forebay.model.plants.ThermalPlant;

/** The ways in which a system's plants and batteries are grouped. */
public enum Grouping {
  AREA("By area", "No area"),
  BASIN("By basin", "Not on a river"),
  TAG("By tag", "No tag"),
  ENERGY_RESERVOIR("By energy reservoir", "Not on a river");

  private final String label;
  private final String rest;

  Grouping(String label, String rest) {
    this.label = label;
    this.rest = rest;
  }

  /**
   * Some plants under a name.
   *
   * @param areas those whose demand belongs to it
   */
  public record PlantSet(String name, List<Named> plants, List<String> areas) {}

  public String label() {
    return label;
  }

  /** Every plant, once. */
  public static PlantSet whole(PowerSystem system) {
    List<Named> plants =
        Stream.of(
                system.getHydroPlants(),
                system.getThermalPlants(),
                system.getRenewables(),
                system.getBatteries())
            .<Named>flatMap(List::stream)
            .toList();
    return new PlantSet(
        "Whole system", plants, system.getAreas().stream().map(Elements::name).toList());
  }

  /** By name, and last the plants that have no group. A plant is under each of its tags. */
  public List<PlantSet> of(PowerSystem system) {
    Map<Named, String> basins = new HashMap<>();
    Basin.allOf(system.getHydroPlants())
        .forEach(basin -> basin.plants().forEach(plant -> basins.put(plant, basin.name())));
    Map<String, List<Named>> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    if (this == AREA) {
      system.getAreas().forEach(area -> groups.put(Elements.name(area), new ArrayList<>()));
    }
    List<Named> others = new ArrayList<>();
    for (Named plant : whole(system).plants()) {
      List<String> names = names(plant, basins).stream().filter(name -> !name.isBlank()).toList();
      for (String name : names) {
        List<Named> members = groups.computeIfAbsent(name, key -> new ArrayList<>());
        if (!members.contains(plant)) {
          members.add(plant);
        }
      }
      if (names.isEmpty()) {
        others.add(plant);
      }
    }
    List<PlantSet> sets = new ArrayList<>();
    groups.forEach(
        (name, plants) ->
            sets.add(new PlantSet(name, plants, this == AREA ? List.of(name) : List.of())));
    if (!others.isEmpty()) {
      sets.add(new PlantSet("(" + rest + ")", others, List.of()));
    }
    return sets;
  }

  private List<String> names(Named plant, Map<Named, String> basins) {
    return switch (this) {
      case AREA -> List.of(area(plant));
      case BASIN -> List.of(basins.getOrDefault(plant, ""));
      case TAG -> Tags.of(plant);
      case ENERGY_RESERVOIR ->
          plant instanceof HydroPlant hydro
              ? List.of(
                  hydro.getGroup() instanceof String own && !own.isBlank()
                      ? own.strip()
                      : area(plant))
              : List.of();
    };
  }

  private static String area(Named plant) {
    return switch (plant) {
      case HydroPlant hydro -> Elements.name(hydro.getArea());
      case ThermalPlant thermal -> Elements.name(thermal.getArea());
      case Renewable renewable -> Elements.name(renewable.getArea());
      case Battery battery -> Elements.name(battery.getArea());
      default -> "";
    };
  }
}
