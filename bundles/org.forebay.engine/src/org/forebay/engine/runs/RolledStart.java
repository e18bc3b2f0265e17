package org.forebay.engine.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.forebay.engine.StageSpan;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.programs.FutureFloor;
import org.forebay.programs.ReducedStage;
import org.forebay.programs.StateSpace;
import org.forebay.solver.Cut;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.StateVariable;

/**
 * What a run gives a study that was rolled on from its own: the cuts that provably hold, and for
 * the other stages the states at which it made cuts.
 *
 * <p>Where the stages after a cut are unchanged and more follow them, the future costs at least as
 * much as before, plus the least that the added stages can cost. That needs an old run without a
 * terminal cost. It holds under CVaR too, which is monotone and passes a constant on.
 */
final class RolledStart {
  /** The states of each stage that steer: those of its latest cuts. */
  private static final int STATES = 40;

  private final RunFolder run;
  private final StageModel old;
  private final StageModel now;
  private final int offset;

  private RolledStart(RunFolder run, StageModel now, int offset) {
    this.run = run;
    this.now = now;
    this.offset = offset;
    old = run.model();
  }

  /** Present if the model begins at a later stage of the run, and has the same states. */
  static Optional<RolledStart> of(RunFolder run, StageModel now) {
    StageModel old = run.model();
    int offset =
        old.periodic() || now.periodic() ? 0 : StageSpan.all(old).indexOf(StageSpan.of(now, 0));
    return offset > 0
            && WarmStart.states(old).equals(WarmStart.states(now))
            && old.process().initialLags().size() == now.process().initialLags().size()
        ? Optional.of(new RolledStart(run, now, offset))
        : Optional.empty();
  }

  WarmStart take(SolverCatalog catalog, boolean proven) {
    Policy policy = run.policy(catalog);
    int shared = old.stages() - offset;
    int first = 0;
    String reason = obstacle(shared, proven).orElse("");
    for (int t = shared - 1; t > 0 && reason.isEmpty(); t--) {
      reason = WarmStart.change(old, t + offset, now, t).orElse("");
      first = reason.isEmpty() ? 0 : t;
    }
    int end = reason.isEmpty() || first > 0 ? shared - 1 : 0;
    List<Cut> cuts = new ArrayList<>();
    double added = end > first && shared < now.stages() ? leastCostFrom(shared) : 0;
    for (int t = end - 1; t >= first; t--) {
      added *= now.discount(t + 1);
      for (Cut cut : policy.cuts(t + offset)) {
        cuts.add(
            new Cut(
                t, cut.intercept() + added, cut.storageSlopes(), cut.lagSlopes(), cut.trial(), 0));
      }
    }
    cuts.sort(Comparator.comparingInt(Cut::step));
    List<Cut> steering = new ArrayList<>();
    for (int t = 0; t < now.stages() - 1; t++) {
      if (t < first || t >= end) {
        steering.addAll(steering(policy.cuts(Math.min(t + offset, old.stages() - 2)), t));
      }
    }
    if (cuts.isEmpty() && steering.isEmpty() && now.stages() > 1) {
      throw WarmStart.unusable(run, "it has no cuts");
    }
    return new WarmStart(cuts, steering, note(cuts, steering, reason));
  }

  /** What rules out every cut. */
  private Optional<String> obstacle(int shared, boolean proven) {
    if (!proven) {
      return Optional.of("its solver did not prove its future cost to be a lower bound");
    }
    if (shared > now.stages()) {
      return Optional.of("the horizon ends sooner");
    }
    boolean free =
        old.terminal().planes().isEmpty()
            && old.terminal().byPlant().stream().allMatch(CostFunction.ZERO::equals);
    if (shared < now.stages() && !free) {
      return Optional.of("the terminal cost now falls later");
    }
    return WarmStart.overallChange(old, now, shared == now.stages());
  }

  /** A value under the cost from a step on, in that step's money. */
  private double leastCostFrom(int step) {
    var reducer = new ReducedStage.Reducer(new StateSpace(now));
    double[] least = new double[now.stages()];
    for (int t = step; t < least.length; t++) {
      int stage = t;
      Set<StageProblem> forms = Collections.newSetFromMap(new IdentityHashMap<>());
      now.process().at(t).outcomes().stream()
          .flatMap(List::stream)
          .forEach(outcome -> forms.add(now.stage(stage, outcome.noise())));
      least[t] =
          forms.stream().mapToDouble(form -> reducer.reduce(form).leastCost()).min().orElseThrow();
    }
    return FutureFloor.fromEachStage(now, least)[step];
  }

  private List<Cut> steering(List<Cut> cuts, int step) {
    int regimes = now.process().at(step + 1).outcomes().size();
    List<Cut> fitting = cuts.stream().filter(cut -> cut.trial().regime() < regimes).toList();
    return fitting.subList(Math.max(0, fitting.size() - STATES), fitting.size()).stream()
        .map(
            cut ->
                new Cut(
                    step,
                    cut.intercept(),
                    cut.storageSlopes(),
                    cut.lagSlopes(),
                    within(cut.trial()),
                    0))
        .toList();
  }

  private State within(State state) {
    return new State(
        Values.from(
            state.storage().size(),
            k -> {
              StateVariable range = now.states().get(k);
              return Math.clamp(state.storage().get(k), range.floor(), range.ceiling());
            }),
        state.lags(),
        state.regime());
  }

  private String note(List<Cut> cuts, List<Cut> steering, String reason) {
    String held =
        cuts.isEmpty()
            ? "no cut of run %s is known to hold".formatted(run.name())
            : "%d cuts of run %s hold, after stages %d to %d"
                .formatted(
                    cuts.size(), run.name(), cuts.getFirst().step() + 1, cuts.getLast().step() + 1);
    return "Warm start: "
        + held
        + (reason.isEmpty()
            ? "."
            : (cuts.isEmpty() ? ": " : ". No earlier cut does: ") + reason + ".")
        + (steering.isEmpty()
            ? ""
            : " %d of its cuts only steer: new ones are made at their states, and they count in no bound."
                .formatted(steering.size()));
  }
}
