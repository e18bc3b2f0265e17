package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.forebay.cli.benchmark.Fingerprint;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Iteration;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.Problem;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;

/** A tether changes the policy, and must leave both bounds true. */
class TetherTest {

  @Test
  void theOptimumLiesBetweenTheLowerBoundAndWhatThePolicyPays() throws IOException {
    for (long seed = 0; seed < 6; seed++) {
      Shape shape =
          Shape.small(seed)
              .without(
                  Feature.DECISION_HAZARD, Feature.RUN_OF_RIVER, Feature.ENERGY, Feature.QUADRATIC);
      Problem problem = Systems.generate(shape.sized(9, 2, 3, 2), seed);
      double optimum = WholeTree.solve(problem);
      double size = WholeTree.size(problem, optimum);
      Solution run = tethered(problem, 1, "gap", "0", "iterations", "300");
      double below = (optimum - run.objective()) / size;
      double above = (Solvers.simulate(problem, run.policy()) - optimum) / size;
      assertTrue(below >= -1e-7 && below < 1e-3, "bound, seed " + seed + ": " + below);
      assertTrue(above >= -1e-7 && above < 1e-2, "policy, seed " + seed + ": " + above);
    }
  }

  @Test
  void theSampleEstimatesWhatTheTetheredPolicyPaysAndNotWhatAFreeOneWould() throws IOException {
    Problem problem = system(1);
    int covered = 0;
    for (int seed = 0; seed < 30; seed++) {
      Solution run = tethered(problem, 1, "gap", "0", "iterations", "3", "seed", "" + seed);
      double paid = Solvers.simulate(problem, run.policy());
      assertEquals(
          paid, run.upperBound().mean(), 5 * run.upperBound().standardError(), "seed " + seed);
      covered += run.upperBound().value() >= paid ? 1 : 0;
    }
    assertTrue(covered >= 26, covered + " of 30");
  }

  @Test
  void aRunStopsOnlyWhenItsPolicyIsTrulyWithinTheGap() throws IOException {
    for (long seed = 0; seed < 6; seed++) {
      Problem problem = system(seed);
      Solution run = tethered(problem, 1, "gap", "0.005");
      assertEquals(Solution.Status.CONVERGED, run.status(), "seed " + seed);
      double paid = Solvers.simulate(problem, run.policy());
      assertEquals(paid, run.objective(), 0.005 * Math.abs(paid), "seed " + seed);
    }
  }

  @Test
  void theLastSampleIsATestWhenTheTimeIsUp() throws IOException {
    Problem problem = system(1);
    Solution loose = outOfTimeBeforeAnyTest(problem, "0.5");
    assertEquals(Solution.Status.CONVERGED, loose.status());
    double paid = Solvers.simulate(problem, loose.policy());
    assertTrue(
        paid - loose.objective() <= 0.5 * Math.abs(paid), paid + " over " + loose.objective());
    Solution tight = outOfTimeBeforeAnyTest(problem, "1e-9");
    assertEquals(Solution.Status.TIME_LIMIT, tight.status());
    assertTrue(tight.upperBound().value() > tight.objective());
  }

  /** Idles after the third iteration, until the training's share of three seconds is gone. */
  private static Solution outOfTimeBeforeAnyTest(Problem problem, String gap) throws IOException {
    SolverCatalog catalog = SolverCatalog.installed();
    Map<String, String> options =
        Map.of("tree-nodes", "0", "tether", "on", "time-limit", "3", "gap", gap);
    SolveContext idling =
        new SolveContext() {
          @Override
          public void iteration(Iteration done) {
            long until = System.nanoTime() + (long) ((2.71 - done.seconds()) * 1e9);
            while (done.number() == 3 && System.nanoTime() < until) {
              LockSupport.parkNanos(until - System.nanoTime());
            }
          }
        };
    Solution run =
        catalog.solver("sddp").solve(problem, catalog.descriptor("sddp").resolve(options), idling);
    assertEquals(3, run.iterations());
    return run;
  }

  @Test
  void threadsAndStoringChangeNoBit() throws IOException {
    Problem problem = system(2);
    Solution one = tethered(problem, 1, "gap", "0", "iterations", "6");
    Solution two = tethered(problem, 2, "gap", "0", "iterations", "6");
    SystemModel model = SystemModel.of(problem);
    assertEquals(Fingerprint.of(model, one), Fingerprint.of(model, two));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    one.policy().write(file);
    SolverCatalog catalog = SolverCatalog.installed();
    Policy read =
        catalog
            .solver("sddp")
            .readPolicy(
                problem,
                catalog.descriptor("sddp").resolve(Map.of()),
                new ByteArrayInputStream(file.toByteArray()));
    assertEquals(Solvers.simulate(problem, one.policy()), Solvers.simulate(problem, read));
    assertNotEquals(
        one.objective(),
        tethered(problem, 1, "gap", "0", "iterations", "6", "tether", "auto").objective());
  }

  @Test
  void oneThatCannotHoldGetsANote() throws IOException {
    Problem few = Systems.generate(Shape.of(3, 1, 3, 2), 1);
    assertTrue(tethered(few, 1, "iterations", "2").notes().toString().contains("had no effect"));
    assertEquals("[]", tethered(system(1), 1, "iterations", "2").notes().toString());
  }

  private static Problem system(long seed) {
    return Systems.generate(Shape.of(9, 2, 4, 3, Feature.DISCOUNT), seed);
  }

  private static Solution tethered(Problem problem, int threads, String... options)
      throws IOException {
    return Solvers.solve(
        "sddp",
        problem,
        threads,
        Stream.concat(Stream.of("tree-nodes", "0", "tether", "on"), Stream.of(options))
            .toArray(String[]::new));
  }
}
