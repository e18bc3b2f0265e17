package org.forebay.engine.tests;

import static org.forebay.engine.tests.Fixtures.assertRefused;
import static org.forebay.engine.tests.Fixtures.request;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.forebay.engine.compare.Comparer;
import org.forebay.engine.compare.Comparison;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverFailure;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginFaultTest {
  @TempDir Path folder;

  private RunRequest steady(String options) {
    return request(
        StudyInput.of(Systems.generate(Shape.of(2, 1, 3, 2), 1)),
        "steady",
        options,
        folder.resolve("run"));
  }

  private void assertBlamed(SteadySolver solver, String words) {
    String message =
        assertThrows(
                SolverFailure.class,
                () -> new Runner(solver.catalog()).run(steady(""), RunListener.SILENT))
            .getMessage();
    assertTrue(
        message.contains("steady (plug-in org.example.steady)") && message.contains(words),
        message);
  }

  @Test
  void anExceptionNamesThePlugin() {
    assertBlamed(
        new SteadySolver() {
          @Override
          double objective(int iteration) {
            throw new NoClassDefFoundError("org/example/Missing");
          }
        },
        "org/example/Missing");
  }

  @Test
  void anObjectiveOfNanNamesThePlugin() {
    assertBlamed(
        new SteadySolver() {
          @Override
          double objective(int iteration) {
            return Double.NaN;
          }
        },
        "NaN as its objective");
  }

  @Test
  void aDecisionOfNanNamesThePluginAndTheStage() {
    assertBlamed(
        new SteadySolver() {
          @Override
          Values turbined(Values inflow) {
            return Values.of(1, Double.NaN);
          }
        },
        "NaN among its turbined flows in stage 1");
  }

  @Test
  void aMissingCapabilityIsRefusedBeforeTheSolverIsAsked() {
    Problem averse = Systems.generate(Shape.of(1, 1, 3, 3, Feature.RISK), 1);
    assertTrue(
        new SteadySolver()
            .catalog()
            .refusal("steady", averse, Map.of())
            .orElseThrow()
            .contains("CVaR"));
    assertRefused("Installed: steady", () -> new SteadySolver().catalog().descriptor("sdp"));
  }

  @ParameterizedTest
  @CsvSource({
    "iterations=0, at least 1",
    "iterations=101, at most 100",
    "iterations=2.5, whole number",
    "iterations=NaN, whole number",
    "speed=1, It has iterations"
  })
  void badOptionsAreRefusedAndLeaveNoFolder(String options, String words) {
    assertRefused(
        words,
        () -> new Runner(new SteadySolver().catalog()).run(steady(options), RunListener.SILENT));
    assertFalse(Files.exists(folder.resolve("run")));
  }

  @Test
  void aComparisonGoesOnWithoutASolverThatFails() {
    SolverCatalog catalog =
        Fixtures.CATALOG.with(
            SteadySolver.DESCRIPTOR,
            new SteadySolver() {
              @Override
              double objective(int iteration) {
                throw new IllegalStateException("broken");
              }
            });
    Comparison comparison =
        new Comparer(catalog, 1, RunListener.SILENT)
            .run(steady(""))
            .run(steady("").withSolver("sddp").withOut(folder.resolve("other")))
            .compare();
    assertEquals("sddp", comparison.entries().getFirst().label());
    assertTrue(comparison.skipped().getFirst().reason().contains("broken"));
  }
}
