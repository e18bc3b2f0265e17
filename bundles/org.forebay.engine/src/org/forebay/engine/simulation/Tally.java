package org.forebay.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.forebay.engine.StageSpan;
import org.forebay.formulation.SystemModel;
import org.forebay.programs.StageResult;
import org.forebay.programs.Violation;
import org.forebay.solver.problem.Problem;

/** Sums courses up as they pass, in memory that does not grow with their number. */
public final class Tally {
  /** The percentiles of all stages and elements together keep about this many entries. */
  private static final int ENTRIES = 4_000_000;

  /** Load blocks keep this many times fewer. */
  private static final int BLOCK_THRIFT = 4;

  private static final int FEWEST_ENTRIES = 32;
  private static final int MOST_ENTRIES = 512;
  private static final int CELL_BYTES = 170;

  /** Of one m3/s. */
  private static final double HM3_PER_HOUR = 0.0036;

  /** Of a periodic problem, whole cycles up to this many stages are reported stage by stage. */
  private static final int PERIODIC_STAGES = 120;

  private record Breach(int step, String limit, String element, String unit) {}

  /** Sums weighted by probability, and the greatest amount. */
  private static final class Breaches {
    double probability;
    double amount;
    double cost;
    double max;
  }

  private final SystemModel model;
  private final Problem problem;

  private final Scenarios scenarios;
  private final Layout layout;
  private final Distribution[][] cells;
  private final ScenarioTotals byScenario;
  private final MeanEstimate meanCost;
  private final PenaltyTally penalties;
  private final Distribution costs = new Distribution(MOST_ENTRIES);
  private final Map<Breach, Breaches> breaches =
      new TreeMap<>(
          Comparator.comparingInt(Breach::step)
              .thenComparing(Breach::limit)
              .thenComparing(Breach::element));
  private CostSplit split = CostSplit.ZERO;
  private double total;
  private double penalty;
  private double spilledHm3;
  private double spilledMwh;
  private double deficitMwh;
  private double deficitRisk;
  private double violationRisk;

  public Tally(SystemModel model, Scenarios scenarios) {
    this.model = model;
    problem = model.problem();
    this.scenarios = scenarios;
    penalties = new PenaltyTally(model);
    layout = new Layout(model);
    byScenario = new ScenarioTotals(model, layout);
    meanCost = new MeanEstimate(scenarios.sampling());
    cells = new Distribution[reportedSteps(problem)][layout.size()];
    int ofStages = capacity((long) cells.length * layout.wholeStage());
    int ofBlocks = capacity((long) cells.length * layout.size() * BLOCK_THRIFT);
    for (Distribution[] row : cells) {
      Arrays.setAll(
          row, place -> new Distribution(place < layout.wholeStage() ? ofStages : ofBlocks));
    }
  }

  private static int capacity(long cells) {
    return Math.clamp(ENTRIES / cells, FEWEST_ENTRIES, MOST_ENTRIES);
  }

  /** About the heap that a tally of so many scenarios takes, with its statistics. */
  static long bytes(SystemModel model, long scenarios) {
    Layout layout = new Layout(model);
    long steps = reportedSteps(model.problem());
    long whole = steps * layout.wholeStage();
    long all = steps * layout.size();
    return all * CELL_BYTES
        + 2
            * Double.BYTES
            * (whole * Math.min(scenarios, capacity(whole))
                + (all - whole) * Math.min(scenarios, capacity(all * BLOCK_THRIFT)));
  }

  /** The steps that statistics, trajectories and physical totals cover. */
  public static int reportedSteps(Problem problem) {
    int stages = problem.stages().size();
    return problem.periodic()
        ? Math.min(Scenarios.steps(problem), stages * Math.max(1, PERIODIC_STAGES / stages))
        : stages;
  }

  public void add(Course course) {
    double weight = course.scenario().probability();
    total += weight;
    meanCost.add(course.cost(), weight);
    costs.add(course.cost(), weight);
    penalty += weight * course.penalty();
    penalties.add(course);
    split = split.plus(weight, course.split());
    boolean deficit = false;
    boolean violated = false;
    for (int step = 0; step < cells.length; step++) {
      StageResult result = course.steps().get(step);
      double[] row = layout.row(step, result);
      for (int place = 0; place < row.length; place++) {
        cells[step][place].add(row[place], weight);
      }
      byScenario.add(step, row);
      double hours = weight * problem.stage(step).hours();
      deficit |= sum(row, layout.places(Quantity.DEFICIT_RISK)) > 0;
      deficitMwh += hours * sum(row, layout.places(Quantity.DEFICIT));
      spilledMwh += hours * sum(row, layout.places(Quantity.SPILLED_POWER));
      spilledHm3 += HM3_PER_HOUR * hours * sum(row, layout.spills());
      addViolations(step, result, weight);
      violated |= !result.violations().isEmpty();
    }
    byScenario.end(course);
    deficitRisk += deficit ? weight : 0;
    violationRisk += violated ? weight : 0;
  }

  private static double sum(double[] row, int[] places) {
    double sum = 0;
    for (int place : places) {
      sum += row[place];
    }
    return sum;
  }

  private void addViolations(int step, StageResult result, double weight) {
    for (Violation violation : result.violations()) {
      Breaches sums =
          breaches.computeIfAbsent(
              new Breach(
                  step, violation.name().quantity(), violation.name().element(), violation.unit()),
              key -> new Breaches());
      sums.probability += weight;
      sums.amount += weight * violation.amount();
      sums.cost += weight * violation.cost();
      sums.max = Math.max(sums.max, violation.amount());
    }
  }

  public SimulationSummary summary() {
    return new SimulationSummary(
        scenarios.sampling(),
        scenarios.count(),
        scenarios.steps(),
        scenarios.seed(),
        meanCost.mean(),
        meanCost.standardError(),
        meanCost.interval(0.95),
        meanCost.interval(0.99),
        costs.statistic(),
        penalty / total,
        penalty == 0 ? 0 : meanCost.mean() == 0 ? 1 : penalty / total / Math.abs(meanCost.mean()),
        spilledHm3 / total,
        spilledMwh / total,
        deficitMwh / total,
        deficitRisk / total,
        violationRisk / total,
        penalties.totals(total),
        CostSplit.ZERO.plus(1 / total, split));
  }

  /** Of whole stages. */
  public Statistics statistics() {
    return statistics(0, layout.wholeStage());
  }

  ScenarioTotals byScenario() {
    return byScenario;
  }

  Statistics blockStatistics() {
    return statistics(layout.wholeStage(), layout.size());
  }

  private Statistics statistics(int from, int to) {
    List<QuantitySeries> all = new ArrayList<>();
    for (int k = from; k < to; k++) {
      int place = k;
      // What aggregated stages lack is still reported for the detailed ones.
      long known = Stream.of(cells).filter(row -> !row[place].isEmpty()).count();
      if (known == cells.length || known > 0 && model.detailedStages() < model.stages()) {
        Layout.Column column = layout.column(place);
        all.add(
            new QuantitySeries(
                column.quantity(),
                column.element(),
                column.block(),
                column.unit(),
                Stream.of(cells).map(row -> row[place].statistic()).toList()));
      }
    }
    return new Statistics(all);
  }

  /** By stage, limit and element. */
  public List<ViolationSummary> violations() {
    List<ViolationSummary> all = new ArrayList<>();
    breaches.forEach(
        (breach, sums) ->
            all.add(
                new ViolationSummary(
                    breach.step() + 1,
                    model.timeline().month(breach.step()),
                    model.date(breach.step()),
                    StageSpan.of(model, breach.step()).days(),
                    breach.element(),
                    breach.limit(),
                    breach.unit(),
                    sums.probability / total,
                    sums.amount / total,
                    sums.max,
                    sums.cost / total)));
    return all;
  }
}
