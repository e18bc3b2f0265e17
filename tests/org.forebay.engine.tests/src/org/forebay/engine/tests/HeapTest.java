package org.forebay.engine.tests;

import static org.forebay.engine.tests.Fixtures.CATALOG;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.forebay.engine.simulation.Simulator;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.Problem;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.junit.jupiter.api.Test;

/** What cannot fit is refused before it starts, with the estimate. */
class HeapTest {
  private static final long MEGABYTE = 1 << 20;

  @Test
  void aTimeLimitDoesNotExcuseAnIterationThatCannotFit() {
    // 100,000 paths of 2,000 stages give 200 million cuts, of 100 slopes each.
    Problem problem = Systems.generate(Shape.of(100, 1, 2000, 2), 1);
    String refusal =
        CATALOG.refusal("sddp", problem, Fixtures.pairs("time-limit=1 paths=100000")).orElseThrow();
    assertTrue(refusal.matches(".*about \\d{6,} MB.*one iteration.*fewer paths.*"), refusal);
    assertEquals(
        Optional.empty(),
        CATALOG.refusal("sddp", problem, Fixtures.pairs("time-limit=1 iterations=100000000")));
  }

  @Test
  void aSimulationIsRefusedForTheSizeOfItsSystemAndNotForItsLength() {
    SystemModel large = SystemModel.of(Systems.generate(Shape.of(150, 4, 120, 2), 1));
    String refusal = Simulator.refusal(large, 1000, 64 * MEGABYTE).orElseThrow();
    assertTrue(refusal.matches(".*about \\d{3} MB of heap, and 64 MB are allowed.*"), refusal);
    assertEquals(Optional.empty(), Simulator.refusal(large, 0, MEGABYTE));
    assertEquals(Optional.empty(), Simulator.refusal(large, 100_000_000, 256 * MEGABYTE));
  }
}
