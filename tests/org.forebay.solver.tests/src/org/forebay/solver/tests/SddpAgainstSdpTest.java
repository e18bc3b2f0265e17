package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.forebay.solver.Cut;
import org.forebay.solver.Solution;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;

/**
 * SDDP against a fine SDP table, where no whole-tree program exists or every cut is in question.
 */
class SddpAgainstSdpTest {

  @Test
  void noCutRisesAboveTheFutureCostAnywhere() throws IOException {
    for (long seed = 0; seed < 20; seed++) {
      Problem problem = Systems.generate(Solvers.lonePlant(seed).sized(1, 1, 8, 7), seed);
      Solution table = Solvers.solve("sdp", problem, 1, "states", "801");
      Solution run =
          Solvers.solve(
              "sddp", problem, 1, "gap", "0", "iterations", "8", "tree-nodes", "0", "paths", "2");
      double low = problem.storageFloor(0);
      double range = problem.storageCeiling(0) - low;
      assertFalse(run.policy().cuts(3).isEmpty());
      for (int step = 0; step < 7; step++) {
        for (Cut cut : run.policy().cuts(step)) {
          for (int k = 0; k <= 20; k++) {
            State state =
                new State(Values.of(low + range * k / 20), Values.EMPTY, cut.trial().regime());
            double cost = table.policy().futureCost(step, state).orElseThrow();
            assertTrue(
                cut.value(state) <= cost + 1e-6 * WholeTree.size(problem, cost),
                "seed " + seed + ", step " + step);
          }
        }
      }
    }
  }

  @Test
  void aHeadDependentPolicyIsNearlyOptimalAndClaimsNoBound() throws IOException {
    for (long seed = 0; seed < 8; seed++) {
      Shape shape = Shape.of(1, 1, 6, 2, Feature.HEAD, Feature.QUADRATIC);
      Problem problem =
          Systems.generate(seed < 6 ? shape : shape.with(Feature.DECISION_HAZARD), seed);
      double optimum = Solvers.solve("sdp", problem, 1, "states", "401").objective();
      Solution run = Solvers.solve("sddp", problem, 1, "gap", "1e-5");
      assertFalse(run.isLowerBound());
      assertNull(run.upperBound());
      assertEquals(
          optimum,
          Solvers.simulate(problem, run.policy()),
          0.005 * WholeTree.size(problem, optimum),
          "seed " + seed);
    }
  }

  @Test
  void followingTheHeadOfACascadeBeatsConstantProductivity() throws IOException {
    for (long seed : new long[] {1, 7, 9}) {
      Problem problem =
          Systems.generate(Shape.of(4, 1, 6, 2, Feature.HEAD, Feature.QUADRATIC), seed);
      Solution run = Solvers.solve("sddp", problem, 1, "gap", "1e-5");
      Solution constant = Solvers.solve("sddp", problem, 1, "gap", "1e-5", "head", "constant");
      double paid = Solvers.simulate(problem, run.policy());
      assertEquals(paid, run.objective(), 0.02 * paid, "seed " + seed);
      assertTrue(paid < Solvers.simulate(problem, constant.policy()), "seed " + seed);
    }
  }

  @Test
  void aRepeatingCycleIsBracketedAroundSdpsCost() throws IOException {
    for (long seed = 0; seed < 4; seed++) {
      Shape shape = Solvers.lonePlant(seed).with(Feature.PERIODIC).without(Feature.VIOLATIONS);
      Problem problem = Systems.generate(seed == 0 ? shape.sized(1, 1, 1, 3) : shape, seed);
      double cost = Solvers.solve("sdp", problem, 1, "states", "801").objective();
      Solution run =
          Solvers.solve(
              "sddp",
              problem,
              1,
              "gap",
              "0",
              "iterations",
              "32",
              "paths",
              "2",
              "certify",
              "true",
              "certify-points",
              "40");
      double size = WholeTree.size(problem, cost);
      assertTrue(run.objective() <= cost + 1e-5 * size, "seed " + seed);
      assertTrue(run.upperBound().value() >= cost - 1e-5 * size, "seed " + seed);
      assertEquals(run.objective(), run.upperBound().value(), 2e-3 * size, "seed " + seed);
    }
  }
}
