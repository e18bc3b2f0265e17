package org.forebay.engine.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.solver.Cut;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.Stage;

/**
 * The cuts of one run that hold for another problem. A cut after a stage lies under the cost of all
 * later stages, so it holds exactly where those, counted back from the end, are unchanged.
 *
 * @param note how many were taken, and why no others
 */
public record WarmStart(List<Cut> cuts, String note) {
  /** No cut holding is bad input, with the reason. */
  public static WarmStart of(RunFolder run, SolverCatalog catalog, Problem now) {
    Problem old = run.problem();
    if (!run.summary()
        .orElseThrow(() -> unusable(run, "the run has not finished; resume it first"))
        .objectiveIsLowerBound()) {
      throw unusable(run, "its solver did not prove its future cost to be a lower bound");
    }
    Penalties before = Penalties.of(old);
    Penalties after = Penalties.of(now);
    Optional<String> overall =
        overallChange(old, now).or(() -> plantChange(old, before, now, after));
    if (overall.isPresent()) {
      throw unusable(run, overall.get());
    }
    int stages = now.stages().size();
    int shift = old.stages().size() - stages;
    int first = Math.max(0, -shift);
    String reason = "the run starts later";
    // In a cycle every stage, the first too, lies in the future of every other.
    for (int t = stages - 1; t > (now.periodic() ? -1 : first); t--) {
      int step = t;
      boolean cheaper =
          IntStream.range(0, now.hydro().size())
              .anyMatch(i -> after.missingWater(step, i) < before.missingWater(step + shift, i));
      Optional<String> change =
          stageChange(old, t + shift, now, t)
              .or(
                  () ->
                      cheaper
                          ? Optional.of("the penalty of missing water is lower")
                          : Optional.empty());
      if (change.isPresent()) {
        reason = change.get() + " in " + now.month(t);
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
        cuts, first == 0 ? note : note + " No earlier cut is valid: " + reason + ".");
  }

  private static BadInputException unusable(RunFolder run, String reason) {
    return new BadInputException(run.path(), "cannot warm-start this study: " + reason);
  }

  private static Optional<String> overallChange(Problem old, Problem now) {
    Map<String, Function<Problem, Object>> parts = new LinkedHashMap<>();
    parts.put(
        "the hydro plants or their cascades differ",
        p ->
            p.hydro().stream()
                .map(plant -> List.of(plant.name(), plant.kind(), plant.area(), plant.downstream()))
                .toList());
    parts.put("the areas differ", Problem::areas);
    parts.put("the discount factor differs", Problem::discountFactor);
    parts.put("the information structure differs", Problem::information);
    parts.put("the risk measure differs", p -> p.risk().averse() ? p.risk() : Risk.NEUTRAL);
    parts.put("the repeating cycle differs", p -> p.periodic() ? p.stages().size() : 0);
    parts.put("the order of the inflow model differs", p -> p.inflows().initialLags().size());
    parts.put("the terminal cost differs", p -> p.periodic() ? "" : p.terminal());
    return firstChange(parts, old, now);
  }

  /** Higher penalties only raise the future cost, so cuts stay under it. */
  private static Optional<String> plantChange(
      Problem old, Penalties before, Problem now, Penalties after) {
    boolean lower = after.power() < before.power();
    for (int i = 0; i < now.hydro().size(); i++) {
      String name = now.hydro().get(i).name();
      if (old.storageFloor(i) != now.storageFloor(i)) {
        return Optional.of("the least storage that " + name + " can reach differs");
      }
      if (now.headDependent() && old.storageCeiling(i) != now.storageCeiling(i)) {
        return Optional.of("the range of heads of " + name + " differs");
      }
      lower |= after.water().get(i) < before.water().get(i);
    }
    return lower
        ? Optional.of(
            "the penalties of violated limits, which follow the highest cost in the study, are now lower")
        : Optional.empty();
  }

  private static Optional<String> stageChange(Problem old, int oldStep, Problem now, int step) {
    Stage before = old.stage(oldStep);
    Stage after = now.stage(step);
    for (int i = 0; i < now.hydro().size(); i++) {
      if (!before.hydro().get(i).equals(after.hydro().get(i))) {
        return Optional.of("the limits or costs of " + now.hydro().get(i).name() + " differ");
      }
    }
    if (!old.inflows().stages().get(oldStep).equals(now.inflows().stages().get(step))) {
      return Optional.of("the inflows differ");
    }
    Map<String, Function<Stage, Object>> parts = new LinkedHashMap<>();
    parts.put(
        "the hours or the price basis differ",
        stage -> List.of(stage.hours(), stage.priceFactor()));
    parts.put("the thermal plants differ", Stage::thermal);
    parts.put("the deficit tiers differ", Stage::deficit);
    parts.put("the links differ", Stage::links);
    parts.put("the demand or the link capacities differ", Stage::blocks);
    return firstChange(parts, before, after);
  }

  private static <T> Optional<String> firstChange(
      Map<String, Function<T, Object>> parts, T before, T after) {
    return parts.entrySet().stream()
        .filter(part -> !part.getValue().apply(before).equals(part.getValue().apply(after)))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
