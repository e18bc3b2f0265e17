package org.forebay.ui.editor.figures;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.forebay.model.Elements;
import org.forebay.model.plants.HydroPlant;

/**
 * The plants whose rivers end at one plant.
 *
 * @param name that of the last plant
 */
public record Basin(String name, List<HydroPlant> plants) {
  /** Every plant is in one. Those with the most plants come first. */
  public static List<Basin> allOf(List<HydroPlant> plants) {
    Set<HydroPlant> known = new HashSet<>(plants);
    return plants.stream()
        .collect(
            Collectors.groupingBy(
                plant -> mouth(plant, known), LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(entry -> new Basin(Elements.name(entry.getKey()), entry.getValue()))
        .sorted(Comparator.comparingInt(basin -> -basin.plants.size()))
        .toList();
  }

  /** On a loop, which is an error, the first plant that the water meets twice. */
  private static HydroPlant mouth(HydroPlant plant, Set<HydroPlant> known) {
    Set<HydroPlant> passed = new HashSet<>();
    HydroPlant at = plant;
    while (passed.add(at) && known.contains(at.getDownstream())) {
      at = at.getDownstream();
    }
    return at;
  }
}
