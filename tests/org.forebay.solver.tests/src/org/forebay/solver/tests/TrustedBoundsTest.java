package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.forebay.cli.benchmark.Coverage;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Cut;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;

/** What a run may claim, where limits and prices are out of reach or droughts are rare. */
class TrustedBoundsTest {
  private static final Path TESTS = Path.of(System.getProperty("forebay.root"), "tests");

  @Test
  void noSeedStopsBeforeARareDroughtIsPriced() throws IOException {
    SystemModel problem = StudyInput.load(TESTS.resolve("faults/rare-drought-stop")).model();
    Coverage found = Coverage.of(problem, 18_403.7879, 20, Map.of());
    assertTrue(found.converged() >= 18, "" + found);
    assertTrue(found.upperTooLow() <= 2, "" + found);
    assertEquals(0, found.stoppedTooSoon());
  }

  @Test
  void coverageCountsBoundsUnderAnOptimumThatIsTooHigh() throws IOException {
    SystemModel problem = StudyInput.load(TESTS.resolve("faults/rare-drought-stop")).model();
    Coverage found = Coverage.of(problem, 19_000, 2, Map.of());
    assertEquals(2, found.upperTooLow());
    assertEquals(2, found.stoppedTooSoon());
  }

  @Test
  void aPlantThatNeverRunsChangesNoAnswer() throws IOException {
    for (long seed = 0; seed < 20; seed++) {
      Problem plain =
          Systems.generate(
              Shape.small(seed).without(Feature.VIOLATIONS, Feature.BADLY_SCALED), seed);
      WholeTree.Optimum optimum = WholeTree.optimum(plain);
      for (double price : new double[] {1e6, 1e9, 1e15}) {
        Solution run = Solvers.solve("sddp", withPlantAt(plain, price), 1);
        assertEquals(Solution.Status.CONVERGED, run.status());
        assertEquals(optimum.cost(), run.objective(), 1e-6 * optimum.size(), seed + " at " + price);
      }
    }
  }

  private static Problem withPlantAt(Problem problem, double price) {
    List<Stage> stages = new ArrayList<>();
    for (Stage stage : problem.stages()) {
      List<ThermalPlant> thermal = new ArrayList<>(stage.thermal());
      thermal.add(
          new ThermalPlant("Backstop", 0, 0, 1e12, new CostFunction.Quadratic(0, price, 0)));
      stages.add(
          new Stage(
              stage.month(),
              stage.hours(),
              stage.priceFactor(),
              stage.hydro(),
              thermal,
              stage.deficit(),
              stage.links(),
              stage.blocks()));
    }
    return new Problem(
        problem.name(),
        problem.areas(),
        problem.hydro(),
        stages,
        problem.inflows(),
        problem.terminal(),
        problem.discountFactor(),
        problem.information(),
        problem.risk(),
        false,
        problem.violationFactor());
  }

  @Test
  void startingCutsThatCrossTheBoundsAreDroppedAndSaidToBe() throws IOException {
    Problem problem = Systems.generate(Shape.of(2, 1, 3, 2), 1);
    double optimum = WholeTree.solve(problem);
    Cut tooHigh =
        new Cut(
            0, 10 * Math.abs(optimum), Values.of(0, 0), Values.EMPTY, problem.initialState(), 0);
    SolveContext context =
        new SolveContext() {
          @Override
          public List<Cut> startingCuts() {
            return List.of(tooHigh);
          }
        };
    SolverCatalog catalog = SolverCatalog.installed();
    Solution run =
        catalog
            .solver("sddp")
            .solve(problem, catalog.descriptor("sddp").resolve(Map.of("gap", "1e-7")), context);
    assertEquals(optimum, run.objective(), 1e-6 * Math.abs(optimum));
    assertTrue(run.notes().getFirst().contains("were dropped"), "" + run.notes());
  }

  @Test
  void theDefaultPathsAreTwoOnAnyMachine() throws IOException {
    Problem problem = Systems.generate(Shape.of(1, 1, 3, 2), 1);
    assertEquals(
        2,
        Solvers.solve("sddp", problem, 8, "tree-nodes", "0", "iterations", "1")
            .counters()
            .get("paths"));
  }
}
