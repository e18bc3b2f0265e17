package org.forebay.formulation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Reach;
import org.forebay.solver.problem.Values;

/** The most water that can come to each plant, on rivers of any shape. */
final class WaterReach {
  private final Additions added;
  private final RiverGraph graph;
  private final Problem rivers;
  private final Map<Integer, Double> volumes = new ConcurrentHashMap<>();
  private final Map<Integer, Values> gains = new ConcurrentHashMap<>();

  /** By plant, the storage that it never exceeds. */
  final Values ceilings;

  /** The reach of the {@link Envelope#ofRivers envelope of the rivers}. */
  WaterReach(Additions added, RiverGraph graph, Problem rivers) {
    this.added = added;
    this.graph = graph;
    this.rivers = rivers;
    Values plain = Reach.ceilings(rivers);
    ceilings = Values.from(graph.plants(), i -> graph.isPlain(i) ? plain.get(i) : ceiling(i));
  }

  private double ceiling(int plant) {
    return graph.above(plant).anyMatch(j -> rain(j) > 0)
        ? rivers.storageCeiling(plant)
        : Reach.ceiling(rivers, plant, ever(plant));
  }

  /** All the water that ever comes to a plant, apart from rain that follows storage. */
  private double ever(int plant) {
    return graph
        .above(plant)
        .mapToDouble(
            j ->
                rivers.hydro().get(j).initialStorage()
                    - rivers.storageFloor(j)
                    + onItsWay(j)
                    + gains(j).stream().sum())
        .sum();
  }

  private Values gains(int plant) {
    return gains.computeIfAbsent(plant, unused -> Reach.gains(rivers, plant));
  }

  /** The most that a unit of storage gains by rain in a stage. */
  private double rain(int plant) {
    return added.most(
        added.at(Kinds.HYDRO, plant),
        f -> Math.max(0, -f.number("evaporation_per_storage", 0)) * added.tau(f.step(), plant));
  }

  private double onItsWay(int plant) {
    return graph.travelHours(plant) > 0
        ? TravelTimes.atStart(added, plant, graph.travelHours(plant)).stream().sum()
        : 0;
  }

  /**
   * No more storage than this passes a plant in one stage, counted once however often it circles.
   */
  double volume(int plant) {
    return volumes.computeIfAbsent(plant, this::reckonVolume);
  }

  private double reckonVolume(int plant) {
    // Water that passes now was in a reservoir, or came as inflow while it was on its way.
    double stages = 1;
    for (int j : graph.above(plant).filter(j -> graph.travelHours(j) > 0).toArray()) {
      stages +=
          graph.isOnLoop(j)
              ? added.cycles() * added.stages()
              : TravelTimes.stagesOnTheWay(added.problem, graph.travelHours(j));
    }
    double volume = 0;
    for (int j : graph.above(plant).toArray()) {
      volume +=
          ceilings.get(j)
              - rivers.storageFloor(j)
              + onItsWay(j)
              + stages * (gains(j).stream().max().orElse(0) + rain(j) * ceilings.get(j));
    }
    return volume;
  }

  /**
   * No more flow than this passes a plant in a block; infinite on a loop whose waterways have no
   * maximum.
   */
  double flow(int step, int block, int plant) {
    double flow =
        volume(plant)
            / (added.tau(step, plant) * added.problem.stage(step).blocks().get(block).share());
    if (graph.isOnLoop(plant)) {
      for (int j : graph.river(plant).filter(graph::isOnLoop).toArray()) {
        flow +=
            graph.waterways(j).stream()
                    .filter(way -> way.row("to") >= 0)
                    .mapToDouble(way -> added.most(way, step, f -> f.number("max")))
                    .sum()
                / added.problem.stage(step).blocks().get(block).share();
      }
    }
    return flow;
  }
}
