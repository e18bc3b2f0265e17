package org.forebay.engine.tests;

import static org.forebay.engine.tests.Fixtures.CATALOG;
import static org.forebay.engine.tests.Fixtures.assertSameBits;
import static org.forebay.engine.tests.Fixtures.request;
import static org.forebay.engine.tests.Fixtures.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.forebay.engine.EngineFailure;
import org.forebay.engine.Json;
import org.forebay.engine.Services;
import org.forebay.engine.runs.Rerun;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.solver.Iteration;
import org.forebay.solver.Solution;
import org.forebay.solver.problem.Problem;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

class ResumeTest {
  private static final int KILLS = 20;
  private static final Problem PROBLEM = Systems.generate(Shape.of(3, 2, 8, 4, Feature.TIES), 11);

  @TempDir Path folder;
  private final Runner runner = new Runner(CATALOG);

  private RunRequest sddp(String name, String options) {
    return request(
            StudyInput.of(PROBLEM), "sddp", "gap=0 tree-nodes=0 " + options, folder.resolve(name))
        .withScenarios(30);
  }

  @Test
  void twentyKillsAtRandomMomentsChangeNoBit() throws Exception {
    String options = "iterations=" + (KILLS * Victim.MOST_ITERATIONS + 5);
    Path path = runner.run(sddp("killed", options), Fixtures.cancellingAfter(1)).path();
    Path descriptor = folder.resolve("sddp.json");
    Json.store(descriptor, 1, CATALOG.descriptor("sddp"));
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            classPath(),
            Victim.class.getName(),
            path.toString(),
            descriptor.toString());
    SplittableRandom random = new SplittableRandom(20);
    for (int kill = 0; kill < KILLS; kill++) {
      Process victim =
          new ProcessBuilder(command).redirectError(folder.resolve("errors.txt").toFile()).start();
      try (BufferedReader lines = victim.inputReader()) {
        for (int left = random.nextInt(1, Victim.MOST_ITERATIONS - 1); left > 0; left--) {
          assertNotNull(lines.readLine(), Files.readString(folder.resolve("errors.txt")));
        }
        assertEquals(RunFolder.State.RUNNING, RunFolder.open(path).state());
        LockSupport.parkNanos(random.nextLong(5_000_000));
        assertTrue(victim.isAlive());
      } finally {
        victim.destroyForcibly().waitFor();
      }
      assertEquals(RunFolder.State.INTERRUPTED, RunFolder.open(path).state());
    }
    assertEquals(1, summary(RunFolder.open(path)).iterations(), "the earlier results are kept");
    List<Integer> heard = new ArrayList<>();
    assertSameBits(
        Fixtures.run(sddp("unbroken", options)),
        runner.resume(RunFolder.open(path), 1, hearing(heard)));
    assertTrue(heard.getFirst() > KILLS + 1, "the victims kept their progress");
    try (Stream<Path> files = Files.list(path)) {
      assertEquals(List.of(), files.filter(file -> file.toString().endsWith(".tmp")).toList());
    }
  }

  private static RunListener hearing(List<Integer> heard) {
    return new RunListener() {
      @Override
      public void iteration(Iteration iteration) {
        heard.add(iteration.number());
      }
    };
  }

  /** Neither Eclipse nor EMF is on it. */
  private static String classPath() {
    return Stream.of(Services.context().getBundles())
        .filter(bundle -> !bundle.getSymbolicName().startsWith("org.eclipse"))
        .flatMap(ResumeTest::places)
        .map(File::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static Stream<File> places(Bundle bundle) {
    return FileLocator.getBundleFileLocation(bundle).stream()
        .flatMap(file -> Stream.of(file, new File(file, "target/classes")))
        .filter(File::exists);
  }

  @Test
  void cancellingKeepsThePolicyAndResumingEndsAsAnUnbrokenRun() throws IOException {
    RunFolder cancelled =
        runner.run(sddp("cancelled", "iterations=20"), Fixtures.cancellingAfter(7));
    assertEquals(Solution.Status.CANCELLED, summary(cancelled).status());
    assertEquals(7, summary(cancelled).iterations());
    assertFalse(RunFolder.open(cancelled.path()).policy(CATALOG).cuts(0).isEmpty());
    assertEquals(List.of(), runner.rerun(cancelled, null, 2, RunListener.SILENT).differences());
    List<Integer> heard = new ArrayList<>();
    RunFolder resumed = runner.resume(cancelled, 2, hearing(heard));
    assertEquals(8, heard.getFirst());
    assertSameBits(Fixtures.run(sddp("unbroken", "iterations=20")), resumed);
  }

  @Test
  void aRunAtItsLimitGoesOnOnlyWithAHigherOne() throws IOException {
    RunFolder stopped = Fixtures.run(sddp("stopped", "iterations=6"));
    RunSummary before = summary(stopped);
    assertEquals(before, summary(runner.resume(stopped, 1, RunListener.SILENT)));
    assertSameBits(
        Fixtures.run(sddp("longer", "iterations=15")),
        runner.resume(stopped, Map.of("iterations", "15"), 1, null, RunListener.SILENT));
  }

  @Test
  void aRunThatTheClockStoppedIsRepeatedBitForBit() {
    RunFolder timed = Fixtures.run(sddp("timed", "iterations=1000000 time-limit=0.1"));
    assertEquals(Solution.Status.TIME_LIMIT, summary(timed).status());
    Rerun rerun = runner.rerun(RunFolder.open(timed.path()), null, 2, RunListener.SILENT);
    assertEquals(List.of(), rerun.differences());
    assertEquals(
        String.valueOf(summary(timed).counters().get("paths")),
        rerun.second().record().options().get("paths"));
  }

  @Test
  void aRunStoresThePathsThatThisMachineChoseForIt() {
    RunFolder run = Fixtures.run(sddp("settled", "iterations=1 paths=0"));
    assertEquals(
        String.valueOf(Math.max(2, Runtime.getRuntime().availableProcessors())),
        RunFolder.open(run.path()).record().options().get("paths"));
  }

  @Test
  void aRepetitionThatDiffersSaysWhere() {
    RunFolder first =
        new Runner(new SteadySolver().catalog())
            .run(sddp("first", "").withSolver("steady").withOptions(Map.of()), RunListener.SILENT);
    SteadySolver drifting =
        new SteadySolver() {
          @Override
          double objective(int iteration) {
            return Math.nextUp((double) iteration);
          }
        };
    assertEquals(
        List.of("objective", "objective by iteration"),
        new Runner(drifting.catalog()).rerun(first, null, 1, RunListener.SILENT).differences());
  }

  @Test
  void aFullDiskLeavesTheLastCheckpointWhole() {
    SteadySolver filling =
        new SteadySolver() {
          @Override
          void checkpoint(int iteration, OutputStream out) throws IOException {
            out.write(iteration);
            if (iteration == 4) {
              out.flush();
              throw new IOException("No space left on device");
            }
          }
        };
    RunRequest request =
        sddp("full", "")
            .withSolver("steady")
            .withOptions(Map.of())
            .withCheckpointEvery(Duration.ZERO);
    String message =
        assertThrows(
                EngineFailure.class,
                () -> new Runner(filling.catalog()).run(request, RunListener.SILENT))
            .getMessage();
    assertTrue(
        message.contains("No space left on device") && message.contains("forebay resume"), message);
    RunFolder resumed =
        new Runner(new SteadySolver().catalog())
            .resume(RunFolder.open(folder.resolve("full")), 1, RunListener.SILENT);
    assertEquals(3, summary(resumed).counters().get("resumed_from"));
    assertEquals(5, resumed.convergence().size());
  }
}
