package org.forebay.engine.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.forebay.engine.EngineFailure;
import org.forebay.engine.Json;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.files.HeldFiles;
import org.forebay.solver.Solution;

/**
 * The folder in which a run that has results goes on. They stay as they are until it holds whole
 * new ones, which its summary marks. Its owner holds the run's lock.
 */
final class Continuation {
  private static final String NAME = ".resuming";

  private final RunFolder run;
  private final Path path;

  Continuation(RunFolder run) {
    this.run = run;
    path = run.path().resolve(NAME);
  }

  /** A file to read: a continuation uses its run's until it has written its own. */
  static Path inherited(Path file) {
    Path folder = file.getParent();
    return folder.endsWith(NAME) && !Files.exists(file)
        ? folder.resolveSibling(file.getFileName())
        : file;
  }

  Path path() {
    return path;
  }

  /** Whether it has begun and is not yet published. */
  boolean exists() {
    return Files.exists(path.resolve(RunFolder.RECORD)) || isWhole();
  }

  /** Whether the run has anything that going on in its own folder could spoil. */
  boolean isNeeded() {
    return exists() || run.hasPolicy() || Files.exists(run.path().resolve(RunFolder.SUMMARY));
  }

  /** What was last asked of the run. */
  RunRecord record() {
    return Json.load(path.resolve(RunFolder.RECORD), RunFolder.FORMAT, RunRecord.class);
  }

  /** Whether it has ended, and only {@link #publish} is left to do. */
  boolean isWhole() {
    return Files.exists(path.resolve(RunFolder.SUMMARY));
  }

  /** Throws if the run is better off with the policy that it has. */
  void requireProgress(Solution solution) {
    if (!run.hasPolicy()) {
      return;
    }
    boolean none = solution.policy() == null;
    if (solution.status() == Solution.Status.CANCELLED
        && (none || solution.iterations() <= run.storedConvergence().size())) {
      throw new CancellationException(
          "Cancelled before the run got any further. It keeps its earlier results.");
    }
    if (none) {
      throw new EngineFailure(
          "The solver stopped before it had a new policy. The run keeps its earlier results.",
          null);
    }
  }

  /** After a failure, removes it unless there is something in it to go on from. */
  void dropIfEmpty() throws IOException {
    if (!isWhole() && !Files.exists(path.resolve(RunFolder.CHECKPOINT))) {
      RunPlaces.deleteTree(path);
    }
  }

  /** Puts the whole new results in place. If it is cut short, doing it again finishes it. */
  void publish() throws IOException {
    RunSummary summary =
        Json.load(path.resolve(RunFolder.SUMMARY), RunFolder.FORMAT, RunSummary.class);
    // Meanwhile old and new files are mixed, and must not pass for a finished run.
    HeldFiles.delete(run.path().resolve(RunFolder.SUMMARY));
    publishSimulation(summary);
    if (Files.exists(Convergence.latest(path))) {
      Convergence.place(run.path(), file -> HeldFiles.move(Convergence.latest(path), file));
    }
    for (String name :
        List.of(RunFolder.TABLES, RunFolder.POLICY, RunFolder.CHECKPOINT, RunFolder.RECORD)) {
      moveUp(name);
    }
    if (summary.status() == Solution.Status.CONVERGED) {
      HeldFiles.delete(run.path().resolve(RunFolder.CHECKPOINT));
    }
    moveUp(RunFolder.SUMMARY);
    RunPlaces.deleteTree(path);
  }

  /** A simulation that the new one does not make up for is kept among the later ones. */
  private void publishSimulation(RunSummary summary) throws IOException {
    SimulationSummary fresh = summary.simulation();
    if (fresh != null && !Files.exists(path.resolve(RunFolder.SIMULATION))) {
      return;
    }
    SimulationFolder earlier = run.simulation();
    if (earlier.exists() && (fresh == null || summary.status() == Solution.Status.CANCELLED)) {
      RunPlaces.moveNumbered(earlier.path(), run.simulationsPlace(), "before-resume");
    }
    if (fresh != null) {
      moveUp(RunFolder.SIMULATION);
    }
  }

  private void moveUp(String name) throws IOException {
    Path fresh = path.resolve(name);
    Path target = run.path().resolve(name);
    if (Files.isDirectory(fresh)) {
      RunPlaces.deleteTree(target);
    }
    if (Files.exists(fresh)) {
      HeldFiles.move(fresh, target);
    }
  }
}
