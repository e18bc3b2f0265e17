package org.forebay.engine.tests;

import static org.forebay.engine.tests.Fixtures.request;
import static org.forebay.engine.tests.Fixtures.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.forebay.cli.BaseCommand;
import org.forebay.cli.Cli;
import org.forebay.cli.CommandEntry;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.io.tables.StudyFiles;
import org.forebay.solver.Iteration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs and conversions on a disk where other programs hold files, or that is full. */
class HeldFilesTest {
  private final Runner runner = new Runner(new SteadySolver().catalog());
  private final FailingDisk disk = new FailingDisk();
  @TempDir Path folder;
  private Path tables;

  @BeforeEach
  void writeTheStudy() throws IOException {
    tables = Fixtures.firstSteps(folder.resolve("study"));
  }

  /** Like a virus scanner, it holds every file when that is first renamed or deleted. */
  private Set<Path> scanEveryFile() {
    Set<Path> scanned = new HashSet<>();
    disk.held = scanned::add;
    return scanned;
  }

  private RunFolder run(RunListener listener) {
    Path out = disk.path(folder.resolve("run"));
    return runner.run(
        request(StudyInput.load(tables), "steady", "iterations=5", out)
            .withCheckpointEvery(Duration.ZERO),
        listener);
  }

  private RunFolder resume(RunFolder run) {
    return runner.resume(run, Map.of("iterations", "9"), 1, Duration.ZERO, RunListener.SILENT);
  }

  /** Holds one file for good. An interrupted thread does not pause, which saves the seconds. */
  private void hold(Path file) {
    int[] tries = {0};
    disk.held =
        each -> {
          if (each.equals(file) && ++tries[0] % 9 != 0) {
            Thread.currentThread().interrupt();
          } else {
            Thread.interrupted();
          }
          return each.equals(file);
        };
  }

  private RunListener holdingFromTheThirdIteration(String name) {
    return new RunListener() {
      @Override
      public void iteration(Iteration iteration) {
        if (iteration.number() == 3) {
          hold(folder.resolve("run").resolve(name));
        }
      }
    };
  }

  private long lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve("run").resolve(name)).size();
  }

  @Test
  void aRunAndItsResumptionWaitForAScanner() {
    Set<Path> scanned = scanEveryFile();
    RunFolder run = run(RunListener.SILENT);
    assertTrue(scanned.contains(folder.resolve("run")), "the folder's own renaming failed once");
    scanned.clear();
    assertEquals(9, summary(resume(run)).iterations());
    assertEquals(9, RunFolder.open(folder.resolve("run")).convergence().size());
  }

  @Test
  void tablesAreWrittenAndReplacedUnderAScanner() throws IOException {
    Path copy = folder.resolve("copy");
    Set<Path> scanned = scanEveryFile();
    StudyFiles.write(StudyFiles.load(tables), tables, disk.path(copy));
    Files.writeString(tables.resolve("thermal.csv"), "name,area,cost\n=Fuel,Grid,77\n");
    Files.delete(tables.resolve("schedule.csv"));
    StudyFiles.write(StudyFiles.load(tables), tables, disk.path(copy));
    assertTrue(scanned.containsAll(List.of(copy, copy.resolve("schedule.csv"))));
    assertTrue(Files.readString(copy.resolve("thermal.csv")).contains("77"));
    assertFalse(Files.exists(copy.resolve("schedule.csv")));
  }

  @Test
  void convergenceOpenInASpreadsheetStopsNothing() throws IOException {
    RunFolder run = run(holdingFromTheThirdIteration("convergence.csv"));
    assertEquals(5, run.convergence().size());
    assertEquals(
        List.of(3L, 6L), List.of(lines("convergence.csv"), lines("convergence-latest.csv")));
    assertTrue(summary(run).notes().toString().contains("convergence-latest.csv"));

    assertEquals(9, resume(run).convergence().size());
    assertEquals(3, lines("convergence.csv"));

    disk.held = file -> false;
    runner.resume(run, Map.of("iterations", "10"), 1, null, RunListener.SILENT);
    assertEquals(11, lines("convergence.csv"));
    assertFalse(Files.exists(folder.resolve("run/convergence-latest.csv")));
  }

  @Test
  void aHeldCheckpointServesUntilItCanBeReplaced() {
    RunFolder run = run(holdingFromTheThirdIteration("checkpoint.bin"));
    assertEquals(5, summary(run).iterations());
    disk.held = file -> false;
    assertEquals(9, resume(run).convergence().size());
  }

  private int convert(Path target, String expected) {
    Callable<Integer> work =
        () -> {
          StudyFiles.write(StudyFiles.load(tables), tables, target);
          return 0;
        };
    var text = new StringWriter();
    var out = new PrintWriter(text);
    int status =
        new Cli(List.of(new CommandEntry("convert", "", () -> new Convert(work))))
            .execute(new String[] {"convert"}, out, out);
    assertTrue(text.toString().contains("cannot be written: " + expected), text::toString);
    return status;
  }

  private static final class Convert extends BaseCommand {
    private final Callable<Integer> work;

    Convert(Callable<Integer> work) {
      this.work = work;
    }

    @Override
    protected int execute() throws Exception {
      return work.call();
    }
  }

  @Test
  void aFullDiskIsNoFaultOfTheInputButAWrongPathIs() throws IOException {
    assertEquals(2, convert(tables.resolve("study.csv/plan.study"), ""));
    disk.full = true;
    for (String name : List.of("plan.study", "plan.xlsx", "plan")) {
      assertEquals(1, convert(disk.path(folder.resolve(name)), "Espaço insuficiente"), name);
    }
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(tables), left.toList());
    }
  }
}
