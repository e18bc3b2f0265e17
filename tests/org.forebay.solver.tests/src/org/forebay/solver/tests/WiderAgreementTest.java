package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.cli.benchmark.Soak;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.verification.Wider;
import org.junit.jupiter.api.Test;

/** Every general solver against the oracle, on generated systems that mix the further elements. */
class WiderAgreementTest {
  private static final int SEEDS = 80;

  /**
   * Planes on a plant without storage; a paying intake beside a loop of pumps; waste without end; a
   * settled miss far below its ceiling.
   */
  private static final int[] AWKWARD = {505, 1053, 302, 138};

  @Test
  void noBoundOrStatusIsWrong() {
    Soak soak = new Soak(SolverCatalog.installed(), List.of("sddp", "ddp", "sdp"));
    List<Soak.Run> runs =
        IntStream.concat(IntStream.rangeClosed(1, SEEDS), IntStream.of(AWKWARD))
            .boxed()
            .flatMap(seed -> soak.checkWider(seed).stream())
            .toList();
    assertEquals(List.of(), runs.stream().filter(run -> !run.faults().isEmpty()).toList());
    assertTrue(runs.stream().filter(run -> run.error() <= 1e-6).count() > SEEDS);
    assertEquals(
        Set.of("sddp", "ddp", "sdp"),
        runs.stream().map(Soak.Run::solver).collect(Collectors.toSet()));
  }

  @Test
  void thoseSystemsHaveEveryKindAndEveryWayToVary() {
    var elements =
        IntStream.rangeClosed(1, SEEDS)
            .boxed()
            .flatMap(seed -> Wider.system(seed).elements().stream())
            .toList();
    assertEquals(17, elements.stream().map(element -> element.kind()).distinct().count());
    assertTrue(elements.stream().anyMatch(element -> !element.drawn().isEmpty()));
    assertTrue(elements.stream().anyMatch(element -> !element.factors().isEmpty()));
  }
}
