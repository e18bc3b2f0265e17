package org.forebay.engine.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.StageSpan;
import org.forebay.engine.input.ResolvedInput;
import org.forebay.engine.input.Variations;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.simulation.MeanEstimate;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.simulation.Simulator;
import org.forebay.engine.simulation.Tally;
import org.forebay.engine.solvers.SolverFailure;
import org.forebay.files.BadInputException;
import org.forebay.formulation.Decisions;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;

/**
 * Plays several policies through the same scenarios of the same problem: the reference's, cut to
 * the shortest horizon and closed by the reference's own future cost.
 */
final class PairedSimulation {
  private static final long MOST_SCENARIOS = 10_000_000;

  /** Distances are averaged over about this many of the scenarios. */
  private static final int VISITS = 50;

  /** One scenario's storages by step. */
  private record Visit(double probability, List<Values> storages) {}

  private record Played(SimulationSummary summary, List<Visit> visits, double[] costs) {}

  private final Map<String, Played> played = new LinkedHashMap<>();
  private double[] weights = new double[0];

  PairedSimulation(
      Contender reference,
      List<Contender> all,
      Function<ResolvedInput, Scenarios> choice,
      int threads,
      RunListener listener,
      List<String> notes) {
    List<Contender> fitting = all.stream().filter(contender -> fits(contender, reference)).toList();
    all.stream()
        .filter(contender -> !fitting.contains(contender))
        .forEach(
            contender ->
                notes.add(
                    contender.label()
                        + (contender.isReplayable() && reference.isReplayable()
                            ? " is not simulated: its plants, areas, load blocks or first month differ from those of "
                            : " is not simulated: its policy decides more than turbined and spilled flows, and so holds only in its own system and outcomes, which differ from those of ")
                        + reference.label()
                        + "."));
    int reach = fitting.stream().mapToInt(Contender::reach).min().orElseThrow();
    SystemModel common =
        reach == reference.reach()
            ? reference.model()
            : reference
                .model()
                .with(
                    Variations.shortened(
                        reference.problem(), reach, reference.closingAfter(reach - 1)));
    if (fitting.stream().anyMatch(contender -> !contender.model().equals(common))) {
      notes.add(
          "All policies are simulated on the system and inflows of %s%s. Each keeps its own information structure."
              .formatted(
                  reference.label(),
                  reach == reference.reach()
                      ? ""
                      : ", for "
                          + reach
                          + " "
                          + StageSpan.noun(common)
                          + "s closed by its future cost"));
    }
    if (common.riskAverse()) {
      notes.add("Policies are ranked by mean cost, which a risk-averse policy does not minimise.");
    }
    Scenarios scenarios =
        choice.apply(new ResolvedInput(common, reference.run().input().history()));
    if (scenarios.count() > MOST_SCENARIOS) {
      throw new BadInputException("A comparison pairs at most 10 million scenarios");
    }
    for (Contender contender : fitting) {
      try {
        played.put(contender.label(), play(contender, common, scenarios, threads, listener));
      } catch (SolverFailure e) {
        notes.add(contender.label() + " is not simulated: " + e.getMessage() + ".");
      }
    }
  }

  private static boolean fits(Contender contender, Contender reference) {
    if (!contender.isReplayable() || !reference.isReplayable()) {
      return contender.hasSameStages(reference);
    }
    Problem own = contender.problem();
    Problem common = reference.problem();
    return contender.hasSamePlants(reference)
        && own.areas().equals(common.areas())
        && reference.hasDatesOf(contender)
        && (reference.offsetOf(contender) == 0
            || common.month(0).getMonth() == own.month(0).getMonth()
                && reference.model().timeline().isMonthly())
        && own.stage(0).blocks().size() == common.stage(0).blocks().size();
  }

  /** A policy remembers past inflows, and tells Markov states apart, by its own inflow model. */
  private Played play(
      Contender contender,
      SystemModel common,
      Scenarios scenarios,
      int threads,
      RunListener listener) {
    Inflows own = contender.model().process();
    SystemModel model =
        !contender.isReplayable()
            ? common
            : common.with(Variations.withInflows(common.problem(), own));
    // In another system, only the flows that a policy decides can be taken from it.
    Supplier<ModelPolicy.Planner> planners =
        !contender.isReplayable() || model.equals(contender.model())
            ? contender.policy()::newPlanner
            : () -> Decisions.replay(model, contender.policy().newOperator());
    Scenarios seen = own.equals(common.process()) ? scenarios : scenarios.seenBy(own);
    Tally tally = new Tally(model, seen);
    DoubleStream.Builder costs = DoubleStream.builder();
    DoubleStream.Builder probabilities = DoubleStream.builder();
    List<Visit> visits = new ArrayList<>();
    AtomicLong number = new AtomicLong();
    // An odd stride does not fall in step with the branches of a binary tree.
    long stride = (scenarios.count() / VISITS) | 1;
    new Simulator(model, planners, threads, null)
        .play(
            seen,
            listener.monitor("Simulating " + contender.label()),
            course -> {
              tally.add(course);
              costs.add(course.cost());
              if (number.getAndIncrement() % stride == 0) {
                visits.add(
                    new Visit(
                        course.scenario().probability(),
                        course.steps().stream()
                            .limit(Tally.reportedSteps(model.problem()))
                            .map(step -> step.end().storage())
                            .toList()));
              }
              probabilities.add(course.scenario().probability());
            });
    weights = probabilities.build().toArray();
    return new Played(tally.summary(), visits, costs.build().toArray());
  }

  @Nullable
  SimulationSummary summary(String label) {
    Played own = played.get(label);
    return own == null ? null : own.summary();
  }

  /** The mean of a function over the storages that a policy reached at a step; NaN if none. */
  double meanWhereVisited(String label, int step, ToDoubleFunction<Values> function) {
    Played own = played.get(label);
    if (own == null || step >= own.visits().getFirst().storages().size()) {
      return Double.NaN;
    }
    MeanEstimate mean = new MeanEstimate(own.summary().sampling());
    own.visits()
        .forEach(
            visit ->
                mean.add(function.applyAsDouble(visit.storages().get(step)), visit.probability()));
    return mean.mean();
  }

  Comparison.@Nullable Excess excess(String label) {
    Played own = played.get(label);
    if (own == null) {
      return null;
    }
    Map.Entry<String, Played> best =
        Collections.min(
            played.entrySet(),
            Comparator.comparingDouble(entry -> entry.getValue().summary().meanCost()));
    MeanEstimate excess = new MeanEstimate(own.summary().sampling());
    for (int k = 0; k < weights.length; k++) {
      excess.add(own.costs()[k] - best.getValue().costs()[k], weights[k]);
    }
    double share =
        excess.mean() == 0 ? 0 : excess.mean() / Math.abs(best.getValue().summary().meanCost());
    return new Comparison.Excess(
        best.getKey(), excess.mean(), share, excess.standardError(), excess.interval(0.95));
  }
}
