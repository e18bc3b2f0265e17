package org.forebay.formulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Name;

/**
 * What water is worth as energy in one stage. Water that enters at a plant passes every plant
 * below. Each of those adds its productivity to the controllable weight of its own group if the
 * water has by then met a reservoir of that group, and else to its run-of-river weight.
 *
 * <p>At equal filling, a reservoir holds base + span x stored energy / room.
 */
final class EnergyWeights {
  /** The share of useful storage at which a productivity that follows the head is taken. */
  private static final double USUAL_STORAGE = 0.65;

  /** The GWh that one MW gives in the stage. */
  final double gwhPerMw;

  /** By plant, MW per unit of flow. */
  final double[] productivity;

  /** By group and plant, MW per unit of the flow that enters at the plant. */
  final double[][] controllable;

  final double[][] runOfRiver;

  /** By plant: its storage when its group is empty, and what more it holds when that is full. */
  final double[] base;

  final double[] span;

  /** By plant, whether a reservoir of its own group lies at or above it. */
  final boolean[] controlled;

  private final Setting setting;
  private final int step;
  private final int[] groupOf;
  private final double[] room;

  /** Is told of a plant that some water passes. */
  @FunctionalInterface
  interface Passage {
    void at(int plant, boolean controllable);
  }

  EnergyWeights(Setting setting, int step, int[] groupOf, int groups) {
    this.setting = setting;
    this.step = step;
    this.groupOf = groupOf;
    int plants = groupOf.length;
    gwhPerMw = setting.problem.stage(step).hours() / 1000;
    productivity = new double[plants];
    controllable = new double[groups][plants];
    runOfRiver = new double[groups][plants];
    base = new double[plants];
    span = new double[plants];
    controlled = new boolean[plants];
    room = new double[groups];
    for (int i = 0; i < plants; i++) {
      boolean waits = isWaiting(i);
      double most =
          setting.added.most(setting.added.plant(step, i), step, mostStorage(limits(step, i)));
      base[i] = waits ? limits(step, i).maxStorage() : setting.penalties.storageFloor().get(i);
      span[i] = waits ? 0 : Math.max(0, Math.min(most, setting.water.ceilings.get(i)) - base[i]);
    }
    for (int i = 0; i < plants; i++) {
      follow(i, (plant, stored) -> controlled[plant] |= stored);
    }
    countProductivities();
    for (int i = 0; i < plants; i++) {
      int source = i;
      follow(
          i,
          (plant, stored) ->
              (stored ? controllable : runOfRiver)[groupOf[plant]][source] += productivity[plant]);
      room[groupOf[i]] += gwhPerUnit(i) * span[i];
    }
  }

  private static ToDoubleFunction<FieldValues> mostStorage(HydroStage limits) {
    return fields -> fields.number("max_storage", limits.maxStorage());
  }

  /** Follows the water that enters at a plant down to the sea. */
  void follow(int source, Passage passage) {
    BitSet storing = new BitSet();
    for (int plant = source; plant >= 0; plant = setting.graph.downstream(plant)) {
      if (span[plant] > 0) {
        storing.set(groupOf[plant]);
      }
      passage.at(plant, storing.get(groupOf[plant]));
    }
  }

  /** The most GWh that a group holds. */
  double room(int group) {
    return room[group];
  }

  /** What a unit of a plant's storage adds to the stored energy of its group. */
  double gwhPerUnit(int plant) {
    return controllable[groupOf[plant]][plant] * gwhPerMw / setting.added.tau(step, plant);
  }

  /** What a plant's storage gains, at equal filling, with each GWh of its group. */
  double unitsPerGwh(int plant) {
    return room[groupOf[plant]] > 0 ? span[plant] / room[groupOf[plant]] : 0;
  }

  /** A plant's storage at equal filling. */
  Sum storage(int plant, Sum storedEnergy) {
    return Sum.of(base[plant]).add(storedEnergy, unitsPerGwh(plant));
  }

  /** The MW that one group gets from a unit of flow that enters at a plant. */
  double both(int group, int plant) {
    return controllable[group][plant] + runOfRiver[group][plant];
  }

  /** The same for all groups together. */
  double toTheSea(int plant) {
    return IntStream.range(0, room.length).mapToDouble(group -> both(group, plant)).sum();
  }

  private HydroStage limits(int stage, int plant) {
    return setting.problem.stage(stage).hydro().get(plant);
  }

  /** Whether it has yet to enter, and so keeps its initial storage. */
  private boolean isWaiting(int plant) {
    double initial = setting.problem.hydro().get(plant).initialStorage();
    return IntStream.rangeClosed(0, step)
        .mapToObj(t -> limits(t, plant))
        .allMatch(
            own ->
                own.maxTurbined() == 0
                    && own.minStorage() == initial
                    && own.maxStorage() == initial);
  }

  /**
   * A plant without turbines does not count, or the others' turbines would generate its energy. It
   * does where its group would else have no measure of its water.
   */
  private void countProductivities() {
    double[] own = IntStream.range(0, groupOf.length).mapToDouble(this::ownProductivity).toArray();
    boolean[] stores = new boolean[room.length];
    boolean[] measured = new boolean[room.length];
    for (int i = 0; i < own.length; i++) {
      stores[groupOf[i]] |= span[i] > 0;
    }
    for (int i = 0; i < own.length; i++) {
      measured[groupOf[i]] |=
          own[i] > 0 && hasTurbines(i) && (controlled[i] || !stores[groupOf[i]]);
    }
    Arrays.setAll(productivity, i -> hasTurbines(i) || !measured[groupOf[i]] ? own[i] : 0);
  }

  private boolean hasTurbines(int plant) {
    double own = limits(step, plant).maxTurbined();
    return setting.added.most(
            setting.added.plant(step, plant), step, f -> f.number("max_turbined", own))
        > 0;
  }

  private double ownProductivity(int plant) {
    List<ResolvedElement> planes =
        setting.added.isActive(step, plant)
            ? setting.added.referringTo(Kinds.PLANES, "name", plant)
            : List.of();
    Production production = limits(step, plant).production();
    if (planes.isEmpty() && production instanceof Production.Constant(double value)) {
      return value;
    }
    double given =
        setting.added.at(Kinds.GROUPS, plant).at(step, Values.EMPTY).number("productivity", 0);
    if (given > 0) {
      return given;
    }
    double floor = setting.penalties.storageFloor().get(plant);
    double storage = floor + USUAL_STORAGE * (setting.water.ceilings.get(plant) - floor);
    double flow = fullFlow(plant);
    if (planes.isEmpty()) {
      double loss =
          setting.added.at(Kinds.HYDRO, plant).has("loss_quadratic")
              ? setting.added.most(
                  setting.added.at(Kinds.HYDRO, plant), step, f -> f.number("loss_quadratic", 0))
              : 0;
      return Math.max(
          0,
          production.productivity(storage, flow)
              - ((Production.HeadDependent) production).specificProductivity()
                  * loss
                  * flow
                  * flow);
    }
    double power =
        planes.stream()
            .mapToDouble(
                plane ->
                    plane.number("intercept", 0)
                        + plane.number("per_storage", 0) * storage
                        + plane.number("per_turbined", 0) * flow)
            .min()
            .orElseThrow();
    return flow > 0 ? Math.max(0, power / flow) : 0;
  }

  /** The most that its turbines ever take, or that can reach them. */
  private double fullFlow(int plant) {
    return setting.once(
        new Name("full_flow", setting.plants.get(plant)),
        () ->
            Math.min(
                setting.sizes.flow[plant],
                IntStream.range(0, setting.added.stages())
                    .mapToDouble(t -> limits(t, plant).maxTurbined())
                    .max()
                    .orElseThrow()));
  }
}
