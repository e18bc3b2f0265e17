package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.cli.benchmark.Soak;
import org.forebay.engine.solvers.SolverCatalog;
import org.junit.jupiter.api.Test;

/** Every general solver against the oracle, on generated systems with a hybrid horizon. */
class HybridAgreementTest {
  private static final int SEEDS = 50;

  @Test
  void noBoundOrStatusIsWrong() {
    Soak soak = new Soak(SolverCatalog.installed(), List.of("sddp", "ddp", "sdp"));
    List<Soak.Run> runs =
        IntStream.rangeClosed(1, SEEDS)
            .boxed()
            .flatMap(seed -> soak.checkHybrid(seed).stream())
            .toList();
    assertEquals(List.of(), runs.stream().filter(run -> !run.faults().isEmpty()).toList());
    assertTrue(runs.stream().filter(run -> run.error() <= 1e-6).count() > SEEDS * 3 / 4);
    assertEquals(
        Set.of("sddp", "ddp", "sdp"),
        runs.stream().map(Soak.Run::solver).collect(Collectors.toSet()));
  }
}
