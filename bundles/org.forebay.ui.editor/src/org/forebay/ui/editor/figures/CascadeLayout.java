package org.forebay.ui.editor.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.model.plants.HydroPlant;

/**
 * Places plants on a grid: rivers run from left to right, a basin's longest along its first row.
 */
final class CascadeLayout {
  private static final double COLUMNS_PER_ROW = 1.5;

  /** A place on the grid. */
  record Spot(int column, int row) {}

  private final Map<HydroPlant, List<HydroPlant>> upstream = new HashMap<>();
  private final Map<HydroPlant, Integer> lengths = new HashMap<>();
  private final Map<HydroPlant, Spot> spots = new LinkedHashMap<>();

  /** The first free row of each column. */
  private int[] free = new int[0];

  private CascadeLayout() {}

  /** A spot for every plant, also where the cascade has a loop. */
  static Map<HydroPlant, Spot> of(List<HydroPlant> plants) {
    var layout = new CascadeLayout();
    Set<HydroPlant> known = new HashSet<>(plants);
    List<HydroPlant> mouths = new ArrayList<>();
    for (HydroPlant plant : plants) {
      if (known.contains(plant.getDownstream()) && !isOnLoop(plant, plants.size())) {
        layout.upstream.computeIfAbsent(plant.getDownstream(), key -> new ArrayList<>()).add(plant);
      } else {
        mouths.add(plant);
      }
    }
    layout.placeAll(mouths);
    return layout.spots;
  }

  private static boolean isOnLoop(HydroPlant plant, int plants) {
    return Stream.iterate(plant.getDownstream(), Objects::nonNull, HydroPlant::getDownstream)
        .limit(plants)
        .anyMatch(plant::equals);
  }

  /** Basins stand under each other in bands, which are as tall as makes the whole a wide page. */
  private void placeAll(List<HydroPlant> mouths) {
    List<Map<HydroPlant, Spot>> basins = new ArrayList<>();
    for (HydroPlant mouth : longestFirst(mouths)) {
      free = new int[length(mouth)];
      placeRiver(mouth, length(mouth) - 1, 0);
      basins.add(new LinkedHashMap<>(spots));
      spots.clear();
    }
    int cells = basins.stream().mapToInt(basin -> columns(basin) * rows(basin)).sum();
    int tallest = basins.stream().mapToInt(CascadeLayout::rows).max().orElse(0);
    double height = Math.max(tallest, Math.ceil(Math.sqrt(cells / COLUMNS_PER_ROW)));
    int left = 0;
    int right = 0;
    int top = 0;
    for (Map<HydroPlant, Spot> basin : basins) {
      if (top + rows(basin) > height) {
        left = right;
        top = 0;
      }
      var corner = new Spot(left, top);
      basin.forEach(
          (plant, spot) ->
              spots.put(plant, new Spot(corner.column + spot.column, corner.row + spot.row)));
      right = Math.max(right, left + columns(basin));
      top += rows(basin);
    }
  }

  private static int columns(Map<HydroPlant, Spot> basin) {
    return 1 + basin.values().stream().mapToInt(Spot::column).max().orElse(0);
  }

  private static int rows(Map<HydroPlant, Spot> basin) {
    return 1 + basin.values().stream().mapToInt(Spot::row).max().orElse(0);
  }

  /** Lays the longest river that ends at a plant along one row, as high as there is room. */
  private void placeRiver(HydroPlant last, int column, int highestRow) {
    int first = column - length(last) + 1;
    int row = Math.max(highestRow, Arrays.stream(free, first, column + 1).max().orElse(0));
    Arrays.fill(free, first, column + 1, row + 1);
    place(last, column, row);
  }

  /** Tributaries are placed from the source down, which keeps their lines from crossing. */
  private void place(HydroPlant plant, int column, int row) {
    spots.put(plant, new Spot(column, row));
    List<HydroPlant> feeders = longestFirst(upstream.getOrDefault(plant, List.of()));
    for (HydroPlant feeder : feeders) {
      if (feeder == feeders.getFirst()) {
        place(feeder, column - 1, row);
      } else {
        placeRiver(feeder, column - 1, row + 1);
      }
    }
  }

  private List<HydroPlant> longestFirst(List<HydroPlant> plants) {
    return plants.stream().sorted(Comparator.comparingInt(plant -> -length(plant))).toList();
  }

  /** The number of plants on the longest river that ends at this one. */
  private int length(HydroPlant plant) {
    if (!lengths.containsKey(plant)) {
      int longest =
          upstream.getOrDefault(plant, List.of()).stream().mapToInt(this::length).max().orElse(0);
      lengths.put(plant, longest + 1);
    }
    return lengths.get(plant);
  }
}
