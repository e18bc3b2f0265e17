package org.forebay.engine.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.formulation.Quantities;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.Variable;

/**
 * Splits the cost of a simulation that was stored without its split, from its statistics.
 *
 * <p>A variable's mean cost is the cost of its mean where the cost is certain, and straight between
 * the least and the greatest value. The kinds for which that fails share what is left of the total.
 * So nothing is estimated.
 */
final class RecoveredCosts {
  private final SystemModel model;
  private final SimulationSummary summary;
  private final Map<Name, List<Statistic>> series = new HashMap<>();
  private final double[] sums = new double[CostKind.values().length];
  private final Set<CostKind> unknown = EnumSet.noneOf(CostKind.class);

  RecoveredCosts(SimulationFolder simulation, SystemModel model) {
    this.model = model;
    summary = simulation.summary();
    Stream.of(simulation.statistics(), simulation.blockStatistics())
        .flatMap(statistics -> statistics.all().stream())
        .forEach(s -> series.put(new Name(s.quantity().id(), s.element(), s.block()), s.steps()));
  }

  List<CostPart> parts() {
    List<Statistic> stageCosts =
        series.getOrDefault(new Name(Quantity.COST.id(), Quantities.SYSTEM), List.of());
    double discount = 1;
    double ofStages = 0;
    for (int step = 0; step < stageCosts.size(); step++) {
      add(step, discount, stageCosts.size() == summary.steps());
      ofStages += discount * stageCosts.get(step).mean();
      discount *= model.discount(step);
    }
    sums[CostKind.PENALTIES.ordinal()] = summary.meanPenalty();
    sums[CostKind.TERMINAL.ordinal()] = model.periodic() ? 0 : summary.meanCost() - ofStages;
    if (unknown.isEmpty()) {
      unknown.add(CostKind.OTHER);
    }
    List<CostPart> parts = new ArrayList<>();
    for (CostKind kind : EnumSet.complementOf(EnumSet.copyOf(unknown))) {
      parts.add(new CostPart(List.of(kind), sums[kind.ordinal()]));
    }
    double rest = summary.meanCost() - parts.stream().mapToDouble(CostPart::mean).sum();
    parts.add(new CostPart(List.copyOf(unknown), rest));
    parts.sort(Comparator.comparing(part -> part.kinds().getFirst()));
    return parts;
  }

  /** Unless the statistics are {@code whole}, later stages are missing from them. */
  private void add(int step, double discount, boolean whole) {
    List<Outcome> outcomes = model.process().outcomes(step, 0);
    List<StageProblem> stages =
        outcomes.stream()
            .limit(model.hasDrawnValues() ? outcomes.size() : 1)
            .map(outcome -> model.stage(step, outcome.noise()))
            .toList();
    for (int j = 0; j < stages.getFirst().variables().size(); j++) {
      int place = j;
      if (stages.stream().allMatch(stage -> isFree(stage.variables().get(place).cost()))) {
        continue;
      }
      Variable variable = stages.getFirst().variables().get(j);
      CostKind kind = CostKind.of(variable);
      double mean =
          !whole || model.hasDrawnValues()
              ? Double.NaN
              : kind == CostKind.DEFICIT && summary.deficitRisk() == 0
                  ? 0
                  : kind == CostKind.DEFICIT ? Double.NaN : meanCost(variable, step);
      if (Double.isNaN(mean)) {
        unknown.add(kind);
      } else {
        sums[kind.ordinal()] += discount * mean;
      }
    }
  }

  private static boolean isFree(CostFunction cost) {
    return cost instanceof CostFunction.Quadratic(double constant, double linear, double square)
        && constant == 0
        && linear == 0
        && square == 0;
  }

  /** NaN if the statistics do not settle it. */
  private double meanCost(Variable variable, int step) {
    Name name = variable.name();
    List<Statistic> steps = series.get(name);
    if (steps == null && model.problem().stage(step).blocks().size() == 1) {
      steps = series.get(new Name(name.quantity(), name.element()));
    }
    if (steps == null) {
      return Double.NaN;
    }
    Statistic value = steps.get(step);
    CostFunction cost = variable.cost();
    return cost.slope(value.min()) == cost.slope(value.max())
        ? cost.value(value.mean())
        : Double.NaN;
  }
}
