package org.forebay.reports.dissertation;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.engine.compare.Comparer;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunPlaces;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.StudiesFactory;
import org.forebay.model.studies.Study;
import org.forebay.model.studies.TerminalForm;
import org.forebay.model.studies.TerminalRun;
import org.forebay.reports.CompareReport;

/** A copy of the chapter's studies, with their runs beside them as in any project. */
final class Bench {
  /** The dissertation's tolerance on the gap. */
  static final Map<String, String> LOOSE = Map.of("gap", "0.01");

  /** Flows settle as the square root of the gap, so figures need a far smaller one. */
  static final Map<String, String> TIGHT = Map.of("gap", "1e-9");

  private static final double RUNS = 30;

  private final Path folder;
  private final SolverCatalog catalog;
  private final int threads;
  private final RunListener listener;
  private int done;

  Bench(Path folder, SolverCatalog catalog, int threads, RunListener listener) {
    this.folder = folder;
    this.catalog = catalog;
    this.threads = threads;
    this.listener = listener;
  }

  /** Copies the studies and their systems, but no runs. */
  void copyFrom(Path examples) {
    try (Stream<Path> files = Files.walk(examples)) {
      for (Path file : files.filter(Bench::isModel).toList()) {
        AtomicFiles.write(folder.resolve(examples.relativize(file)), Files.readAllBytes(file));
      }
    } catch (IOException failure) {
      throw BadInputException.cannotWrite(folder, failure);
    }
  }

  private static boolean isModel(Path file) {
    String name = String.valueOf(file.getFileName());
    boolean ofRun = RunFolder.isRun(file.toAbsolutePath().getParent());
    return !ofRun
        && (name.endsWith(ModelFiles.STUDY_SUFFIX) || name.endsWith(ModelFiles.SYSTEM_SUFFIX));
  }

  /** Changes the copy of a study. */
  void edit(String name, Consumer<Study> change) {
    Study study = ModelFiles.loadStudy(file(name));
    change.accept(study);
    ModelFiles.save(study, file(name));
  }

  /** Makes a study end with the quadratic fitted to a run's future cost, and nothing else. */
  void endWithFit(String name, RunFolder source) {
    edit(
        name,
        study -> {
          study.getPlants().forEach(plant -> plant.setTerminalCost(null));
          TerminalRun terminal = StudiesFactory.eINSTANCE.createTerminalRun();
          terminal.setPath(
              folder.relativize(source.path()).toString().replace(File.separatorChar, '/'));
          terminal.setForm(TerminalForm.QUADRATIC);
          study.setTerminalRun(terminal);
        });
  }

  /** Runs a study into runs/STUDY/NAME. */
  PlottedRun run(String study, String name, String solver, Map<String, String> options) {
    listener.progress("Running " + study, Math.min(1, done++ / RUNS));
    RunRequest request =
        RunRequest.of(StudyInput.load(file(study), Map.of(), () -> catalog))
            .withSolver(solver)
            .withOptions(options)
            .withThreads(threads)
            .withOut(RunPlaces.runsOf(file(study)).resolve(name));
    RunFolder run = new Runner(catalog).run(request, quiet());
    if (listener.cancelled()) {
      throw new CancellationException(
          "Stopped before the report was written. The finished runs are in " + folder);
    }
    return PlottedRun.of(run, catalog);
  }

  /** The second run against the first, with their distance split by cause. */
  CompareReport compare(PlottedRun reference, PlottedRun other) {
    return CompareReport.of(
        new Comparer(catalog, threads, quiet())
            .add(reference.folder())
            .add(other.folder())
            .compare(),
        catalog);
  }

  private RunListener quiet() {
    return new RunListener() {
      @Override
      public boolean cancelled() {
        return listener.cancelled();
      }
    };
  }

  private Path file(String study) {
    return folder.resolve(study + ModelFiles.STUDY_SUFFIX);
  }
}
