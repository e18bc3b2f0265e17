package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.formulation.SystemModel;
import org.forebay.programs.Physics;
import org.forebay.solver.Solution;
import org.forebay.solver.UpperBound;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;

/** SDDP made to sample trees that are small enough to have a known optimum. */
class SampledSddpTest {

  @Test
  void theLowerBoundReachesTheOptimumAndTheCertifiedBoundStaysAboveIt() throws IOException {
    for (long seed = 0; seed < 40; seed++) {
      Problem problem = Systems.generate(Shape.small(seed).without(Feature.LAGS), seed);
      double optimum = WholeTree.solve(problem);
      double size = WholeTree.size(problem, optimum);
      for (String iterations : List.of("1", "64")) {
        Solution run =
            sampled(
                problem,
                "gap",
                "0",
                "iterations",
                iterations,
                "certify",
                "true",
                "certify-points",
                "40");
        double slack = iterations.equals("1") ? Double.POSITIVE_INFINITY : 1e-3;
        assertEquals(UpperBound.Kind.DETERMINISTIC, run.upperBound().kind());
        assertBetween(-1e-7, (optimum - run.objective()) / size, slack, "lower, seed " + seed);
        assertBetween(
            -1e-7, (run.upperBound().value() - optimum) / size, 20 * slack, "upper, seed " + seed);
      }
    }
  }

  @Test
  void cutsFromGroupsOfOutcomesAreValidAndGiveWayToExactOnes() throws IOException {
    int loose = 0;
    for (long seed = 0; seed < 16; seed++) {
      // Twelve outcomes are more than the first iterations solve.
      Shape shape =
          Shape.small(seed)
              .without(Feature.MARKOV, Feature.DECISION_HAZARD, Feature.QUADRATIC, Feature.BLOCKS);
      Problem problem = Systems.generate(shape.sized(1 + (int) seed % 3, 1, 2, 12), seed);
      double optimum = WholeTree.solve(problem);
      double size = WholeTree.size(problem, optimum);
      Solution early = sampled(problem, "gap", "0", "iterations", "12");
      double shortfall = (optimum - early.objective()) / size;
      assertTrue(shortfall >= -1e-7, "early, seed " + seed + ": " + shortfall);
      loose += shortfall > 1e-6 ? 1 : 0;
      Solution late = sampled(problem, "gap", "0", "iterations", "200");
      assertBetween(-1e-7, (optimum - late.objective()) / size, 1e-6, "late, seed " + seed);
    }
    assertTrue(loose > 0, "every early bound was exact, so no group was put to the test");
  }

  @Test
  void aRunStopsOnlyWhenItsPolicyIsTrulyWithinTheGap() throws IOException {
    for (long seed = 0; seed < 20; seed++) {
      Problem problem =
          Systems.generate(Shape.of(3, 2, 5, 3, Feature.QUADRATIC, Feature.DISCOUNT), seed);
      Solution run = sampled(problem, "gap", "0.001");
      assertEquals(Solution.Status.CONVERGED, run.status());
      assertEquals(UpperBound.Kind.STATISTICAL, run.upperBound().kind());
      double paid = Solvers.simulate(problem, run.policy());
      assertBetween(
          -1e-7, (paid - run.objective()) / WholeTree.size(problem, paid), 0.001, "seed " + seed);
    }
  }

  @Test
  void theStatisticalBoundOfARoughPolicyCoversItsTrueCostAsOftenAsItClaims() throws IOException {
    Problem problem =
        Systems.generate(Shape.of(3, 2, 5, 3, Feature.QUADRATIC, Feature.DISCOUNT), 1);
    int covered = 0;
    for (int seed = 0; seed < 100; seed++) {
      Solution run = sampled(problem, "gap", "0", "iterations", "1", "seed", "" + seed);
      covered += run.upperBound().value() >= Solvers.simulate(problem, run.policy()) ? 1 : 0;
    }
    assertTrue(covered >= 85 && covered < 100, covered + " of 100");
  }

  @Test
  void waterThatHasNoValueYetIsNotSpilledFromAReservoirWithRoom() throws IOException {
    for (long seed = 0; seed < 20; seed++) {
      Problem problem = Systems.generate(Shape.of(1, 1, 6, 3), seed);
      ModelPolicy policy = (ModelPolicy) sampled(problem, "gap", "0", "iterations", "1").policy();
      Physics physics = new Physics(SystemModel.of(problem));
      State state = problem.initialState();
      for (int step = 0; step < 6; step++) {
        Values inflow = problem.inflows().outcomes(step, 0).get(0).noise();
        double spilled = policy.newOperator().decide(step, state, inflow, 0).spilled().get(0);
        state =
            physics
                .step(step, state, inflow, 0, policy.newPlanner().plan(step, state, inflow, 0))
                .end();
        double room = problem.stage(step).hydro().get(0).maxStorage() - state.storage().get(0);
        assertEquals(0, Math.min(room, spilled), 1e-6, "seed " + seed);
      }
    }
  }

  @Test
  void aRiskAverseRunStopsOnAStalledBoundAndDoesNotCallItConverged() throws IOException {
    for (long seed = 0; seed < 5; seed++) {
      Problem problem = Systems.generate(Shape.of(2, 1, 3, 3, Feature.RISK), seed);
      Solution run = sampled(problem, "gap", "0.001");
      assertEquals(Solution.Status.ITERATION_LIMIT, run.status());
      assertNull(run.upperBound());
      assertEquals(1, run.counters().get("stalled"));
      assertTrue(
          run.iterations() >= 64 && run.iterations() < 500, run.iterations() + " iterations");
      assertTrue(
          run.notes().toString().contains("marginal cost moved most in"), run.notes().toString());
      double optimum = WholeTree.solve(problem);
      assertEquals(optimum, run.objective(), 1e-3 * WholeTree.size(problem, optimum));
    }
  }

  @Test
  void aBoundThatStillRisesHasNotStalledAndAGapOfZeroNeverStops() throws IOException {
    Problem rising = Systems.generate(Shape.of(6, 2, 12, 4, Feature.RISK, Feature.QUADRATIC), 1);
    Problem settled = Systems.generate(Shape.of(2, 1, 3, 3, Feature.RISK), 1);
    for (Solution run :
        List.of(
            sampled(rising, "gap", "1e-7", "iterations", "260"),
            sampled(settled, "gap", "0", "iterations", "260"))) {
      assertEquals(260, run.iterations());
      assertNull(run.counters().get("stalled"));
    }
  }

  @Test
  void poolsThatDropCutsStayWithinTheirRoomAndBelowTheOptimum() throws IOException {
    for (long seed = 0; seed < 12; seed++) {
      Problem problem = Systems.generate(Shape.small(seed).without(Feature.MARKOV), seed);
      Solution run = sampled(problem, "gap", "0", "iterations", "100", "cuts", "48");
      double optimum = WholeTree.solve(problem);
      assertBetween(
          -1e-7,
          (optimum - run.objective()) / WholeTree.size(problem, optimum),
          1e-3,
          "seed " + seed);
      assertTrue(run.policy().cuts(0).size() <= 48, run.policy().cuts(0).size() + " cuts");
    }
  }

  @Test
  void whatCannotBeCertifiedOrHeldIsRefusedBeforehand() {
    Map<String, String> certify = Map.of("certify", "true");
    assertTrue(refusal(Shape.of(2, 1, 3, 2, Feature.HEAD), certify).contains("not convex"));
    assertTrue(refusal(Shape.of(2, 1, 3, 2, Feature.LAGS), certify).contains("autoregressive"));
    assertEquals("", refusal(Shape.of(2, 1, 3, 2, Feature.RISK), certify));
    Shape large = Shape.of(200, 1, 60, 5);
    assertTrue(
        refusal(large, Map.of("iterations", "100000000", "cuts", "1000000"))
            .contains("MB of heap"));
    assertEquals("", refusal(large, Map.of("iterations", "100000000", "cuts", "100")));
  }

  private static String refusal(Shape shape, Map<String, String> options) {
    SolverCatalog catalog = SolverCatalog.installed();
    return catalog
        .solver("sddp")
        .refusal(Systems.generate(shape, 1), catalog.descriptor("sddp").resolve(options))
        .orElse("");
  }

  private static Solution sampled(Problem problem, String... options) throws IOException {
    String[] all = Arrays.copyOf(options, options.length + 4);
    System.arraycopy(new String[] {"tree-nodes", "0", "paths", "2"}, 0, all, options.length, 4);
    return Solvers.solve("sddp", problem, 1, all);
  }

  private static void assertBetween(double low, double value, double high, String what) {
    assertTrue(low <= value && value <= high, what + ": " + value);
  }
}
