package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.StageSolver;
import org.forebay.cli.benchmark.Fingerprint;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Cut;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.Problem;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.forebay.verification.WholeTree;
import org.junit.jupiter.api.Test;

/** The wide iterations of tethered risk-averse runs. With 400 paths, all but the first are such. */
class LockstepTest {
  private static final List<Feature> FURTHER =
      List.of(Feature.DISCOUNT, Feature.MARKOV, Feature.LAGS, Feature.TERMINAL_PLANES);

  /** Records its wide iterations, and keeps the last checkpoint. */
  private static class Watch implements SolveContext {
    final List<String> tasks = new ArrayList<>();
    byte[] checkpoint;

    @Override
    public void progress(String task, double done) {
      if (done == 0 && task.startsWith("Iteration")) {
        tasks.add(task);
      }
    }

    @Override
    public void offer(Checkpoint state) throws IOException {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      state.write(out);
      checkpoint = out.toByteArray();
    }
  }

  @Test
  void theyReachTheOptimumOfTheWholeTreeFromBelow() throws IOException {
    for (int seed = 0; seed < FURTHER.size(); seed++) {
      Problem problem =
          Systems.generate(Shape.of(9, 2, 3, 2, Feature.RISK, FURTHER.get(seed)), seed);
      double optimum = WholeTree.solve(problem);
      double size = WholeTree.size(problem, optimum);
      Watch watch = new Watch();
      Solution run = solve(problem, watch, "iterations", "30");
      assertEquals(29, watch.tasks.size());
      double below = (optimum - run.objective()) / size;
      double above = (Solvers.simulate(problem, run.policy()) - optimum) / size;
      assertTrue(below >= -1e-7 && below < 1e-3, "bound, seed " + seed + ": " + below);
      assertTrue(above >= -1e-7 && above < 1e-2, "policy, seed " + seed + ": " + above);
    }
  }

  @Test
  void everyCutRestsOnAllThatTheIterationMadeForTheNextStage() throws IOException {
    for (int seed = 0; seed < FURTHER.size(); seed++) {
      Problem problem =
          Systems.generate(Shape.of(9, 2, 6, 3, Feature.RISK, FURTHER.get(seed)), seed);
      Solution run = solve(problem, new Watch(), "iterations", "2");
      Decomposition model = new Decomposition(SystemModel.of(problem), List.of());
      Approximation all = new Approximation(model);
      List<Cut> cuts = new ArrayList<>();
      for (int step = 0; !model.isLast(step); step++) {
        run.policy().cuts(step).stream().filter(cut -> cut.iteration() == 2).forEach(cuts::add);
      }
      for (Cut cut : cuts) {
        all.pool(cut.step(), cut.trial().regime()).keep(model.after(cut.step()).cut(cut), 0);
      }
      StageSolver solver = new StageSolver(all, true);
      assertTrue(cuts.size() > 20, cuts.size() + " cuts");
      for (Cut cut : cuts) {
        double value =
            solver.value(cut.step() + 1, model.after(cut.step()).position(cut.trial())).value();
        assertTrue(
            cut.value(cut.trial()) >= value - 1e-6 * Math.abs(value),
            "seed " + seed + ", step " + cut.step());
      }
    }
  }

  @Test
  void theyFollowNarrowOnesAndGrowUpToTheRoomOfAPool() throws IOException {
    Watch watch = new Watch();
    solve(system(), watch, "paths", "2", "iterations", "42", "cuts", "250");
    assertEquals(
        List.of(
            "Iteration 39, of 160 paths",
            "Iteration 40, of 192 paths",
            "Iteration 41, of 230 paths",
            "Iteration 42, of 250 paths"),
        watch.tasks);
  }

  @Test
  void aRunStallsNearTheOptimum() throws IOException {
    Problem problem = Systems.generate(Shape.of(9, 2, 3, 3, Feature.RISK), 1);
    Solution run = solve(problem, new Watch(), "gap", "0.001");
    assertEquals(1, run.counters().get("stalled"));
    double optimum = WholeTree.solve(problem);
    assertEquals(optimum, run.objective(), 2e-3 * WholeTree.size(problem, optimum));
  }

  @Test
  void oneThatIsGivenUpLeavesNoTraceAndThreadsChangeNoBit() throws IOException {
    Problem problem = system();
    SystemModel model = SystemModel.of(problem);
    Watch cancelling =
        new Watch() {
          private volatile boolean halfway;

          @Override
          public void progress(String task, double done) {
            halfway |= task.startsWith("Iteration 3,") && done > 0.5;
          }

          @Override
          public boolean cancelled() {
            return halfway;
          }
        };
    Solution cancelled = solve(problem, cancelling, "iterations", "3");
    assertEquals(Solution.Status.CANCELLED, cancelled.status());
    assertEquals(
        Fingerprint.of(model, solve(problem, new Watch(), "iterations", "2")),
        Fingerprint.of(model, cancelled));
    Watch resuming =
        new Watch() {
          @Override
          public Optional<InputStream> resumeFrom() {
            return Optional.of(new ByteArrayInputStream(cancelling.checkpoint));
          }

          @Override
          public int threads() {
            return 3;
          }
        };
    assertEquals(
        Fingerprint.of(model, solve(problem, new Watch(), "iterations", "3")),
        Fingerprint.of(model, solve(problem, resuming, "iterations", "3")));
  }

  @Test
  void oneThatCannotEndInTimeIsNotBegun() throws IOException {
    Watch idling =
        new Watch() {
          @Override
          public void progress(String task, double done) {
            super.progress(task, done);
            long until = System.nanoTime() + 4_500_000_000L;
            while (done == 0 && task.startsWith("Iteration") && System.nanoTime() < until) {
              LockSupport.parkNanos(until - System.nanoTime());
            }
          }
        };
    Problem small = Systems.generate(Shape.of(9, 2, 3, 2, Feature.RISK), 1);
    Solution run = solve(small, idling, "time-limit", "8");
    assertEquals(Solution.Status.TIME_LIMIT, run.status());
    assertEquals(List.of("Iteration 2, of 400 paths"), idling.tasks);
    assertTrue(run.notes().getFirst().contains("of 400 paths, was not begun"), "" + run.notes());
    assertFalse(
        solve(small, new Watch(), "iterations", "3").notes().toString().contains("not begun"));
  }

  private static Problem system() {
    return Systems.generate(Shape.of(9, 2, 6, 4, Feature.RISK, Feature.LAGS), 2);
  }

  /** The options are names and values in turn. */
  private static Solution solve(Problem problem, Watch watch, String... options)
      throws IOException {
    Map<String, String> given =
        new TreeMap<>(Map.of("tree-nodes", "0", "tether", "on", "paths", "400", "gap", "0"));
    for (int k = 0; k < options.length; k += 2) {
      given.put(options[k], options[k + 1]);
    }
    SolverCatalog catalog = SolverCatalog.installed();
    return catalog.solver("sddp").solve(problem, catalog.descriptor("sddp").resolve(given), watch);
  }
}
