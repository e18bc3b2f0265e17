package org.forebay.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.runs.StudyInput;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference cases that solve in a moment; the script ../shared/check runs them all. */
class KnownOptimaTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "first-steps, sddp, '', 8333.333333",
    "cobre-cascade, ddp, '', 1390333.333",
    "cascade-six, sddp, '', 1302824565",
    "cascade-six, sddp, information=decision-hazard, 1772246465",
    "cascade-six, sddp, cvar_weight=0.4 cvar_tail=0.25, 1685554277",
    "furnas-tree-4, sddp, information=decision-hazard, 17823291.04",
    "brazil-four-subsystems, sddp, stages=2, 490099.3279"
  })
  void theObjectiveAndTheSimulatedCostAreTheOptimum(
      String name, String solver, String settings, double optimum) {
    StudyInput input =
        StudyInput.load(Fixtures.sharedCases().resolve(name), Fixtures.pairs(settings));
    RunSummary summary =
        Fixtures.summary(
            Fixtures.run(
                Fixtures.request(
                    input, solver, "gap=1e-7 iterations=2000", folder.resolve("run"))));
    assertEquals(optimum, summary.objective(), 1e-6 * optimum);
    if (!input.problem().risk().averse()) {
      assertEquals(optimum, summary.simulation().meanCost(), 1e-6 * optimum);
    }
  }
}
