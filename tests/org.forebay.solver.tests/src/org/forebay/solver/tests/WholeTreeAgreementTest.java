package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.forebay.cli.benchmark.Soak;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.solver.Solution;
import org.forebay.solver.UpperBound;
import org.forebay.solver.problem.Problem;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;

/** Every solver against the whole-tree solution of seeded systems. */
class WholeTreeAgreementTest {

  @Test
  void noBoundIsWrongAndBendersConverges() {
    Soak soak = new Soak(SolverCatalog.installed(), List.of("sddp", "ddp", "sdp"));
    Set<Feature> seen = EnumSet.noneOf(Feature.class);
    Set<String> solvers = new TreeSet<>();
    for (long seed = 0; seed < 60; seed++) {
      seen.addAll(Shape.small(seed).features());
      for (Soak.Run run : soak.check(seed)) {
        assertEquals(List.of(), run.faults(), run.solver() + ", seed " + seed);
        solvers.add(run.solver());
      }
    }
    assertEquals(EnumSet.complementOf(EnumSet.of(Feature.HEAD, Feature.PERIODIC)), seen);
    assertEquals(Set.of("ddp", "sddp", "sdp"), solvers);
  }

  /** This seed's optimum keeps just the water that avoids a shortfall at a thousand deficits. */
  @Test
  void aCertificateHoldsAtTheEdgeOfADearShortfall() {
    List<Soak.Run> runs = new Soak(SolverCatalog.installed(), List.of("sddp")).check(17053);
    assertEquals(List.of(List.of(), List.of()), runs.stream().map(Soak.Run::faults).toList());
  }

  @Test
  void sdpSolvesALonePlant() throws IOException {
    for (long seed = 0; seed < 120; seed++) {
      assertSdpAgrees(Solvers.lonePlant(seed), seed, 1001, 1e-5);
    }
  }

  @Test
  void sdpSolvesOneReservoirAmongAreasAndBlocks() throws IOException {
    for (long seed = 200; seed < 220; seed++) {
      assertSdpAgrees(Solvers.withPlants(2, seed).with(Feature.RUN_OF_RIVER), seed, 201, 1e-4);
    }
  }

  @Test
  void sdpSolvesTwoAndThreeReservoirs() throws IOException {
    for (long seed = 0; seed < 15; seed++) {
      assertSdpAgrees(Solvers.withPlants(2, seed), seed, 41, 2e-3);
    }
    for (long seed = 0; seed < 5; seed++) {
      assertSdpAgrees(Solvers.withPlants(3, seed), seed, 9, 1e-2);
    }
  }

  @Test
  void simulatedCostIsTheExactUpperBound() throws IOException {
    for (long seed = 1000; seed < 1060; seed++) {
      Problem problem = Systems.small(seed);
      Solution solution = Solvers.solve("sddp", problem, 1);
      assertEquals(UpperBound.Kind.EXACT, solution.upperBound().kind());
      assertSimulates(
          Shape.small(seed), seed, problem, solution, solution.upperBound().value(), 1e-6);
    }
  }

  private static void assertSdpAgrees(Shape shape, long seed, int states, double tolerance)
      throws IOException {
    Problem problem = Systems.generate(shape, seed);
    double optimum = WholeTree.solve(problem);
    Solution solution = Solvers.solve("sdp", problem, 1, "states", "" + states);
    assertEquals(
        optimum,
        solution.objective(),
        tolerance * WholeTree.size(problem, optimum),
        "seed " + seed);
    assertSimulates(shape, seed, problem, solution, optimum, tolerance);
  }

  private static void assertSimulates(
      Shape shape,
      long seed,
      Problem problem,
      Solution solution,
      double expected,
      double tolerance) {
    double excess =
        (Solvers.simulate(problem, solution.policy()) - expected)
            / WholeTree.size(problem, expected);
    assertTrue(
        Math.abs(excess) <= tolerance,
        "simulation differs by " + excess + " for seed " + seed + ", " + shape);
  }
}
