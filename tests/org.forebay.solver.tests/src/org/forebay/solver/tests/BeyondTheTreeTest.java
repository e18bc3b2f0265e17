package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.forebay.cli.benchmark.Enlarged;
import org.forebay.solver.Solution;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.Values;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;

/** Head-dependent and periodic problems, which have no whole-tree solution. */
class BeyondTheTreeTest {

  @Test
  void aLonePlantsHeadDependentCostIsWhatItsPolicyPays() throws IOException {
    for (long seed = 0; seed < 20; seed++) {
      Shape shape =
          Solvers.lonePlant(seed).with(Feature.HEAD).without(Feature.ENERGY, Feature.VIOLATIONS);
      Problem problem = Systems.generate(shape, seed);
      Solution solution = Solvers.solve("sdp", problem, 1, "states", "401");
      double paid = Solvers.simulate(problem, solution.policy());
      assertEquals(
          paid, solution.objective(), 1e-4 * WholeTree.size(problem, paid), "seed " + seed);
    }
  }

  @Test
  void programsAndSearchAgreeOnAHeadDependentPlant() throws IOException {
    for (long seed = 0; seed < 12; seed++) {
      Problem problem =
          Systems.generate(
              Solvers.lonePlant(seed)
                  .with(Feature.HEAD)
                  .without(Feature.ENERGY, Feature.VIOLATIONS),
              seed);
      double searched = Solvers.solve("sdp", problem, 1, "states", "401").objective();
      Problem twoBlocks = inTwoEqualBlocks(problem);
      Solution programmed = Solvers.solve("sdp", twoBlocks, 1, "states", "61");
      double allowed = 1e-3 * size(problem, searched);
      assertEquals(searched, programmed.objective(), allowed, "seed " + seed);
      assertEquals(
          searched, Solvers.simulate(twoBlocks, programmed.policy()), allowed, "seed " + seed);
    }
  }

  @Test
  void aHeadDependentCascadesCostIsWhatItsPolicyPays() throws IOException {
    for (long seed = 0; seed < 3; seed++) {
      Problem problem =
          Systems.generate(Shape.of(2, 2, 4, 2, Feature.HEAD, Feature.QUADRATIC), seed);
      Solution solution = Solvers.solve("sdp", problem, 1, "states", "15");
      double paid = Solvers.simulate(problem, solution.policy());
      assertEquals(paid, solution.objective(), 2e-3 * size(problem, paid), "seed " + seed);
    }
  }

  @Test
  void aRepeatingCycleAgreesWithALongHorizon() throws IOException {
    for (long seed = 0; seed < 10; seed++) {
      assertAgreesWithLongHorizon(
          Systems.generate(
              Solvers.lonePlant(seed).with(Feature.PERIODIC).without(Feature.VIOLATIONS), seed),
          "101",
          1e-4,
          Solution.Status.CONVERGED);
    }
    // So coarse a grid never settles to the gap, and the run must say so.
    assertAgreesWithLongHorizon(
        Systems.generate(Shape.of(2, 1, 3, 2, Feature.PERIODIC, Feature.QUADRATIC), 3),
        "7",
        1e-3,
        Solution.Status.ITERATION_LIMIT);
  }

  private static void assertAgreesWithLongHorizon(
      Problem periodic, String states, double tolerance, Solution.Status status)
      throws IOException {
    Solution cycle = Solvers.solve("sdp", periodic, 1, "states", states);
    // Enough cycles to discount the terminal cost to a millionth.
    int times =
        (int)
            Math.ceil(
                Math.log(1e-6) / Math.log(periodic.discountFactor()) / periodic.stages().size());
    double finite =
        Solvers.solve("sdp", Enlarged.stages(periodic, times), 1, "states", states).objective();
    assertEquals(status, cycle.status());
    assertEquals(
        finite, cycle.objective(), tolerance * WholeTree.size(periodic, finite), periodic.name());
  }

  /** A stage's usual cost stands in where a negative terminal cost nearly cancels the rest. */
  private static double size(Problem problem, double cost) {
    return Math.max(Math.abs(cost), 100 * WholeTree.size(problem, 0));
  }

  /** The same problem, in a form that SDP cannot treat as a lone plant. */
  private static Problem inTwoEqualBlocks(Problem problem) {
    List<Stage> stages = new ArrayList<>();
    for (Stage stage : problem.stages()) {
      LoadBlock half = new LoadBlock("Half", 0.5, stage.blocks().get(0).demandMw(), Values.EMPTY);
      stages.add(
          new Stage(
              stage.month(),
              stage.hours(),
              stage.priceFactor(),
              stage.hydro(),
              stage.thermal(),
              stage.deficit(),
              stage.links(),
              List.of(half, half)));
    }
    return new Problem(
        problem.name(),
        problem.areas(),
        problem.hydro(),
        stages,
        problem.inflows(),
        problem.terminal(),
        problem.discountFactor(),
        problem.information(),
        problem.risk(),
        false,
        problem.violationFactor());
  }
}
