package org.forebay.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.forebay.formulation.ResolvedElement;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.Values;
import org.forebay.verification.GeneratedRows.Row;

/** Makes some of a generated system's values vary by block and by chance. */
final class GeneratedChanges {
  /**
   * A field of a row, with its value by stage. It may only rise, if it is a maximum over a minimum.
   */
  private record Target(
      String kind,
      int index,
      String field,
      IntToDoubleFunction own,
      boolean byBlock,
      double least,
      double most) {}

  private static final Map<String, List<String>> VARYING =
      new TreeMap<>(
          Map.of(
              "renewables",
              List.of("available", "cost"),
              "batteries",
              List.of("power"),
              "markets",
              List.of("price", "max_buy", "max_sell"),
              "lines",
              List.of("capacity"),
              "waterways",
              List.of("cost", "min"),
              "draws",
              List.of("rate"),
              "terms",
              List.of("coefficient"),
              "constraints",
              List.of("penalty"),
              "stocks",
              List.of("supply", "max_purchase", "min")));

  private final Problem problem;
  private final Draws draws;
  private final GeneratedRows rows;
  private final List<Target> targets = new ArrayList<>();

  GeneratedChanges(Problem problem, Draws draws, GeneratedRows rows) {
    this.problem = problem;
    this.draws = draws;
    this.rows = rows;
    VARYING.forEach(
        (kind, fields) ->
            rows.of(kind)
                .forEach(
                    row ->
                        fields.forEach(
                            field -> {
                              Values own = Objects.requireNonNull(row.numbers.get(field));
                              targets.add(
                                  new Target(
                                      kind,
                                      row.index,
                                      field,
                                      t -> own.get(t % own.size()),
                                      !kind.equals("stocks"),
                                      0.2,
                                      field.equals("min") ? 1 : 1.8));
                            })));
    Stage first = problem.stage(0);
    int k = draws.index(first.thermal().size());
    if (first.thermal().get(k).cost() instanceof CostFunction.Quadratic) {
      targets.add(
          new Target(
              "thermal",
              k,
              "cost",
              t -> ((CostFunction.Quadratic) problem.stage(t).thermal().get(k).cost()).linear(),
              true,
              0.3,
              3));
    }
    if (rows.of("thermal").isEmpty()) {
      targets.add(
          new Target(
              "thermal", k, "max", t -> problem.stage(t).thermal().get(k).maxMw(), true, 1, 2));
    }
    int i = draws.index(first.hydro().size());
    targets.add(
        new Target(
            "hydro",
            i,
            "productivity",
            t -> hydro(t, i).production().productivity(0, 0),
            true,
            0.7,
            1.2));
    targets.add(
        new Target("hydro", i, "max_turbined", t -> hydro(t, i).maxTurbined(), true, 1, 1.5));
    targets.add(new Target("hydro", i, "withdrawal", t -> hydro(t, i).withdrawal(), false, 0, 2));
    if (problem.storageCeiling(i) > problem.storageFloor(i)) {
      targets.add(
          new Target("hydro", i, "min_storage", t -> hydro(t, i).minStorage(), false, 0.5, 1));
      targets.add(
          new Target("hydro", i, "max_storage", t -> hydro(t, i).maxStorage(), false, 1, 1.3));
    }
    targets.add(
        new Target(
            "deficit", 0, "cost", t -> problem.stage(t).deficit().getFirst().cost(), true, 0.2, 2));
    int area = draws.index(problem.areas().size());
    targets.add(
        new Target(
            "areas",
            area,
            "demand",
            t -> problem.stage(t).blocks().getFirst().demandMw().get(area),
            false,
            0.6,
            1.5));
  }

  private HydroStage hydro(int step, int plant) {
    return problem.stage(step).hydro().get(plant);
  }

  void byBlock() {
    for (Target target : targets) {
      if (target.byBlock() && draws.oneIn(2)) {
        rows.at(target.kind(), target.index())
            .factors
            .put(
                target.field(),
                problem.stage(0).blocks().stream()
                    .map(block -> Values.of(draws.between(target.least(), target.most())))
                    .toList());
      }
    }
  }

  /** The problem's inflows, with drawn values after them in each outcome. */
  Inflows byChance() {
    List<Target> drawn = targets.stream().filter(target -> draws.oneIn(3)).toList();
    int plants = problem.hydro().size();
    for (int k = 0; k < drawn.size(); k++) {
      Row row = rows.at(drawn.get(k).kind(), drawn.get(k).index());
      row.drawn.put(drawn.get(k).field(), plants + k);
    }
    UnaryOperator<Values> widened =
        lags ->
            Values.of(
                Arrays.copyOf(lags.toArray(), lags.size() / plants * (plants + drawn.size())));
    List<InflowStage> stages = new ArrayList<>();
    for (InflowStage stage : problem.inflows().stages()) {
      int step = stages.size();
      stages.add(
          new InflowStage(
              stage.outcomes().stream()
                  .map(
                      outcomes ->
                          outcomes.stream()
                              .map(
                                  outcome ->
                                      new Outcome(
                                          outcome.probability(),
                                          Values.from(
                                              plants + drawn.size(),
                                              k ->
                                                  k < plants
                                                      ? outcome.noise().get(k)
                                                      : entry(drawn.get(k - plants), step)),
                                          outcome.regime()))
                              .toList())
                  .toList(),
              widened.apply(stage.lagCoefficients())));
    }
    return new Inflows(stages.getFirst(), stages, widened.apply(problem.inflows().initialLags()));
  }

  private double entry(Target target, int step) {
    return ResolvedElement.entry(
        target.own().applyAsDouble(step) * draws.between(target.least(), target.most()));
  }
}
