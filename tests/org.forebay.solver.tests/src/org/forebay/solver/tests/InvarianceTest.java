package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.forebay.cli.benchmark.Fingerprint;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.Problem;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.forebay.verification.Units;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;

/** What must change no answer. */
class InvarianceTest {

  @Test
  void threadsChangeNoBitOfSddp() throws IOException {
    for (long seed = 0; seed < 12; seed++) {
      Problem sampled = Systems.generate(Shape.small(seed).sized(5, 2, 6, 9), seed);
      assertSameOnThreads(
          "sddp", sampled, "iterations", "8", "paths", "3", "tree-nodes", "0", "gap", "0");
      assertSameOnThreads("sddp", Systems.small(seed));
    }
  }

  @Test
  void threadsChangeNoBitOfSdp() throws IOException {
    for (long seed = 0; seed < 4; seed++) {
      assertSameOnThreads(
          "sdp",
          Systems.generate(Solvers.lonePlant(seed).with(Feature.HEAD), seed),
          "states",
          "600");
      assertSameOnThreads(
          "sdp", Systems.generate(Solvers.withPlants(2, seed), seed), "states", "15");
    }
    assertSameOnThreads(
        "sdp", Systems.generate(Shape.of(2, 1, 3, 2, Feature.HEAD), 1), "states", "12");
  }

  @Test
  void unitsChangeNoAnswer() throws IOException {
    for (long seed = 100; seed < 125; seed++) {
      assertSameInOtherUnits("sddp", Systems.small(seed), 1e-6);
      assertSameInOtherUnits(
          "ddp",
          Systems.generate(Shape.small(seed).sized(4, 2, 8, 1).without(Feature.MARKOV), seed),
          1e-6);
      assertSameInOtherUnits("sdp", Systems.generate(Solvers.lonePlant(seed), seed), 1e-6);
    }
    for (long seed = 0; seed < 5; seed++) {
      assertSameInOtherUnits(
          "sdp",
          Systems.generate(Solvers.withPlants(2, seed).without(Feature.TIES), seed),
          1e-6,
          "states",
          "11");
    }
  }

  private static void assertSameOnThreads(String id, Problem problem, String... options)
      throws IOException {
    assertEquals(
        Fingerprint.of(SystemModel.of(problem), Solvers.solve(id, problem, 1, options)),
        Fingerprint.of(SystemModel.of(problem), Solvers.solve(id, problem, 2, options)),
        problem.name());
  }

  /** Cubic metres for hm3, kW for MW, and money in thousands. */
  private static void assertSameInOtherUnits(
      String id, Problem problem, double tolerance, String... options) throws IOException {
    double cost = Solvers.solve(id, problem, 1, options).objective();
    double thousands =
        Solvers.solve(id, new Units(1e6, 1e3, 1e-3).convert(problem), 1, options).objective();
    assertEquals(
        cost,
        1e3 * thousands,
        tolerance * WholeTree.size(problem, cost),
        id + " on " + problem.name());
  }
}
