package org.forebay.engine.tests;

import static org.forebay.engine.tests.Fixtures.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.runs.StudyInput;
import org.forebay.solver.Solution;
import org.forebay.solver.UpperBound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The studies of tests/faults, each of which strains the arithmetic or the physics in one way. */
class AwkwardStudiesTest {
  @TempDir Path folder;

  private RunSummary run(String study, String settings, String options) {
    StudyInput input =
        StudyInput.load(
            Fixtures.ROOT.resolve("tests/faults").resolve(study), Fixtures.pairs(settings));
    RunRequest request = Fixtures.request(input, "sddp", options, folder.resolve("run"));
    return summary(
        Fixtures.run(options.contains("time-limit") ? request.withScenarios(0) : request));
  }

  @ParameterizedTest
  @CsvSource({
    "huge-storage, 9370.8",
    "huge-turbines, 1302824565",
    "dear-backstop, 9370.8",
    "dear-unused-plant, 162012.5244",
    "dry-decision-hazard, 500",
    "water-made-up, 60020"
  })
  void bothBoundsAndTheSimulatedCostAreTheOptimum(String study, double optimum) {
    RunSummary summary = run(study, "", "gap=1e-7 iterations=2000");
    assertEquals(Solution.Status.CONVERGED, summary.status());
    assertEquals(optimum, summary.objective(), 1e-6 * optimum);
    assertEquals(optimum, summary.upperBound(), 1e-6 * optimum);
    assertEquals(optimum, summary.simulation().meanCost(), 1e-6 * optimum);
  }

  @Test
  void aCertificateHoldsBesideAnUnusedDearPlant() {
    RunSummary summary = run("certified-too-low", "", "tree-nodes=0 iterations=64 certify=true");
    assertEquals(UpperBound.Kind.DETERMINISTIC, summary.upperBoundKind());
    assertTrue(summary.objective() <= 162_012.53, "lower " + summary.objective());
    assertTrue(summary.upperBound() >= 162_012.52, "upper " + summary.upperBound());
    assertTrue(summary.upperBound() < 1.01 * 162_012.52, "upper " + summary.upperBound());
  }

  @ParameterizedTest
  @CsvSource({"false, to estimate", "true, to certify the result"})
  void theLastUpperBoundGivesWayToTheTimeLimit(boolean certify, String task) {
    // One stage alone has a program of a thousand rows, so no machine gets far in this time.
    RunSummary summary =
        run(
            "time-limit",
            "information=decision-hazard stages=120",
            "time-limit=0.001 certify=" + certify);
    assertEquals(Solution.Status.TIME_LIMIT, summary.status());
    assertNull(summary.upperBound());
    assertTrue(
        summary.notes().stream()
            .anyMatch(note -> note.contains(task) || note.contains("before one iteration")),
        "" + summary.notes());
  }
}
