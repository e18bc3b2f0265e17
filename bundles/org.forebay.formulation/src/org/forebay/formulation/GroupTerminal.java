package org.forebay.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.Values;

/**
 * The terminal cost of the plants' storages, as one of their groups' stored energy at equal
 * filling.
 */
final class GroupTerminal {
  private final Setting setting;
  private final Groups groups;
  private final EnergyWeights last;

  GroupTerminal(Setting setting) {
    this.setting = setting;
    groups = setting.groups;
    last = groups.at(setting.added.stages() - 1);
  }

  /** The cost by state, given that before the groups take over the plants' part. */
  TerminalCost of(TerminalCost own) {
    List<CostFunction> costs = new ArrayList<>(own.byPlant());
    IntStream.range(0, setting.plants.size()).forEach(i -> costs.set(i, CostFunction.ZERO));
    IntStream.range(0, groups.size())
        .forEach(g -> costs.set(setting.stateIndex(groups.state(g)), cost(g)));
    return new TerminalCost(costs, own.planes().stream().map(this::plane).toList());
  }

  /** No one cost function is both curved and kinked. */
  Optional<SystemModel.Fault> fault() {
    return IntStream.range(0, groups.size())
        .filter(
            g ->
                kinked(g).findAny().isPresent()
                    && IntStream.of(groups.plants(g)).anyMatch(i -> square(i) > 0))
        .mapToObj(
            g ->
                new SystemModel.Fault(
                    Kinds.HYDRO,
                    kinked(g).findFirst().orElseThrow(),
                    "group",
                    "the group "
                        + groups.names.get(g)
                        + " has both piecewise linear and quadratic terminal costs, which cannot be added up; use one form"))
        .findFirst();
  }

  private CostFunction own(int plant) {
    return setting.problem.terminal().byPlant().get(plant);
  }

  private IntStream kinked(int group) {
    return IntStream.of(groups.plants(group))
        .filter(i -> last.unitsPerGwh(i) > 0 && own(i) instanceof CostFunction.Piecewise);
  }

  private double square(int plant) {
    return own(plant) instanceof CostFunction.Quadratic curve
        ? curve.quadratic() * last.unitsPerGwh(plant) * last.unitsPerGwh(plant)
        : 0;
  }

  private double value(int group, double gwh) {
    return IntStream.of(groups.plants(group))
        .mapToDouble(i -> own(i).value(last.base[i] + last.unitsPerGwh(i) * gwh))
        .sum();
  }

  private CostFunction cost(int group) {
    int[] plants = groups.plants(group);
    if (kinked(group).findAny().isEmpty()) {
      return new CostFunction.Quadratic(
          value(group, 0),
          IntStream.of(plants)
              .mapToDouble(i -> own(i).slope(last.base[i]) * last.unitsPerGwh(i))
              .sum(),
          IntStream.of(plants).mapToDouble(this::square).sum());
    }
    double room = last.room(group);
    // Kinks that differ by rounding alone would give a segment without a slope.
    double apart = 1e-9 * room;
    List<Double> points = new ArrayList<>(List.of(0.0));
    kinked(group)
        .boxed()
        .flatMapToDouble(
            i ->
                ((CostFunction.Piecewise) own(i))
                    .points().stream()
                        .map(storage -> (storage - last.base[i]) / last.unitsPerGwh(i)))
        .sorted()
        .forEach(
            gwh -> {
              if (gwh > points.getLast() + apart && gwh < room - apart) {
                points.add(gwh);
              }
            });
    points.add(room);
    return new CostFunction.Piecewise(
        Values.from(points.size(), points::get),
        Values.from(points.size(), k -> value(group, points.get(k))));
  }

  private TerminalCost.Plane plane(TerminalCost.Plane own) {
    double intercept = own.intercept();
    double[] slopes = own.slopes().toArray();
    for (int i = 0; i < setting.plants.size(); i++) {
      intercept += slopes[i] * last.base[i];
      slopes[setting.stateIndex(groups.state(groups.of(i)))] += slopes[i] * last.unitsPerGwh(i);
      slopes[i] = 0;
    }
    return new TerminalCost.Plane(intercept, Values.of(slopes));
  }
}
