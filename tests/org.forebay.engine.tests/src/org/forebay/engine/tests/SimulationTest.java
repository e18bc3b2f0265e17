package org.forebay.engine.tests;

import static org.forebay.engine.tests.Fixtures.assertRefused;
import static org.forebay.engine.tests.Fixtures.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.engine.input.History;
import org.forebay.engine.input.ResolvedInput;
import org.forebay.engine.simulation.Course;
import org.forebay.engine.simulation.Monitor;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.Scenario;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.simulation.Simulator;
import org.forebay.engine.simulation.Statistic;
import org.forebay.engine.simulation.Statistics;
import org.forebay.engine.simulation.Tally;
import org.forebay.engine.simulation.ViolationSummary;
import org.forebay.formulation.SystemModel;
import org.forebay.programs.StageResult;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
  private static Tally tally(
      Problem problem, ModelPolicy policy, Scenarios scenarios, int threads) {
    Tally tally = new Tally(SystemModel.of(problem), scenarios);
    new Simulator(SystemModel.of(problem), policy, threads)
        .play(scenarios, Monitor.NONE, tally::add);
    return tally;
  }

  private static ModelPolicy steady(Problem problem) {
    return Fixtures.solve(new SteadySolver().catalog(), problem, "steady", "");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void theWholeTreeCostsTheOptimumAndWaterAndPowerBalance(int seed) throws IOException {
    Shape shape = Shape.small(seed).without(Feature.RISK);

    Problem problem = Systems.generate(shape, seed);
    Scenarios tree = Scenarios.tree(SystemModel.of(problem));
    Tally tally = new Tally(SystemModel.of(problem), tree);
    List<Double> weights = new ArrayList<>();
    new Simulator(SystemModel.of(problem), solve(problem, "sddp", "gap=1e-8"), 1)
        .play(
            tree,
            Monitor.NONE,
            course -> {
              tally.add(course);
              weights.add(course.scenario().probability());
              assertWaterBalances(problem, course);
            });
    assertEquals(tree.count(), weights.size());
    assertEquals(1, weights.stream().mapToDouble(Double::doubleValue).sum(), 1e-12);
    double optimum = WholeTree.solve(problem);
    assertEquals(optimum, tally.summary().meanCost(), 1e-6 * Math.abs(optimum));
    assertPowerBalances(problem, tally);
  }

  private static void assertWaterBalances(Problem problem, Course course) {
    Values before = problem.initialState().storage();
    SystemModel model = SystemModel.of(problem);
    List<String> names = problem.hydro().stream().map(HydroPlant::name).toList();
    for (int step = 0; step < course.steps().size(); step++) {
      StageResult result = course.steps().get(step);
      double[] storage = before.toArray();
      for (int i = 0; i < storage.length; i++) {
        double outflow =
            Fixtures.output(model, result, "turbined", i)
                + Fixtures.output(model, result, "spilled", i);
        storage[i] +=
            problem.tau(step, i)
                * (course.scenario().steps().get(step).noise().get(i)
                    - problem.stage(step).hydro().get(i).losses()
                    - outflow);
        int below = problem.hydro().get(i).downstream();
        if (below >= 0) {
          storage[below] += problem.tau(step, below) * outflow;
        }
      }
      result.violations().stream()
          .filter(v -> v.name().quantity().equals("missing_water"))
          .forEach(v -> storage[names.indexOf(v.name().element())] += v.amount());
      before = result.end().storage();
      for (int i = 0; i < storage.length; i++) {
        assertEquals(storage[i], before.get(i), 1e-6 * (1 + problem.storageCeiling(i)));
      }
    }
  }

  private static void assertPowerBalances(Problem problem, Tally tally) {
    Statistics statistics = tally.statistics();
    for (String area : problem.areas()) {
      for (int stage = 1; stage <= problem.stages().size(); stage++) {
        int now = stage;
        ToDoubleFunction<Quantity> mean =
            quantity -> statistics.series(quantity, area).orElseThrow().steps().get(now - 1).mean();
        double supply =
            Stream.of(
                    Quantity.AREA_HYDRO,
                    Quantity.AREA_THERMAL,
                    Quantity.DEFICIT,
                    Quantity.NET_IMPORT)
                .mapToDouble(mean)
                .sum();
        double surplus =
            tally.violations().stream()
                .filter(
                    v ->
                        v.stage() == now && v.element().equals(area) && v.limit().equals("surplus"))
                .mapToDouble(ViolationSummary::mean)
                .sum();
        double demand = mean.applyAsDouble(Quantity.DEMAND);
        assertEquals(demand, supply - surplus, 1e-6 * (1 + demand));
      }
    }
  }

  @Test
  void threadsChangeNoBit() throws IOException {
    Problem problem = Systems.generate(Shape.of(4, 2, 8, 5, Feature.TIES, Feature.LAGS), 3);
    ModelPolicy policy = solve(problem, "sddp", "iterations=10 gap=0");
    Tally one = tally(problem, policy, Scenarios.sample(SystemModel.of(problem), 700, 9), 1);
    Tally three = tally(problem, policy, Scenarios.sample(SystemModel.of(problem), 700, 9), 3);
    assertEquals(one.summary(), three.summary());
    assertEquals(one.statistics(), three.statistics());
  }

  @Test
  void confidenceIntervalsCoverTheExactMeanAsOftenAsTheyClaim() {
    Problem problem = Systems.generate(Shape.of(1, 1, 4, 4), 2);
    double exact =
        tally(problem, steady(problem), Scenarios.tree(SystemModel.of(problem)), 1)
            .summary()
            .meanCost();
    long covered =
        IntStream.range(0, 200)
            .mapToObj(
                seed ->
                    tally(
                            problem,
                            steady(problem),
                            Scenarios.sample(SystemModel.of(problem), 100, seed),
                            1)
                        .summary()
                        .interval95())
            .filter(interval -> interval.low() <= exact && exact <= interval.high())
            .count();
    assertTrue(covered >= 178 && covered <= 198, covered + " of 200");
  }

  @Test
  void streamedPercentilesHaveTheRanksOfTheSortedValues() {
    Problem problem = Systems.generate(Shape.of(1, 1, 6, 12), 4);
    Scenarios sample = Scenarios.sample(SystemModel.of(problem), 8000, 1);
    Tally tally = new Tally(SystemModel.of(problem), sample);
    List<Double> costs = new ArrayList<>();
    new Simulator(SystemModel.of(problem), steady(problem), 1)
        .play(
            sample,
            Monitor.NONE,
            course -> {
              tally.add(course);
              costs.add(course.cost());
            });
    assertTrue(Set.copyOf(costs).size() > 2000);
    Statistic cost = tally.summary().cost();
    Map.of(0.05, cost.p5(), 0.25, cost.p25(), 0.5, cost.p50(), 0.75, cost.p75(), 0.95, cost.p95())
        .forEach(
            (share, value) ->
                assertEquals(
                    share, costs.stream().filter(c -> c <= value).count() / 8000.0, 0.004));
    assertEquals(Collections.max(costs), cost.max());
  }

  @Test
  void aPeriodicProblemRunsUntilTheDiscountHasDied() throws IOException {
    Problem problem = Systems.generate(Shape.of(1, 1, 12, 1, Feature.PERIODIC), 6);
    Solution solution =
        Fixtures.CATALOG
            .solver("sdp")
            .solve(
                problem,
                Fixtures.CATALOG.descriptor("sdp").resolve(Map.of()),
                new SolveContext() {});
    SimulationSummary played =
        tally(
                problem,
                (ModelPolicy) solution.policy(),
                Scenarios.byDefault(SystemModel.of(problem), 1),
                1)
            .summary();
    assertTrue(played.steps() > 12 && played.steps() % 12 == 0);
    assertEquals(solution.objective(), played.meanCost(), 1e-3 * solution.objective());
  }

  @Test
  void historicalSequencesStartInTheStudysMonthAndSkipGaps() {
    Problem problem = Systems.generate(Shape.of(1, 1, 12, 2), 1);
    int first = problem.month(0).getMonth().ordinal();
    int gap = 12 + first + 3;
    History history =
        new History(
            1931, List.of(Values.from(48 + first + 5, month -> month == gap ? Double.NaN : month)));
    List<Scenario> sequences = new ArrayList<>();
    Scenarios.history(new ResolvedInput(SystemModel.of(problem), history))
        .all()
        .forEach(sequences::add);
    assertEquals(List.of("1931", "1933", "1934"), sequences.stream().map(Scenario::name).toList());
    assertEquals(24 + first + 7, sequences.get(1).steps().get(7).noise().get(0));
    assertRefused(
        "no flow history",
        () -> Scenarios.history(new ResolvedInput(SystemModel.of(problem), History.NONE)));
  }

  @Test
  void aHistoryShorterThanTheHorizonIsARing() {
    Problem problem = Systems.generate(Shape.of(1, 1, 30, 2), 1);
    Scenarios ring =
        Scenarios.history(
            new ResolvedInput(
                SystemModel.of(problem),
                new History(1931, List.of(Values.from(24, month -> month)))));
    assertEquals(2, ring.count());
    assertEquals(
        (problem.month(0).getMonth().ordinal() + 29) % 24,
        ring.all().iterator().next().steps().get(29).noise().get(0));
    assertRefused("Take a sample", () -> Scenarios.tree(SystemModel.of(problem)));
  }
}
