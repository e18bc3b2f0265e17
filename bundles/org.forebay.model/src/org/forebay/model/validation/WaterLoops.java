package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Elements;
import org.forebay.model.Numbers;
import org.forebay.model.When;
import org.forebay.model.plants.HeadProduction;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.LoadBlock;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.ProductionPlane;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.plants.Waterway;

/** Water may go round, but not by gravity alone, and not for energy or money without end. */
final class WaterLoops {
  private static final double ROUNDING = 1e-9;

  private final Findings findings;
  private final PowerSystem system;
  private final ValueRanges variations;
  private final Map<HydroPlant, List<Passage>> leaving = new LinkedHashMap<>();

  /** A way from one plant to another: its turbines, its spillway, or a waterway. */
  private record Passage(
      HydroPlant from, HydroPlant to, boolean turbines, @Nullable Waterway way) {}

  WaterLoops(Findings findings, PowerSystem system, ValueRanges variations) {
    this.findings = findings;
    this.system = system;
    this.variations = variations;
  }

  void check() {
    for (HydroPlant plant : system.getHydroPlants()) {
      add(plant, plant.getDownstream(), true, null);
      add(
          plant,
          plant.getSpillTo() == null ? plant.getDownstream() : plant.getSpillTo(),
          false,
          null);
    }
    for (HydroPlant plant : system.getHydroPlants()) {
      findings.require(
          plant.getSpillTo() == null || !leads(plant.getSpillTo(), plant),
          plant,
          Literals.HYDRO_PLANT__SPILL_TO,
          "the spill would flow back to " + Elements.name(plant) + " in a loop");
    }
    system.getWaterways().forEach(way -> add(way.getFrom(), way.getTo(), false, way));
    List<Waterway> onLoops =
        system.getWaterways().stream()
            .filter(
                way ->
                    way.getFrom() != null
                        && way.getTo() != null
                        && leads(way.getTo(), way.getFrom()))
            .toList();
    onLoops.forEach(this::earnings);
    if (!onLoops.isEmpty()) {
      energy(
          leaving.values().stream()
              .flatMap(List::stream)
              .filter(p -> leads(p.to, p.from))
              .toList());
    }
  }

  private void add(
      @Nullable HydroPlant from,
      @Nullable HydroPlant to,
      boolean turbines,
      @Nullable Waterway way) {
    if (from != null && to != null) {
      leaving
          .computeIfAbsent(from, key -> new ArrayList<>())
          .add(new Passage(from, to, turbines, way));
    }
  }

  private boolean leads(HydroPlant from, HydroPlant to) {
    Set<HydroPlant> seen = new HashSet<>(List.of(from));
    Deque<HydroPlant> open = new ArrayDeque<>(seen);
    while (!open.isEmpty() && !seen.contains(to)) {
      for (Passage passage : leaving.getOrDefault(open.pop(), List.of())) {
        if (seen.add(passage.to)) {
          open.add(passage.to);
        }
      }
    }
    return seen.contains(to);
  }

  private void earnings(Waterway way) {
    variations
        .find(way, "cost", "max", (cost, max) -> cost < 0 && max.isInfinite())
        .ifPresent(
            hit ->
                findings.error(
                    way,
                    Literals.WATERWAY__MAX_FLOW,
                    "must be finite: the waterway is on a loop and earns "
                        + format(-hit.first())
                        + hit.where()));
    variations
        .find(way, "cost", "excess_cost", (cost, excess) -> cost < 0 && excess <= -cost)
        .ifPresent(
            hit ->
                findings.error(
                    way,
                    Literals.WATERWAY__EXCESS_COST,
                    "%s must exceed the %s that the waterway earns, since it is on a loop%s"
                        .formatted(format(hit.second()), format(-hit.first()), hit.where())));
  }

  private void energy(List<Passage> passages) {
    Set<Numbers> tried = new HashSet<>();
    List<LoadBlock> blocks = system.getLoadBlocks();
    for (When when : variations.calendar()) {
      for (int block = 0; block < Math.max(1, blocks.size()); block++) {
        int index = block;
        Numbers gains =
            Numbers.of(passages.stream().mapToDouble(p -> gain(p, when, index)).toArray());
        List<Integer> loop = tried.add(gains) ? gainingLoop(passages, gains) : List.of();
        for (int step : loop) {
          if (passages.get(step).way instanceof Waterway way) {
            String route =
                loop.stream()
                        .map(i -> Elements.name(passages.get(i).from) + " -> ")
                        .collect(Collectors.joining())
                    + Elements.name(passages.get(loop.getFirst()).from);
            double net = Math.rint(loop.stream().mapToDouble(gains::get).sum() * 1e9) / 1e9;
            String where =
                when + (blocks.isEmpty() ? "" : ", block " + Elements.name(blocks.get(block)));
            findings.error(
                way,
                Literals.WATERWAY__CONSUMPTION,
                "the loop %s makes energy from nothing: a unit of flow gives %s MW more than it takes, in %s"
                    .formatted(route, format(net), where));
            return;
          }
        }
      }
    }
  }

  /** The most MW that a unit of flow can give in a passage, in any outcome; NaN if it is shut. */
  private double gain(Passage passage, When when, int block) {
    if (passage.way instanceof Waterway way) {
      boolean shut = most(way, "max", when, block) == 0 && variations.isBlank(way, "excess_cost");
      return shut ? Double.NaN : -least(way, "consumption", when, block);
    }
    HydroPlant plant = passage.from;
    if (passage.turbines && most(plant, "max_turbined", when, block) == 0) {
      return Double.NaN;
    }
    double full = most(plant, "max_storage", when, block);
    List<ProductionPlane> planes =
        system.getPlanes().stream().filter(plane -> plane.getPlant() == plant).toList();
    if (!planes.isEmpty()) {
      double empty = least(plant, "min_storage", when, block);
      return Math.max(
          0,
          Math.max(slope(planes, empty, passage.turbines), slope(planes, full, passage.turbines)));
    }
    if (!passage.turbines) {
      return 0;
    }
    if (!(plant.getHead() instanceof HeadProduction head)) {
      return most(plant, "productivity", when, block);
    }
    double gross =
        SystemChecks.level(head.getForebay(), full) - SystemChecks.level(head.getTailrace(), 0);
    double net =
        gross * (1 - least(plant, "loss_percent", when, block) / 100)
            - least(plant, "loss_m", when, block);
    return most(plant, "specific_productivity", when, block) * net;
  }

  /** Production is concave, so it is steepest at no flow, on the plane that is lowest there. */
  private static double slope(List<ProductionPlane> planes, double storage, boolean turbined) {
    ToDoubleFunction<ProductionPlane> slope =
        plane -> turbined ? plane.getPerTurbined() : plane.getPerSpilled();
    // A plane below 0 gives nothing until the flow has lifted it, so it counts as passing through
    // 0.
    ToDoubleFunction<ProductionPlane> height =
        plane -> Math.max(0, plane.getIntercept() + plane.getPerStorage() * storage);
    return slope.applyAsDouble(
        Collections.min(planes, Comparator.comparingDouble(height).thenComparingDouble(slope)));
  }

  private double most(Scheduled element, String field, When when, int block) {
    return variations.values(element, field, when, block).max().orElse(Double.NaN);
  }

  private double least(Scheduled element, String field, When when, int block) {
    return variations.values(element, field, when, block).min().orElse(Double.NaN);
  }

  /** The passages of a loop whose gains sum to more than 0, by Bellman and Ford; else none. */
  private static List<Integer> gainingLoop(List<Passage> passages, Numbers gains) {
    Map<HydroPlant, Double> best = new HashMap<>();
    Map<HydroPlant, Integer> arrival = new HashMap<>();
    int last = -1;
    for (int round = 0; round <= passages.size(); round++) {
      last = -1;
      for (int i = 0; i < passages.size(); i++) {
        Passage passage = passages.get(i);
        double sum = best.getOrDefault(passage.from, 0.0) + gains.get(i);
        if (sum > best.getOrDefault(passage.to, 0.0) + ROUNDING * Math.max(1, sum)) {
          best.put(passage.to, sum);
          arrival.put(passage.to, i);
          last = i;
        }
      }
      if (last < 0) {
        return List.of();
      }
    }
    List<Integer> back = new ArrayList<>();
    while (last >= 0 && !back.contains(last)) {
      back.add(last);
      last = arrival.getOrDefault(passages.get(last).from, -1);
    }
    return last < 0 ? List.of() : back.subList(back.indexOf(last), back.size()).reversed();
  }
}
