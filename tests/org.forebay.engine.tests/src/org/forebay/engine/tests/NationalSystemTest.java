package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.runs.StudyInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Brazilian system, whose spill costs give cuts slopes ten orders below their largest. */
class NationalSystemTest {

  @Test
  void theKernelNeedsNoOtherSolver(@TempDir Path folder) {
    StudyInput input =
        StudyInput.load(Fixtures.sharedCases().resolve("brazil-plant-by-plant"), Map.of());
    RunSummary summary =
        Fixtures.summary(
            Fixtures.run(
                Fixtures.request(
                        input, "sddp", "gap=0 iterations=16 paths=2", folder.resolve("run"))
                    .withThreads(2)
                    .withScenarios(0)));
    assertEquals(16, summary.iterations());
    assertEquals(0, summary.counters().get("recoveries_by_ojalgo"));
  }
}
