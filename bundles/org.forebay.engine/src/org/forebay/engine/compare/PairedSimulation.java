package org.forebay.engine.compare;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.StageSpan;
import org.forebay.engine.input.ResolvedInput;
import org.forebay.engine.input.Variations;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.solvers.SolverFailure;
import org.forebay.files.BadInputException;
import org.forebay.formulation.Decisions;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;

/**
 * Plays several policies through the same scenarios. Where all are of one system, they also face
 * the same problem: the reference's, cut to the shortest horizon and closed by the reference's own
 * future cost. Otherwise each is costed on its own inputs.
 */
final class PairedSimulation {
  private final Map<String, Costing> played = new LinkedHashMap<>();
  private final Map<String, Costing> own = new LinkedHashMap<>();
  private final Set<String> failed = new HashSet<>();
  private final Function<ResolvedInput, Scenarios> choice;
  private final int threads;
  private final RunListener listener;
  private final List<String> notes;
  private final boolean onOwnInputs;

  PairedSimulation(
      Contender reference,
      List<Contender> all,
      Function<ResolvedInput, Scenarios> choice,
      int threads,
      RunListener listener,
      List<String> notes) {
    this.choice = choice;
    this.threads = threads;
    this.listener = listener;
    this.notes = notes;
    onOwnInputs = !all.stream().allMatch(contender -> contender.hasSystemOf(reference));
    if (!onOwnInputs) {
      playTogether(reference, all);
    }
    all.stream()
        .filter(
            contender -> !own.containsKey(contender.label()) && !failed.contains(contender.label()))
        .forEach(this::playAlone);
    if (onOwnInputs) {
      played.putAll(own);
      if (all.stream().map(contender -> StageSpan.all(contender.model())).distinct().count() > 1) {
        notes.add(
            "The runs have other stages than each other, so their costs are of different periods.");
      }
    }
    if (reference.model().riskAverse()
        || onOwnInputs && all.stream().anyMatch(each -> each.model().riskAverse())) {
      notes.add("Policies are ranked by mean cost, which a risk-averse policy does not minimise.");
    }
  }

  /** Whether the runs are of different systems, so that none is costed on another's. */
  boolean onOwnInputs() {
    return onOwnInputs;
  }

  private void playAlone(Contender contender) {
    try {
      own.put(
          contender.label(),
          new Costing(
              contender.model(),
              contender.policy()::newPlanner,
              choice.apply(contender.run().input()),
              threads,
              listener.monitor("Simulating " + contender.label())));
    } catch (SolverFailure | BadInputException e) {
      if (onOwnInputs && e instanceof BadInputException) {
        throw e;
      }
      notes.add(contender.label() + " is not simulated on its own inputs: " + e.getMessage() + ".");
    }
  }

  private void playTogether(Contender reference, List<Contender> all) {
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
    Scenarios scenarios =
        choice.apply(new ResolvedInput(common, reference.run().input().history()));
    for (Contender contender : fitting) {
      try {
        Costing costing = play(contender, common, scenarios);
        played.put(contender.label(), costing);
        if (contender.hasModel(common)) {
          own.put(contender.label(), costing);
        }
      } catch (SolverFailure e) {
        notes.add(contender.label() + " is not simulated: " + e.getMessage() + ".");
        failed.add(contender.label());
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
  private Costing play(Contender contender, SystemModel common, Scenarios scenarios) {
    Inflows inflows = contender.model().process();
    SystemModel model =
        !contender.isReplayable()
            ? common
            : common.with(Variations.withInflows(common.problem(), inflows));
    // In another system, only the flows that a policy decides can be taken from it.
    Supplier<ModelPolicy.Planner> planners =
        !contender.isReplayable() || model.equals(contender.model())
            ? contender.policy()::newPlanner
            : () -> Decisions.replay(model, contender.policy().newOperator());
    Scenarios seen = inflows.equals(common.process()) ? scenarios : scenarios.seenBy(inflows);
    return new Costing(
        model, planners, seen, threads, listener.monitor("Simulating " + contender.label()));
  }

  @Nullable
  SimulationSummary summary(String label) {
    return played.get(label) instanceof Costing costing ? costing.summary() : null;
  }

  /** That of a run on its own inputs. */
  @Nullable
  SimulationSummary ownSummary(String label) {
    return own.get(label) instanceof Costing costing ? costing.summary() : null;
  }

  /** The mean of a function over the storages that a policy reached at a step; NaN if none. */
  double meanWhereVisited(String label, int step, ToDoubleFunction<Values> function) {
    return played.get(label) instanceof Costing costing
        ? costing.meanWhereVisited(step, function)
        : Double.NaN;
  }

  Comparison.@Nullable Excess excess(String label) {
    if (!(played.get(label) instanceof Costing costing)) {
      return null;
    }
    Map.Entry<String, Costing> best =
        Collections.min(
            played.entrySet(),
            Comparator.comparingDouble(entry -> entry.getValue().summary().meanCost()));
    Costing.Margin margin = costing.less(best.getValue());
    return new Comparison.Excess(
        best.getKey(),
        margin.mean(),
        margin.share(),
        margin.standardError(),
        margin.interval(),
        margin.pairing());
  }
}
