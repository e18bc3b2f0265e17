package org.forebay.versioning.runs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.forebay.engine.StageSpan;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.QuantitySeries;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.simulation.Statistics;
import org.forebay.solver.Solution;

/** How the results of two runs differ. */
record Results(RunFolder before, RunFolder after) {
  /** A mean that moves by less than this share of its kind's largest is not worth a line. */
  private static final double LEAST_MOVE = 1e-4;

  private static final double NORMAL_95 = 1.96;

  /** These repeat others, or are inputs. */
  private static final Set<Quantity> HIDDEN =
      Set.of(
          Quantity.SPILLED_POWER,
          Quantity.INFLOW,
          Quantity.OUTFLOW,
          Quantity.DEMAND,
          Quantity.NET_IMPORT,
          Quantity.DEFICIT_RISK,
          Quantity.COST,
          Quantity.PENALTY);

  List<ResultChange> totals() {
    List<ResultChange> totals = new ArrayList<>();
    if (before.summary().isEmpty() || after.summary().isEmpty()) {
      return totals;
    }
    RunSummary old = before.summary().get();
    RunSummary now = after.summary().get();
    String objective =
        old.objectiveLabel().equals(now.objectiveLabel()) ? now.objectiveLabel() : "Objective";
    double sign = old.isProfit() && now.isProfit() && !objective.equals("Objective") ? -1 : 1;
    totals.add(ResultChange.of("", objective, "$", sign * old.objective(), sign * now.objective()));
    if (old.simulation() instanceof SimulationSummary a
        && now.simulation() instanceof SimulationSummary b) {
      if (a.isProfit() && b.isProfit()) {
        totals.add(total("Mean simulated profit", "$", a, b, SimulationSummary::shownMean));
        totals.add(total("Profit, 5th percentile", "$", a, b, s -> s.shownSpread().low()));
      } else {
        totals.add(total("Mean simulated cost", "$", a, b, SimulationSummary::meanCost));
        totals.add(total("Cost, 95th percentile", "$", a, b, s -> s.cost().p95()));
      }
      totals.add(total("Mean penalties", "$", a, b, SimulationSummary::meanPenalty));
      totals.add(total("Mean deficit", "MWh", a, b, SimulationSummary::deficitMwh));
      totals.add(total("Risk of deficit", "%", a, b, s -> 100 * s.deficitRisk()));
      totals.add(total("Risk of a violated limit", "%", a, b, s -> 100 * s.violationRisk()));
      totals.add(total("Mean spilled energy", "MWh", a, b, SimulationSummary::spilledEnergyMwh));
    }
    totals.removeIf(total -> !Double.isFinite(total.before() + total.after()));
    return totals;
  }

  private static ResultChange total(
      String name,
      String unit,
      SimulationSummary old,
      SimulationSummary now,
      ToDoubleFunction<SimulationSummary> value) {
    return ResultChange.of("", name, unit, value.applyAsDouble(old), value.applyAsDouble(now));
  }

  /**
   * A move is weighed against the largest value of its quantity, so that a small plant which
   * doubles does not hide a large one which changes by a tenth.
   *
   * @param renamed an element's earlier name by its later one
   */
  List<ResultChange> elements(Map<String, String> renamed) {
    if (before.statistics().isEmpty() || after.statistics().isEmpty()) {
      return List.of();
    }
    Statistics old = before.statistics().get();
    Map<ResultChange, Double> weights = new LinkedHashMap<>();
    for (Quantity quantity :
        old.quantities().stream().filter(kind -> !HIDDEN.contains(kind)).toList()) {
      List<ResultChange> moves = new ArrayList<>();
      for (QuantitySeries now : after.statistics().get().of(quantity)) {
        old.series(quantity, renamed.getOrDefault(now.element(), now.element()))
            .filter(then -> then.unit().equals(now.unit()))
            .map(
                then ->
                    ResultChange.of(
                        now.element(),
                        label(quantity),
                        now.unit(),
                        mean(before, then),
                        mean(after, now)))
            .filter(move -> Double.isFinite(move.difference()))
            .ifPresent(moves::add);
      }
      double scale =
          moves.stream()
              .mapToDouble(move -> Math.max(Math.abs(move.before()), Math.abs(move.after())))
              .max()
              .orElse(0);
      moves.stream()
          .filter(move -> Math.abs(move.difference()) > LEAST_MOVE * scale)
          .forEach(move -> weights.put(move, -Math.abs(move.difference()) / scale));
    }
    return weights.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String label(Quantity quantity) {
    boolean generated =
        quantity.equals(Quantity.AREA_HYDRO) || quantity.equals(Quantity.AREA_THERMAL);
    String label =
        quantity.isFurther() || quantity.isSource() && !generated
            ? quantity.title()
            : quantity.label();
    return label.toLowerCase(Locale.ROOT) + (generated ? " generation" : "");
  }

  private static double mean(RunFolder run, QuantitySeries series) {
    return series.mean(run.model());
  }

  private String stages() {
    String noun = StageSpan.noun(after.model());
    return noun.equals(StageSpan.noun(before.model())) ? noun : "stage";
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    List<SimulationSummary> simulations = new ArrayList<>();
    for (RunFolder run : List.of(before, after)) {
      Optional<RunSummary> summary = run.summary();
      if (summary.isEmpty()) {
        notes.add(run.name() + " has not finished, so it has no results to compare.");
        continue;
      }
      Solution.Status status = summary.get().status();
      if (status == Solution.Status.CANCELLED || status == Solution.Status.TIME_LIMIT) {
        notes.add(run.name() + " was stopped early, so part of any difference comes from that.");
      }
      if (summary.get().simulation() instanceof SimulationSummary simulation) {
        simulations.add(simulation);
      }
    }
    if (simulations.size() == 2) {
      SimulationSummary a = simulations.getFirst();
      SimulationSummary b = simulations.getLast();
      double difference = Math.abs(b.meanCost() - a.meanCost());
      if (a.steps() != b.steps()) {
        notes.add("The horizons differ: %s and %s %ss.".formatted(a.steps(), b.steps(), stages()));
      } else if ((a.seed() != b.seed() || a.scenarios() != b.scenarios())
          && difference < NORMAL_95 * Math.hypot(a.standardError(), b.standardError())) {
        notes.add(
            "The runs simulated different scenarios, and the change in mean cost is within their"
                + " sampling error.");
      }
    }
    return notes;
  }
}
