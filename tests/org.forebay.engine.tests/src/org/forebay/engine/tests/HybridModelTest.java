package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.engine.input.Variations;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.Scenario;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.simulation.Statistics;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.Limit;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.Output;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.Term;
import org.forebay.verification.Hybrids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The inflows, states and results of hybrid horizons. */
class HybridModelTest {
  @TempDir Path folder;

  private static StudyInput example(String name, String settings) {
    return StudyInput.load(
        Fixtures.ROOT.resolve("examples/" + name + ".study"), Fixtures.pairs(settings));
  }

  /** The example's two groups, with two lags on every plant's inflow. */
  private static SystemModel withLags(IntToDoubleFunction firstCoefficient) {
    SystemModel model = example("two-rivers", "").model();
    Inflows own = model.ownProcess();
    Values coefficients =
        Values.from(10, k -> k % 2 == 0 ? firstCoefficient.applyAsDouble(k / 2) : -0.1);
    return model.with(
        Variations.withInflows(
            model.problem(),
            new Inflows(
                new InflowStage(own.opening().outcomes(), coefficients),
                own.stages().stream()
                    .map(stage -> new InflowStage(stage.outcomes(), coefficients))
                    .toList(),
                Values.from(10, k -> 5 + 3 * k))));
  }

  /** By entry: Highlands' controllable and run-of-river energy, then Lowlands'. */
  private static double[] byHand(Values inflow) {
    double tarn = inflow.get(0);
    double gorge = inflow.get(1);
    double larch = inflow.get(2);
    return new double[] {
      2.3 * tarn + 0.6 * larch,
      1.4 * gorge,
      0.8 * (tarn + gorge + larch + inflow.get(3)),
      0.3 * inflow.get(4)
    };
  }

  private static double[] entries(Values all) {
    return all.stream().skip(5).toArray();
  }

  @Test
  void inflowEnergyIsTheWeightedSumWherePlantsShareTheirCoefficients() {
    for (SystemModel model : List.of(example("two-rivers", "").model(), withLags(plant -> 0.6))) {
      for (Scenario path : Scenarios.tree(model).all()) {
        path.steps()
            .forEach(step -> assertArrayEquals(byHand(step.noise()), entries(step.noise()), 1e-9));
      }
    }
  }

  @Test
  void withOtherCoefficientsItsMeanIsExactAndItsDeviationClose() {
    SystemModel model = withLags(plant -> 0.1 + 0.2 * plant);
    // By entry and then the sum by hand: the mean and the mean square in the last stage.
    double[][] moments = new double[8][2];
    for (Scenario path : Scenarios.tree(model).all()) {
      Values last = path.steps().getLast().noise();
      for (int k = 0; k < 8; k++) {
        double energy = k < 4 ? entries(last)[k] : byHand(last)[k - 4];
        moments[k][0] += path.probability() * energy;
        moments[k][1] += path.probability() * energy * energy;
      }
    }
    for (int k = 0; k < 4; k++) {
      assertEquals(moments[k + 4][0], moments[k][0], 1e-9);
      assertEquals(1, deviation(moments[k]) / deviation(moments[k + 4]), 0.05);
    }
  }

  private static double deviation(double[] moments) {
    return Math.sqrt(moments[1] - moments[0] * moments[0]);
  }

  @Test
  void historicalPathsHaveTheExactSums() {
    StudyInput input = example("four-plants/with-memory", "detailed_stages=2");
    Problem problem = input.problem();
    int plants = problem.hydro().size();
    int checked = 0;
    for (Scenario path : Scenarios.history(input.resolved()).all()) {
      Values last = path.steps().getLast().noise();
      double energy = 0;
      for (int source = 0; source < plants; source++) {
        for (int i = source; i >= 0; i = problem.hydro().get(i).downstream()) {
          energy +=
              last.get(source)
                  * problem.stages().getLast().hydro().get(i).production().productivity(0, 0);
        }
      }
      assertEquals(energy, last.stream().skip(plants).sum(), 1e-9 * energy);
      checked++;
    }
    assertTrue(checked > 10);
  }

  /** Solvers drop the states and entries that a stage does not refer to. */
  @Test
  void aStageRefersToThePlantsOrToTheirGroupsAndReportsTheSameQuantities() {
    int checked = 0;
    for (long seed = 1; seed <= 60; seed++) {
      SystemModel model = Hybrids.system(seed);
      if (model.hybridFault().isPresent() || model.endlessGain().isPresent()) {
        continue;
      }
      Set<List<Name>> outputs = new HashSet<>();
      for (int t = 0; t < model.stages(); t++) {
        StageProblem stage = model.stage(t, model.process().outcomes(t, 0).getFirst().noise());
        outputs.add(stage.outputs().stream().map(Output::name).toList());
        Set<String> used = quantitiesIn(model, stage);
        boolean afterBorder = t > model.detailedStages();
        assertFalse(used.contains(afterBorder ? "storage" : "stored_energy"), seed + " " + t);
        assertFalse(afterBorder && used.contains("in_transit_1"), seed + " " + t);
        assertFalse(
            used.contains(t < model.detailedStages() ? "controllable_energy" : "inflow"),
            seed + " " + t);
        checked += afterBorder && used.contains("stored_energy") ? 1 : 0;
      }
      assertEquals(1, outputs.size());
    }
    assertTrue(checked > 20);
  }

  private static Set<String> quantitiesIn(SystemModel model, StageProblem stage) {
    return Stream.concat(
            stage.equations().stream().map(Equation::sum),
            stage.limits().stream().map(Limit::excess))
        .flatMap(sum -> sum.terms().stream())
        .filter(term -> term.source() != Term.Source.VARIABLE)
        .map(
            term ->
                term.source() == Term.Source.START
                    ? model.states().get(term.index()).name()
                    : model.randomEntries().get(term.index()).name())
        .map(Name::quantity)
        .collect(Collectors.toSet());
  }

  /**
   * What the reservoirs gain, at the productivity down to the sea, is what comes less what is
   * generated or spilled.
   */
  @Test
  void energyIsConservedInEveryStageAndAcrossTheBorder() {
    StudyInput input = example("two-rivers", "");
    RunFolder run =
        Fixtures.run(Fixtures.request(input, "sddp", "iterations=2", folder.resolve("run")));
    assertEquals(Double.NaN, Fixtures.summary(run).simulation().spilledHm3());
    Statistics results = run.statistics().orElseThrow();
    Map<String, Double> toTheSea = Map.of("Tarn", 3.1, "Larch", 1.4, "Meadow", 0.8);
    double held = 3.1 * 1150 + 1.4 * 380 + 0.8 * 800;
    for (int t = 0; t < 6; t++) {
      int step = t;
      ToDoubleFunction<String> total =
          quantity ->
              results.of(new Quantity(quantity)).stream()
                  .mapToDouble(series -> series.steps().get(step).mean())
                  .sum();
      double end =
          results.of(Quantity.STORAGE).stream()
              .mapToDouble(
                  series ->
                      toTheSea.getOrDefault(series.element(), 0.0)
                          * series.steps().get(step).mean())
              .sum();
      assertEquals(
          total.applyAsDouble("inflow_energy")
              - total.applyAsDouble("area_hydro")
              - total.applyAsDouble("spilled_energy"),
          (end - held) / input.problem().tau(t, 0),
          1e-5);
      assertEquals(
          total.applyAsDouble("area_hydro"), total.applyAsDouble("group_generation"), 1e-5);
      assertEquals(
          total.applyAsDouble("area_hydro"), total.applyAsDouble("hydro_generation"), 1e-5);
      held = end;
    }
  }

  @Test
  void aResumedRunEndsAsAnUnbrokenOne() throws IOException {
    StudyInput input =
        example("four-plants/with-memory", "detailed_stages=2 stages=6 cvar_weight=0.4");
    Function<String, RunRequest> request =
        name ->
            Fixtures.request(input, "sddp", "gap=0 tree-nodes=0 iterations=8", folder.resolve(name))
                .withScenarios(10);
    Runner runner = new Runner(Fixtures.CATALOG);
    Path cancelled = runner.run(request.apply("cancelled"), Fixtures.cancellingAfter(3)).path();
    Fixtures.assertSameBits(
        Fixtures.run(request.apply("unbroken")),
        runner.resume(RunFolder.open(cancelled), 2, RunListener.SILENT));
  }
}
