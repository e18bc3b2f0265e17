package org.forebay.engine.tests;

import static org.forebay.engine.tests.Fixtures.assertRefused;
import static org.forebay.engine.tests.Fixtures.request;
import static org.forebay.engine.tests.Fixtures.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.forebay.engine.compare.Comparison;
import org.forebay.engine.input.History;
import org.forebay.engine.input.ResolvedInput;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunPlaces;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.simulation.Quantity;
import org.forebay.engine.simulation.Statistic;
import org.forebay.engine.simulation.Statistics;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Iteration;
import org.forebay.solver.Solution;
import org.forebay.solver.problem.Values;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;
import org.forebay.verification.Systems;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
  @TempDir Path folder;
  private final SolverCatalog catalog = new SteadySolver().catalog();
  private final Runner runner = new Runner(catalog, study -> Optional.of("v7"));
  private Path study;

  @BeforeEach
  void writeStudy() throws IOException {
    study = Fixtures.firstSteps(folder.resolve("project/first steps"));
  }

  private RunFolder run(Path out) {
    return runner.run(request(StudyInput.load(study), "steady", "", out), RunListener.SILENT);
  }

  @Test
  void holdsItsInputAndResultsWithoutTheStudy() throws IOException {
    StudyInput input = StudyInput.load(study);
    Path path = run(null).path();
    assertEquals(folder.resolve("project/runs/first steps/steady-1"), path);
    RunFolder run = RunFolder.open(Files.move(path, folder.resolve("elsewhere")));
    assertEquals(input.problem(), run.problem());
    assertEquals(input.hash(), run.record().inputHash());
    assertEquals(input.hash(), StudyInput.load(run.studyCopy().orElseThrow()).hash());
    assertEquals("v7", run.record().version());
    assertEquals(RunFolder.State.FINISHED, run.state());
    assertEquals(5, run.convergence().size());
    // The thermal plant makes 150 less the mean inflow of 50, at 50, 100 and 150.
    assertEquals(100 * (50 + 100 + 150), summary(run).simulation().meanCost(), 1e-8);
    Statistics statistics = run.statistics().orElseThrow();
    Statistic thermal =
        statistics.series(Quantity.THERMAL_GENERATION, "=Fuel").orElseThrow().steps().get(1);
    assertEquals(
        List.of(50.0, 50.0, 100.0, 150.0, 150.0),
        List.of(thermal.min(), thermal.p25(), thermal.p50(), thermal.p75(), thermal.max()));
    assertEquals(List.of(), statistics.of(Quantity.WATER_VALUE));
    assertFalse(Files.readString(run.simulation().trajectories()).contains(",=Fuel"));
  }

  @Test
  void everyKindOfProblemIsStoredBitForBit() throws IOException {
    for (Feature feature : Feature.values()) {
      ResolvedInput input =
          new ResolvedInput(
              SystemModel.of(Systems.generate(Shape.of(3, 2, 4, 2, feature), 5)),
              new History(1931, List.of(Values.of(1, Double.NaN, -0.0))));
      Path file = folder.resolve(feature + ".json.gz");
      assertEquals(input.hash(), input.write(Files.newOutputStream(file)));
      assertEquals(input, ResolvedInput.read(file), feature.name());
    }
  }

  @Test
  void seesWhenItsInputsChangeEvenAfterTheProjectMoved() throws IOException {
    run(null);
    Path moved = Files.move(folder.resolve("project"), folder.resolve("moved"));
    RunFolder run = RunFolder.open(RunFolder.runsOf(moved.resolve("first steps")).getFirst());
    Fixtures.tables(moved.resolve("first steps"), "demand", "Stage;Grid|1;150,0|2;150|3;150");
    assertFalse(run.inputsChanged());
    Fixtures.tables(moved.resolve("first steps"), "demand", "stage,Grid|1,151|2,150|3,150");
    assertTrue(run.inputsChanged());
  }

  @Test
  void runsThatStartTogetherGetTheirOwnFolders() throws Exception {
    RunRequest request = request(StudyInput.load(study), "steady", "", null);
    try (ExecutorService pool = Executors.newFixedThreadPool(6)) {
      Callable<Path> job = () -> runner.run(request, RunListener.SILENT).path();
      Set<Path> paths = new HashSet<>();
      for (Future<Path> done : pool.invokeAll(Collections.nCopies(6, job))) {
        paths.add(done.get());
      }
      assertEquals(6, paths.size());
      assertEquals(paths, Set.copyOf(RunFolder.runsOf(study)));
    }
  }

  @Test
  void nothingIsOverwrittenButAnEmptyFolderIsUsed() throws IOException {
    Path empty = Files.createDirectory(folder.resolve("empty"));
    assertEquals(empty, run(empty).path());
    assertRefused("never overwritten", () -> run(empty));
    assertRefused("never overwritten", () -> run(study.resolve("hydro.csv")));
  }

  @Test
  void aReadOnlyStudyFolderSendsRunsToTheCurrentOne() {
    Path project = study.getParent();
    assertTrue(project.toFile().setWritable(false, false));
    try {
      assertEquals(Path.of("runs/first steps").toAbsolutePath(), RunPlaces.writableRunsOf(study));
    } finally {
      assertTrue(project.toFile().setWritable(true));
    }
  }

  @Test
  void aRunThatIsStillGoingCannotBeResumed() {
    List<RunFolder.State> seen = new ArrayList<>();
    runner.run(
        request(StudyInput.load(study), "steady", "", null),
        new RunListener() {
          @Override
          public void started(RunFolder run) {
            seen.add(run.state());
            assertRefused("still going", () -> runner.resume(run, 1, RunListener.SILENT));
          }
        });
    assertEquals(List.of(RunFolder.State.RUNNING), seen);
  }

  @Test
  void newerAndDamagedFilesAreRefusedByName() throws IOException {
    Path path = run(null).path();
    Path input = path.resolve("input.json.gz");
    Files.write(input, Arrays.copyOf(Files.readAllBytes(input), 100));
    assertRefused("input.json.gz: is damaged", () -> RunFolder.open(path).problem());
    Files.writeString(path.resolve("convergence.csv"), "1,x\n", StandardOpenOption.APPEND);
    assertRefused("convergence.csv: row 7", () -> RunFolder.open(path).convergence());
    Path record = path.resolve("run.json");
    Files.writeString(record, Files.readString(record).replace("\"format\": 1", "\"format\": 2"));
    assertRefused("newer Forebay", () -> RunFolder.open(path));
    Files.writeString(record, "{\"format\": 1}");
    assertRefused("run.json: is damaged", () -> RunFolder.open(path));
    assertRefused("not a run folder", () -> RunFolder.open(study));
  }

  @Test
  void theFirstFormatKeepsOpeningAndResuming() throws IOException {
    Path frozen = Fixtures.ROOT.resolve("tests/org.forebay.engine.tests/frozen");
    try (Stream<Path> files = Files.walk(frozen)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve("frozen").resolve(frozen.relativize(file).toString()));
      }
    }
    RunFolder run = RunFolder.open(folder.resolve("frozen/run-1"));
    assertEquals(StudyInput.load(study).problem(), run.problem());
    assertEquals(run.record().inputHash(), StudyInput.load(study).hash());
    assertEquals(Solution.Status.CANCELLED, summary(run).status());
    assertEquals(3, run.statistics().orElseThrow().of(Quantity.STORAGE).getFirst().steps().size());
    assertEquals(List.of(), run.violations());
    RunFolder resumed = runner.resume(run, 1, RunListener.SILENT);
    assertEquals(Map.of("resumed_from", 2L, "starting_cuts", 2L), summary(resumed).counters());
    assertEquals(
        List.of(1, 2, 3, 4, 5), resumed.convergence().stream().map(Iteration::number).toList());
    assertEquals("sdp", Comparison.read(folder.resolve("frozen/comparison-1.json")).reference());
  }
}
