package org.forebay.reports.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.forebay.engine.Json;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.simulation.CostPart;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.QuantitySeries;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.simulation.Statistics;
import org.forebay.engine.simulation.ViolationSummary;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.reports.brief.RunBrief.AreaDeficit;
import org.forebay.reports.brief.RunBrief.FirstValue;
import org.forebay.reports.brief.RunBrief.Spending;
import org.forebay.reports.brief.RunBrief.Violated;

/** Reads a run's files into its {@link RunBrief}. It needs no solver. */
final class Briefing {
  private final RunFolder run;
  private final RunSummary summary;
  private final SimulationFolder simulation;
  private final SystemModel model;

  Briefing(RunFolder run, SimulationFolder simulation) {
    this.run = run;
    this.simulation = simulation;
    summary =
        run.summary()
            .orElseThrow(
                () ->
                    new BadInputException(
                        run.path(), "has no results yet: wait for the run, or resume it"));
    model = run.model();
  }

  RunBrief brief() {
    Verdict verdict = new Verdict(run, summary);
    String currency = run.currency();
    if (!simulation.exists()) {
      return new RunBrief(
          verdict.status(),
          verdict.warnings(null, List.of(), List.of()),
          currency,
          Double.NaN,
          List.of(),
          List.of(),
          Double.NaN,
          List.of(),
          List.of());
    }
    SimulationSummary totals = simulation.summary();
    Statistics statistics =
        simulation.equals(run.simulation())
            ? run.statistics().orElseThrow()
            : simulation.statistics();
    List<Spending> costs = costs();
    List<Violated> violations = violations();
    return new RunBrief(
        verdict.status(),
        verdict.warnings(totals, costs, violations),
        currency,
        totals.meanCost(),
        costs,
        violations,
        totals.deficitRisk(),
        deficits(statistics),
        decisions(statistics));
  }

  private List<Spending> costs() {
    List<CostPart> parts = CostPart.of(simulation, model);
    double size = parts.stream().mapToDouble(part -> Math.abs(part.mean())).sum();
    return parts.stream()
        .map(
            part ->
                new Spending(
                    part.kinds().stream().map(Json::name).collect(Collectors.joining("+")),
                    part.label(),
                    part.mean(),
                    size == 0 ? 0 : part.mean() / size))
        .toList();
  }

  private List<Violated> violations() {
    Map<List<String>, Violated> byLimit = new LinkedHashMap<>();
    Map<String, Double> byElement = new HashMap<>();
    List<Double> discounts = new ArrayList<>(List.of(1.0));
    for (ViolationSummary v : simulation.violations()) {
      while (discounts.size() < v.stage()) {
        discounts.add(discounts.getLast() * model.discount(discounts.size() - 1));
      }
      double penalty = discounts.get(v.stage() - 1) * v.meanPenalty();
      byElement.put(v.element(), byElement.getOrDefault(v.element(), 0.0) + penalty);
      List<String> key = List.of(v.element(), v.limit());
      Violated before =
          byLimit.getOrDefault(
              key, new Violated(v.element(), v.limit(), v.unit(), 0, v.date(), 0, 0, 0));
      byLimit.put(
          key,
          new Violated(
              v.element(),
              v.limit(),
              v.unit(),
              before.stages() + 1,
              before.first(),
              Math.max(before.probability(), v.probability()),
              Math.max(before.max(), v.max()),
              before.meanPenalty() + penalty));
    }
    return byLimit.values().stream()
        .sorted(
            Comparator.<Violated>comparingDouble(v -> -byElement.getOrDefault(v.element(), 0.0))
                .thenComparing(Violated::element)
                .thenComparingDouble(v -> -v.meanPenalty()))
        .toList();
  }

  private List<AreaDeficit> deficits(Statistics statistics) {
    List<AreaDeficit> areas = new ArrayList<>();
    for (QuantitySeries risk : statistics.of(Quantity.DEFICIT_RISK)) {
      QuantitySeries deficit = statistics.series(Quantity.DEFICIT, risk.element()).orElseThrow();
      int worst = 0;
      double energy = 0;
      for (int step = 0; step < risk.steps().size(); step++) {
        worst = risk.steps().get(step).mean() > risk.steps().get(worst).mean() ? step : worst;
        energy += deficit.steps().get(step).mean() * model.problem().stage(step).hours();
      }
      double highest = risk.steps().get(worst).mean();
      if (highest > 0) {
        areas.add(new AreaDeficit(risk.element(), highest, model.date(worst), energy));
      }
    }
    areas.sort(Comparator.comparingDouble(area -> -area.risk()));
    return List.copyOf(areas);
  }

  private static List<FirstValue> decisions(Statistics statistics) {
    return statistics.all().stream()
        .map(
            series ->
                new FirstValue(
                    series.quantity().id(),
                    series.element(),
                    series.unit(),
                    series.steps().getFirst().mean()))
        .filter(first -> !Double.isNaN(first.value()))
        .toList();
  }
}
