package org.forebay.engine.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.forebay.engine.simulation.ConfidenceInterval;
import org.forebay.engine.simulation.MeanEstimate;
import org.forebay.engine.simulation.Monitor;
import org.forebay.engine.simulation.Sampling;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.simulation.Simulator;
import org.forebay.engine.simulation.Tally;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;

/** What a policy cost in each of some scenarios, kept so that it can be paired with another. */
public final class Costing {
  private static final long MOST_SCENARIOS = 10_000_000;

  /** Distances are averaged over about this many of the scenarios. */
  private static final int VISITS = 50;

  /** How two means are set against each other. */
  public enum Pairing {
    /** Both are of a whole tree. */
    EXACT,
    /** Scenario by scenario, on the same random numbers or the same years. */
    PAIRED,
    /** The scenarios do not match, so the interval is the sum of the two means' own. */
    UNPAIRED
  }

  /**
   * One mean cost less another.
   *
   * @param share of the size of the other
   */
  public record Margin(
      double mean,
      double share,
      double standardError,
      ConfidenceInterval interval,
      Pairing pairing) {}

  /** One scenario's storages by step. */
  private record Visit(double probability, List<Values> storages) {}

  private final SimulationSummary summary;
  private final List<Visit> visits = new ArrayList<>();
  private final List<String> years = new ArrayList<>();
  private final double[] costs;
  private final double[] weights;

  /** Simulates. Throws a CancellationException if cancelled. */
  public Costing(
      SystemModel model,
      Supplier<ModelPolicy.Planner> planners,
      Scenarios scenarios,
      int threads,
      Monitor monitor) {
    if (scenarios.count() > MOST_SCENARIOS) {
      throw new BadInputException("A comparison pairs at most 10 million scenarios");
    }
    Tally tally = new Tally(model, scenarios);
    DoubleStream.Builder each = DoubleStream.builder();
    DoubleStream.Builder probabilities = DoubleStream.builder();
    AtomicLong number = new AtomicLong();
    // An odd stride does not fall in step with the branches of a binary tree.
    long stride = (scenarios.count() / VISITS) | 1;
    new Simulator(model, planners, threads, null)
        .play(
            scenarios,
            monitor,
            course -> {
              tally.add(course);
              each.add(course.cost());
              probabilities.add(course.scenario().probability());
              if (scenarios.sampling() == Sampling.HISTORY) {
                years.add(course.scenario().name());
              }
              if (number.getAndIncrement() % stride == 0) {
                visits.add(
                    new Visit(
                        course.scenario().probability(),
                        course.steps().stream()
                            .limit(Tally.reportedSteps(model.problem()))
                            .map(step -> step.end().storage())
                            .toList()));
              }
            });
    summary = tally.summary();
    costs = each.build().toArray();
    weights = probabilities.build().toArray();
  }

  public SimulationSummary summary() {
    return summary;
  }

  /** The scenarios of another model that pair with these, if it can have such. */
  public Scenarios like(SystemModel model) {
    return summary.sampling() == Sampling.SAMPLE
        ? Scenarios.sample(model, summary.scenarios(), summary.seed())
        : Scenarios.byDefault(model, summary.seed());
  }

  /** This cost less another. */
  public Margin less(Costing other) {
    SimulationSummary base = other.summary;
    double mean = summary.meanCost() - base.meanCost();
    double share = mean == 0 ? 0 : mean / Math.abs(base.meanCost());
    if (summary.sampling() == Sampling.TREE && base.sampling() == Sampling.TREE) {
      return new Margin(mean, share, 0, new ConfidenceInterval(mean, mean), Pairing.EXACT);
    }
    if (summary.sampling() == base.sampling()
        && summary.seed() == base.seed()
        && costs.length == other.costs.length
        && years.equals(other.years)) {
      MeanEstimate paired = new MeanEstimate(summary.sampling());
      for (int k = 0; k < costs.length; k++) {
        paired.add(costs[k] - other.costs[k], weights[k]);
      }
      return new Margin(
          paired.mean(), share, paired.standardError(), paired.interval(0.95), Pairing.PAIRED);
    }
    // The two may share draws in any way, so the errors are added and not their squares.
    double half =
        summary.interval95().high()
            - summary.meanCost()
            + base.interval95().high()
            - base.meanCost();
    return new Margin(
        mean,
        share,
        summary.standardError() + base.standardError(),
        new ConfidenceInterval(mean - half, mean + half),
        Pairing.UNPAIRED);
  }

  /** The mean of a function over the storages that the policy reached at a step; NaN if none. */
  double meanWhereVisited(int step, ToDoubleFunction<Values> function) {
    if (step >= visits.getFirst().storages().size()) {
      return Double.NaN;
    }
    MeanEstimate mean = new MeanEstimate(summary.sampling());
    visits.forEach(
        visit -> mean.add(function.applyAsDouble(visit.storages().get(step)), visit.probability()));
    return mean.mean();
  }
}
