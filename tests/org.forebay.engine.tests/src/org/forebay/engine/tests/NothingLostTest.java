package org.forebay.engine.tests;

import static org.forebay.engine.tests.Fixtures.CATALOG;
import static org.forebay.engine.tests.Fixtures.assertRefused;
import static org.forebay.engine.tests.Fixtures.request;
import static org.forebay.engine.tests.Fixtures.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.forebay.engine.EngineFailure;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever stops a resume or a simulation, the results that a run had are still there. */
class NothingLostTest {
  private static final SolverCatalog STEADY = new SteadySolver().catalog();

  private static RunListener cancellingTheSimulation() {
    return new RunListener() {
      private volatile boolean simulating;

      @Override
      public void progress(String task, double done) {
        simulating |= task.equals("Simulating");
      }

      @Override
      public boolean cancelled() {
        return simulating;
      }
    };
  }

  @TempDir Path folder;
  private StudyInput input;
  private Path path;
  private Map<String, String> before;

  @BeforeEach
  void finishFiveIterations() throws IOException {
    input = StudyInput.load(Fixtures.firstSteps(folder.resolve("study")));
    finish(STEADY, "steady", "iterations=5", "run");
  }

  private void finish(SolverCatalog catalog, String solver, String options, String name)
      throws IOException {
    path = folder.resolve(name);
    new Runner(catalog).run(request(input, solver, options, path), RunListener.SILENT);
    before = files(path);
    assertTrue(before.containsKey("simulation/summary.json"));
  }

  private RunFolder resume(SolverCatalog catalog, RunListener listener) {
    return new Runner(catalog)
        .resume(RunFolder.open(path), Map.of("iterations", "9"), 1, Duration.ZERO, listener);
  }

  private RunFolder resumeAsAsked() {
    return new Runner(STEADY).resume(RunFolder.open(path), 1, RunListener.SILENT);
  }

  private static Map<String, String> files(Path root) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> tree = Files.walk(root)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        files.put(
            root.relativize(file).toString().replace('\\', '/'),
            HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return files;
  }

  private void assertEarlierFilesKept() throws IOException {
    Map<String, String> now = files(path);
    now.keySet().removeIf(name -> name.startsWith(".resuming/"));
    assertEquals(before, now);
    assertEquals(5, RunFolder.open(path).convergence().size());
  }

  private void assertEndedAtNine() {
    RunFolder run = RunFolder.open(path);
    assertEquals(RunFolder.State.FINISHED, run.state());
    assertEquals(9, summary(run).iterations());
    assertEquals(9, run.convergence().size());
    assertEquals("9", run.record().options().get("iterations"));
    assertEquals(summary(run).simulation(), run.simulation().summary());
    assertFalse(Files.exists(path.resolve(".resuming")));
  }

  @Test
  void aDamagedCheckpointIsRefusedByNameAndChangesNothing() throws IOException {
    finish(CATALOG, "sddp", "iterations=3 gap=0 tree-nodes=0", "sddp");
    Path checkpoint = path.resolve("checkpoint.bin");
    byte[] whole = Files.readAllBytes(checkpoint);
    byte[] flipped = whole.clone();
    flipped[whole.length - 9] ^= 1;
    for (byte[] damaged :
        List.of(
            flipped,
            Arrays.copyOf(whole, whole.length - 20),
            Arrays.copyOf(whole, 40),
            new byte[0])) {
      Files.write(checkpoint, damaged);
      before = files(path);
      assertRefused(checkpoint + ": ", () -> resume(CATALOG, RunListener.SILENT));
      assertEquals(before, files(path));
      assertEquals(RunFolder.State.FINISHED, RunFolder.open(path).state());
    }
    Files.delete(checkpoint);
    resume(CATALOG, RunListener.SILENT);
    assertEndedAtNine();
  }

  @Test
  void aFullDiskKeepsTheResultsAndTheProgress() throws IOException {
    SteadySolver filling =
        new SteadySolver() {
          @Override
          void checkpoint(int iteration, OutputStream out) throws IOException {
            if (iteration == 8) {
              throw new IOException("No space left on device");
            }
            out.write(iteration);
          }
        };
    assertThrows(EngineFailure.class, () -> resume(filling.catalog(), RunListener.SILENT));
    assertEarlierFilesKept();
    assertEquals(RunFolder.State.INTERRUPTED, RunFolder.open(path).state());
    assertEquals(7, summary(resumeAsAsked()).counters().get("resumed_from"));
    assertEndedAtNine();
  }

  @Test
  void aNewPolicyThatFailsInItsSimulationReplacesNothing() throws IOException {
    SteadySolver failing =
        new SteadySolver() {
          @Override
          Values turbined(Values inflow) {
            throw new IllegalStateException("no decision");
          }
        };
    assertThrows(EngineFailure.class, () -> resume(failing.catalog(), RunListener.SILENT));
    assertEarlierFilesKept();
  }

  @Test
  void aSolverThatEndsWithoutAPolicyReplacesNothing() throws IOException {
    SteadySolver late =
        new SteadySolver() {
          @Override
          public Solution solve(Problem problem, Options options, SolveContext context) {
            return new Solution(
                Solution.Status.TIME_LIMIT,
                Double.NaN,
                false,
                null,
                0,
                0,
                null,
                Map.of(),
                List.of());
          }
        };
    assertThrows(EngineFailure.class, () -> resume(late.catalog(), RunListener.SILENT));
    assertEquals(before, files(path));
  }

  @Test
  void aFreshStartThatIsCancelledEarlyReplacesNothing() throws IOException {
    Files.delete(path.resolve("checkpoint.bin"));
    before = files(path);
    assertThrows(CancellationException.class, () -> resume(STEADY, Fixtures.cancellingAfter(2)));
    assertEarlierFilesKept();
    resumeAsAsked();
    assertEndedAtNine();
  }

  @Test
  void aCancelledResumeKeepsTheFullSimulationBesideItsShortOne() throws IOException {
    Map<String, String> simulation = files(path.resolve("simulation"));
    RunFolder cancelled = resume(STEADY, Fixtures.cancellingAfter(7));
    assertEquals(7, summary(cancelled).iterations());
    assertEquals(summary(cancelled).simulation(), cancelled.simulation().summary());
    assertEquals(simulation, files(path.resolve("simulations/before-resume-1")));
  }

  @Test
  void aCancelledSimulationLeavesTheEarlierOneUnderAnotherName() throws IOException {
    Map<String, String> simulation = files(path.resolve("simulation"));
    RunFolder resumed = resume(STEADY, cancellingTheSimulation());
    assertEquals(9, summary(resumed).iterations());
    assertNull(summary(resumed).simulation());
    assertFalse(resumed.simulation().exists());
    assertEquals(simulation, files(path.resolve("simulations/before-resume-1")));
  }

  @Test
  void resultsThatWereOnlyPartlyPutInPlaceAreFinishedByTheNextResume() throws IOException {
    Path obstacle = path.resolve("policy.bin/in the way");
    Files.delete(path.resolve("policy.bin"));
    Files.createDirectories(obstacle);
    assertThrows(EngineFailure.class, () -> resume(STEADY, RunListener.SILENT));
    assertEquals(RunFolder.State.INTERRUPTED, RunFolder.open(path).state());
    Files.delete(obstacle);
    Files.delete(obstacle.getParent());
    assertEquals(5, summary(resumeAsAsked()).counters().get("resumed_from"));
    assertEndedAtNine();
    assertTrue(RunFolder.open(path).hasPolicy());
  }

  @Test
  void solvingOrSimulatingIntoAFolderWithResultsIsRefused() throws IOException {
    Runner runner = new Runner(STEADY);
    RunFolder run = RunFolder.open(path);
    assertRefused(
        "never overwritten",
        () -> runner.run(request(input, "steady", "", path), RunListener.SILENT));
    assertRefused("never overwritten", () -> runner.rerun(run, path, 1, RunListener.SILENT));
    assertRefused("never overwritten", () -> simulate(run.simulation().path(), RunListener.SILENT));
    assertEquals(before, files(path));
  }

  @Test
  void aCancelledSimulationLeavesNothingBehind() throws IOException {
    Path empty = Files.createDirectory(folder.resolve("empty"));
    for (Path out : Arrays.asList(null, empty)) {
      assertThrows(CancellationException.class, () -> simulate(out, cancellingTheSimulation()));
    }
    assertEquals(before, files(path));
    simulate(empty, RunListener.SILENT);
    assertTrue(Files.exists(empty.resolve("summary.json")));
  }

  private void simulate(Path out, RunListener listener) {
    new Runner(STEADY)
        .simulate(
            RunFolder.open(path), Scenarios.atMost(input.model(), 20, 1), out, null, 1, listener);
  }
}
