package org.forebay.engine.runs;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.forebay.engine.StageSpan;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.formulation.Quantities;
import org.forebay.solver.Cut;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.Limit;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.StateVariable;
import org.forebay.solver.stages.Variable;

/**
 * The cuts of one run that hold for another problem. A cut after a stage lies under the cost of all
 * later stages, so it holds exactly where those, counted back from the end, are unchanged.
 *
 * @param steering cuts that may not hold, and only show where to make new ones
 * @param note how many were taken, and why no others
 */
public record WarmStart(List<Cut> cuts, List<Cut> steering, String note) {
  /**
   * No cut holding is bad input, with the reason, unless the study was rolled on from the run's.
   */
  public static WarmStart of(RunFolder run, SolverCatalog catalog, StageModel now) {
    StageModel old = run.model();
    boolean proven =
        run.summary()
            .orElseThrow(() -> unusable(run, "the run has not finished; resume it first"))
            .objectiveIsLowerBound();
    Optional<RolledStart> rolled = RolledStart.of(run, now);
    if (rolled.isPresent()) {
      return rolled.get().take(catalog, proven);
    }
    if (!proven) {
      throw unusable(run, "its solver did not prove its future cost to be a lower bound");
    }
    Optional<String> overall = overallChange(old, now, true);
    if (overall.isPresent()) {
      throw unusable(run, overall.get());
    }
    int stages = now.stages();
    int shift = old.stages() - stages;
    int first = Math.max(0, -shift);
    String reason = "the run starts later";
    // In a cycle every stage, the first too, lies in the future of every other.
    for (int t = stages - 1; t > (now.periodic() ? -1 : first); t--) {
      Optional<String> change = change(old, t + shift, now, t);
      if (change.isPresent()) {
        reason = change.get();
        first = now.periodic() ? stages : t;
        break;
      }
    }
    int end = now.periodic() ? stages : stages - 1;
    Policy policy = run.policy(catalog);
    List<Cut> cuts =
        IntStream.range(first, end)
            .boxed()
            .flatMap(
                t ->
                    policy.cuts(t + shift).stream()
                        .map(
                            cut ->
                                new Cut(
                                    t,
                                    cut.intercept(),
                                    cut.storageSlopes(),
                                    cut.lagSlopes(),
                                    cut.trial(),
                                    0)))
            .toList();
    if (cuts.isEmpty()) {
      throw unusable(
          run,
          first > 0 && first >= end
              ? reason + ", which lies in the future of every cut"
              : "it has no cuts");
    }
    String note =
        "Warm start: %d cuts of run %s, after stages %d to %d."
            .formatted(cuts.size(), run.name(), first + 1, end);
    return new WarmStart(
        cuts, List.of(), first == 0 ? note : note + " No earlier cut is valid: " + reason + ".");
  }

  static BadInputException unusable(RunFolder run, String reason) {
    return new BadInputException(run.path(), "cannot warm-start this study: " + reason);
  }

  static List<?> states(StageModel model) {
    return model.states().stream().map(state -> List.of(state.name(), state.unit())).toList();
  }

  /** What differs between a step of each, and when. */
  static Optional<String> change(StageModel old, int oldStep, StageModel now, int step) {
    StageSpan span = StageSpan.of(now, step);
    return stageChange(old, oldStep, now, step)
        .map(what -> what + (span.isMonth() ? " in " : " in the stage from ") + span);
  }

  /**
   * @param sameEnd whether the terminal costs must agree
   */
  static Optional<String> overallChange(StageModel old, StageModel now, boolean sameEnd) {
    Map<String, Function<StageModel, Object>> parts = new LinkedHashMap<>();
    parts.put(
        now.states().stream().allMatch(state -> state.name().quantity().equals(Quantities.STORAGE))
            ? "the reservoirs differ"
            : "the reservoirs, stocks, travel times or notices differ",
        WarmStart::states);
    parts.put(
        "the least storage that can be reached differs",
        m -> m.states().stream().map(StateVariable::floor).toList());
    parts.put("the information structure differs", StageModel::information);

    parts.put("the repeating cycle differs", m -> m.periodic() ? m.stages() : 0);
    parts.put("the order of the inflow model differs", m -> m.process().initialLags().size());
    parts.put("the terminal cost differs", m -> m.periodic() || !sameEnd ? "" : m.terminal());
    return parts.entrySet().stream()
        .filter(part -> !part.getValue().apply(old).equals(part.getValue().apply(now)))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Optional<String> stageChange(
      StageModel old, int oldStep, StageModel now, int step) {
    InflowStage draws = now.process().stages().get(step);
    if (!old.process().stages().get(oldStep).equals(draws)) {
      return Optional.of(
          now.randomEntries().stream()
                  .allMatch(entry -> entry.name().quantity().equals(Quantities.INFLOW))
              ? "the inflows differ"
              : "the inflows or drawn values differ");
    }
    Risk risk = now.risk(step);
    if (risk.averse() ? !risk.equals(old.risk(oldStep)) : old.risk(oldStep).averse()) {
      return Optional.of("the risk measure differs");
    }
    if (old.discount(oldStep) != now.discount(step)) {
      return Optional.of("the discount factor differs");
    }
    Set<StageProblem> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return draws.outcomes().stream()
        .flatMap(List::stream)
        .map(Outcome::noise)
        .filter(noise -> seen.add(now.stage(step, noise)))
        .flatMap(noise -> change(old.stage(oldStep, noise), now.stage(step, noise)).stream())
        .findFirst();
  }

  /** Higher penalties only raise the future cost, so cuts stay under it. */
  private static Optional<String> change(StageProblem old, StageProblem now) {
    return first(old.equations(), now.equations(), Equation::name, Equation::equals)
        .map(name -> words(name, " balance") + " differs")
        .or(
            () ->
                first(old.variables(), now.variables(), Variable::name, WarmStart::alike)
                    .map(name -> "the limits or costs of " + words(name, "") + " differ"))
        .or(
            () ->
                first(
                        old.limits(),
                        now.limits(),
                        Limit::name,
                        (a, b) -> a.excess().equals(b.excess()))
                    .map(name -> words(name, " limit") + " differs"))
        .or(
            () ->
                first(old.limits(), now.limits(), Limit::name, (a, b) -> a.price() <= b.price())
                    .map(
                        name ->
                            "the penalties of violated limits, which follow the highest cost in the study, are now lower"));
  }

  private static boolean alike(Variable a, Variable b) {
    return a.low() == b.low()
        && a.high() == b.high()
        && a.cost().equals(b.cost())
        && a.follows() == b.follows();
  }

  /** The name of the first part that differs, or that only one of the lists has. */
  private static <T> Optional<Name> first(
      List<T> old, List<T> now, Function<T, Name> name, BiPredicate<T, T> same) {
    for (int k = 0; k < Math.max(old.size(), now.size()); k++) {
      if (k >= old.size() || k >= now.size() || !same.test(old.get(k), now.get(k))) {
        return Optional.of(name.apply((k < now.size() ? now : old).get(k)));
      }
    }
    return Optional.empty();
  }

  private static String words(Name name, String kind) {
    return "the " + name.quantity().replace('_', ' ') + kind + " of " + name.element();
  }
}
