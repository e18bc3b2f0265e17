package org.forebay.verification;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.formulation.ResolvedElement;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;

/**
 * The groups of a hybrid horizon as the whole tree sees them in one stage, worked out from the sea
 * upwards.
 */
final class TreeCatchment {
  final SystemModel model;
  final Problem problem;
  final int step;

  /** By group, its plants. */
  final List<List<Integer>> groups;

  private final TreeNode.Whole whole;

  TreeCatchment(TreeNode.Whole whole, int step) {
    this.whole = whole;
    this.step = step;
    model = whole.model();
    problem = whole.problem();
    Map<String, List<Integer>> byName = new LinkedHashMap<>();
    for (int i = 0; i < problem.hydro().size(); i++) {
      String name = whole.row("groups", i).text("group");
      byName
          .computeIfAbsent(
              name.isEmpty() ? problem.areas().get(problem.hydro().get(i).area()) : name,
              unused -> new ArrayList<>())
          .add(i);
    }
    groups = List.copyOf(byName.values());
  }

  HydroStage given(int plant) {
    return problem.stage(step).hydro().get(plant);
  }

  IntStream above(int plant) {
    return IntStream.range(0, problem.hydro().size())
        .filter(i -> problem.hydro().get(i).downstream() == plant);
  }

  /** The values that a field of a plant takes in the stage's outcomes, without block factors. */
  private DoubleStream values(int plant, String field, double own) {
    ResolvedElement element = whole.row("hydro", plant);
    return element.at(step, Values.EMPTY).number("active", 1) == 0
        ? DoubleStream.of(own)
        : Stream.of(model.process().at(step), model.process().stages().get(step))
            .flatMap(stage -> stage.outcomes().stream())
            .flatMap(List::stream)
            .mapToDouble(outcome -> element.at(step, outcome.noise()).number(field, own));
  }

  private boolean waits(int plant) {
    double initial = problem.hydro().get(plant).initialStorage();
    return problem.stages().stream()
        .limit(step + 1L)
        .map(stage -> stage.hydro().get(plant))
        .noneMatch(
            own ->
                own.maxTurbined() > 0
                    || own.minStorage() != initial
                    || own.maxStorage() != initial);
  }

  /** A plant's storage when its group is empty. */
  double empty(int plant) {
    return waits(plant)
        ? problem.hydro().get(plant).initialStorage()
        : model.penalties().storageFloor().get(plant);
  }

  /** What more it holds when its group is full. */
  double useful(int plant) {
    double withinReach = model.tightened().stage(step).hydro().get(plant).maxStorage();
    return waits(plant)
        ? 0
        : values(plant, "max_storage", withinReach).max().orElseThrow() - empty(plant);
  }

  private List<Integer> groupOf(int plant) {
    return groups.stream().filter(group -> group.contains(plant)).findAny().orElseThrow();
  }

  /** Whether a reservoir of a group lies at or above a plant. */
  boolean isBelowReservoir(List<Integer> group, int plant) {
    return group.contains(plant) && useful(plant) > 0
        || above(plant).anyMatch(i -> isBelowReservoir(group, i));
  }

  private boolean hasTurbines(int plant) {
    return values(plant, "max_turbined", given(plant).maxTurbined()).anyMatch(flow -> flow > 0);
  }

  private double ownProductivity(int plant) {
    boolean planes =
        whole.all("planes").stream().anyMatch(plane -> plane.row("name") == plant)
            && whole.row("hydro", plant).at(step, Values.EMPTY).number("active", 1) > 0;
    double stated = whole.row("groups", plant).at(step, Values.EMPTY).number("productivity", 0);
    if (planes && stated <= 0) {
      throw new IllegalArgumentException(
          "A whole-tree solution needs the productivity of an aggregated plant with planes");
    }
    return planes ? stated : given(plant).production().productivity(0, 0);
  }

  /** A plant without turbines counts only if no other can measure its group's water. */
  double productivity(int plant) {
    List<Integer> group = groupOf(plant);
    boolean stores = group.stream().anyMatch(i -> useful(i) > 0);
    boolean others =
        group.stream()
            .anyMatch(
                i ->
                    hasTurbines(i)
                        && ownProductivity(i) > 0
                        && (!stores || isBelowReservoir(group, i)));
    return others && !hasTurbines(plant) ? 0 : ownProductivity(plant);
  }

  /** The productivity of some plants at and below one. */
  double accumulated(Predicate<Integer> counted, int plant) {
    return plant < 0
        ? 0
        : (counted.test(plant) ? productivity(plant) : 0)
            + accumulated(counted, problem.hydro().get(plant).downstream());
  }

  /** Of the flows that enter at the plants, all that passes one. */
  Sum passing(IntFunction<Sum> entering, int plant) {
    Sum flow = new Sum().add(entering.apply(plant), 1);
    above(plant).forEach(i -> flow.add(passing(entering, i), 1));
    return flow;
  }

  /** The part of that which has met no reservoir of a group. */
  Sum free(List<Integer> group, IntFunction<Sum> entering, int plant) {
    Sum flow = new Sum();
    if (!group.contains(plant) || useful(plant) == 0) {
      flow.add(entering.apply(plant), 1);
      above(plant).forEach(i -> flow.add(free(group, entering, i), 1));
    }
    return flow;
  }

  /** The expected free flow at a plant. */
  double meanFree(List<Integer> group, int plant) {
    return free(
            group, i -> new Sum().plus(meanInflow(i, 0, 0, problem.inflows().initialLags())), plant)
        .constant;
  }

  /** Over all paths from a stage to this one. */
  private double meanInflow(int plant, int from, int regime, Values lags) {
    double mean = 0;
    for (Outcome outcome : problem.inflows().outcomes(from, regime)) {
      Values inflow = problem.inflows().at(from).inflow(outcome, lags);
      mean +=
          outcome.probability()
              * (from == step
                  ? inflow.get(plant)
                  : meanInflow(plant, from + 1, outcome.regime(), Inflows.shift(lags, inflow)));
    }
    return mean;
  }
}
