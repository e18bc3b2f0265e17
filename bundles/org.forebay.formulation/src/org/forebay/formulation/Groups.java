package org.forebay.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.RandomEntry;
import org.forebay.solver.stages.StateVariable;

/**
 * The groups of plants of a hybrid horizon, which become energy reservoirs after its detailed
 * stages.
 */
final class Groups {
  /** The number of stages that are solved plant by plant. */
  final int detailed;

  /** None unless the horizon is hybrid. */
  final List<String> names = new ArrayList<>();

  /** By stage, the expected inflows. */
  final List<Values> meanInflows;

  private final Setting setting;
  private final int[] groupOf;
  private final List<EnergyWeights> weights = new ArrayList<>();

  /** Reads the setting's data, penalties and sizes, but not its states. */
  Groups(Setting setting, Inflows process) {
    this.setting = setting;
    int stages = setting.added.stages();
    detailed = (int) setting.added.at(Kinds.HYBRID, 0).constant("detailed_stages", stages);
    groupOf = new int[setting.added.has(Kinds.HYBRID) ? setting.plants.size() : 0];
    for (int i = 0; i < groupOf.length; i++) {
      String own = setting.added.at(Kinds.GROUPS, i).text("group");
      String name = own.isEmpty() ? setting.areas.get(setting.problem.hydro().get(i).area()) : own;
      if (!names.contains(name)) {
        names.add(name);
      }
      groupOf[i] = names.indexOf(name);
    }
    meanInflows = isEmpty() ? List.of() : GroupInflows.means(process, stages);
    for (int t = 0; t < meanInflows.size(); t++) {
      weights.add(new EnergyWeights(setting, t, groupOf, names.size()));
    }
  }

  boolean isEmpty() {
    return names.isEmpty();
  }

  int size() {
    return names.size();
  }

  boolean isAggregated(int step) {
    return !isEmpty() && step >= detailed;
  }

  int of(int plant) {
    return groupOf[plant];
  }

  int[] plants(int group) {
    return IntStream.range(0, groupOf.length).filter(i -> groupOf[i] == group).toArray();
  }

  List<String> byPlant() {
    return IntStream.of(groupOf).mapToObj(names::get).toList();
  }

  /** After an aggregated stage, moves the plants' storages into their groups' states. */
  Values statesAfter(int step, Values byPlant) {
    if (!isAggregated(step)) {
      return byPlant;
    }
    double[] states = byPlant.toArray();
    int first = states.length - size();
    Arrays.fill(states, first, states.length, 0);
    for (int i = 0; i < groupOf.length; i++) {
      states[first + of(i)] +=
          at(step).span[i] > 0 ? at(step).gwhPerUnit(i) * (states[i] - at(step).base[i]) : 0;
      states[i] = setting.states.get(i).floor();
    }
    return Values.of(states);
  }

  int area(int group) {
    return setting.problem.hydro().get(plants(group)[0]).area();
  }

  EnergyWeights at(int step) {
    return weights.get(step);
  }

  Name state(int group) {
    return new Name(Quantities.STORED_ENERGY, names.get(group));
  }

  /**
   * The place of a group's controllable inflow among the random entries; its run-of-river inflow
   * follows.
   */
  int entry(int group) {
    return setting.randomEntries.size() - 2 * (size() - group);
  }

  /** Whether a group has room for energy in any stage. */
  boolean stores(int group) {
    return weights.stream().anyMatch(stage -> stage.room(group) > 0);
  }

  /** What one MW for a stage counts for, on the scale of the plants' water. */
  double worth(int group) {
    double money = 0;
    double power = 0;
    for (int plant : plants(group)) {
      money += setting.sizes.flowWorth[plant];
      power += weights.getLast().toTheSea(plant);
    }
    return power > 0 ? money / power : setting.sizes.cost / setting.sizes.load(0);
  }

  /** Declares the random entries and the states, after all others. */
  void declare() {
    for (int g = 0; g < size(); g++) {
      int group = g;
      double worth = worth(g);
      setting.randomEntries.add(
          new RandomEntry(new Name("controllable_energy", names.get(g)), worth));
      setting.randomEntries.add(
          new RandomEntry(new Name("run_of_river_energy", names.get(g)), worth));
      double ceiling =
          weights.stream().skip(detailed).mapToDouble(stage -> stage.room(group)).max().orElse(0);
      setting.addState(
          new StateVariable(state(g), "GWh", 0, 0, ceiling, worth / weights.getLast().gwhPerMw),
          CostFunction.ZERO);
    }
  }

  /** Whether a constraint measures a flow of water, which no aggregated stage has. */
  boolean leavesOut(ResolvedElement constraint) {
    return setting.added.referringTo(Kinds.TERMS, "constraint", constraint.index()).stream()
        .anyMatch(
            term ->
                term.text("table").equals(Kinds.WATERWAYS)
                    || term.text("table").equals(Kinds.HYDRO)
                        && !Set.of("storage", "generation").contains(term.text("quantity")));
  }

  /** Why the plants cannot be taken together, if they cannot. */
  Optional<SystemModel.Fault> fault() {
    for (int t = detailed; t < weights.size(); t++) {
      for (int i = 0; i < groupOf.length; i++) {
        if (at(t).span[i] > 0 && at(t).room(of(i)) == 0) {
          return Optional.of(
              new SystemModel.Fault(
                  Kinds.HYDRO,
                  i,
                  "group",
                  ("no plant of the group %s generates from its reservoirs in stage %d, so they hold no energy;"
                          + " put this plant in one group with a plant below it")
                      .formatted(names.get(of(i)), t + 1)));
        }
      }
    }
    if (!isAggregated(weights.size() - 1)) {
      return Optional.empty();
    }
    return setting.added.of(Kinds.CONSTRAINTS).stream()
        .filter(rule -> Settlement.applies(rule) && leavesOut(rule))
        .findFirst()
        .map(
            rule ->
                new SystemModel.Fault(
                    Kinds.CONSTRAINTS,
                    rule.index(),
                    "settled_in",
                    "it measures a flow of water, which the aggregated stages lack, so its largest miss could not be carried through them"))
        .or(new GroupTerminal(setting)::fault);
  }
}
