package org.forebay.engine.runs;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cluster.Cluster;
import org.forebay.cluster.ClusterException;
import org.forebay.engine.EngineFailure;
import org.forebay.engine.Json;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.simulation.Simulation;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.solvers.Capability;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverFailure;
import org.forebay.engine.tables.CutTables;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;
import org.forebay.files.Csv;
import org.forebay.files.HeldFiles;
import org.forebay.formulation.SystemModel;
import org.forebay.formulation.Timeline;
import org.forebay.programs.FirstPrice;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.Table;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.ModelSolver;

/** Takes a locked run folder from its last checkpoint, or from the start, to its summary. */
final class Execution {
  /** A cancelled run is simulated just enough to be looked at. */
  private static final int SCENARIOS_AFTER_CANCEL = 20;

  private final SolverCatalog catalog;
  private final RunFolder run;
  private final Continuation next;

  /** Where it writes: the run's folder, or its continuation if the run has results already. */
  private final RunFolder folder;

  private final boolean aside;
  private final int threads;
  private final RunListener listener;

  Execution(SolverCatalog catalog, RunFolder run, int threads, RunListener listener) {
    this.catalog = catalog;
    this.run = run;
    this.threads = threads;
    this.listener = listener;
    next = new Continuation(run);
    aside = next.isNeeded();
    folder = aside ? new RunFolder(next.path(), run.record(), run.input()) : run;
  }

  /** As {@link #run}, for a run that has been started before and may now have other options. */
  void resume(RunLock lock, @Nullable Duration checkpointEvery) throws IOException {
    // A checkpoint of a newer format is refused before anything changes.
    new CheckpointFile(folder.path()).history();
    try {
      Runner.store(folder.path(), run.record());
      run(lock, checkpointEvery);
      if (aside) {
        next.publish();
      }
    } finally {
      next.dropIfEmpty();
    }
  }

  void run(RunLock lock, @Nullable Duration checkpointEvery) {
    listener.started(run);
    try (Cluster cluster = catalog.cluster(folder.record().solver(), folder.options(catalog))) {
      RunPlaces.deleteDrafts(lock.folder());
      solve(checkpointEvery, cluster);
    } catch (IOException e) {
      String kept =
          aside
              ? "Its earlier results are kept"
              : new CheckpointFile(folder.path()).exists()
                  ? "Its last checkpoint is kept"
                  : "It has no checkpoint yet";
      throw new EngineFailure(
          "The run stopped: %s. %s; once that is mended, go on%s with: forebay resume \"%s\""
              .formatted(
                  BadInputException.cannotWrite(folder.path(), e)
                      .reason()
                      .replaceFirst("^cannot be written: ", "")
                      .replaceFirst("\\.$", ""),
                  kept,
                  aside ? ", under the same limits," : "",
                  run.path()),
          e);
    }
  }

  private void solve(@Nullable Duration checkpointEvery, @Nullable Cluster cluster)
      throws IOException {
    String id = folder.record().solver();
    ModelSolver solver = catalog.solver(id, cluster);
    Options options = folder.options(catalog);
    IterationWatch watch = new IterationWatch(listener);
    Training training =
        new Training(
            folder,
            catalog.descriptor(id).capabilities().contains(Capability.RESUME),
            threads,
            checkpointEvery,
            watch);
    Solution solution;
    try {
      solution = solver.solve(folder.model(), options, training);
    } catch (IOException e) {
      CheckpointFile checkpoint = new CheckpointFile(folder.path());
      if (checkpoint.exists() && !watch.heardAny() && !(e instanceof ClusterException)) {
        throw checkpoint.unusable(e);
      }
      throw e;
    }
    next.requireProgress(solution);
    double seconds = training.seconds();
    training.writeHistory();
    List<String> notes = new ArrayList<>(folder.record().notes());
    notes.addAll(solution.notes());
    if (Convergence.latest(folder.path()).endsWith(Convergence.SPARE)) {
      notes.add(
          "%s was open in another program, so it ends early. %s has every iteration."
              .formatted(RunFolder.CONVERGENCE, Convergence.SPARE));
    }
    SimulationSummary simulation = null;
    List<FirstPrice> prices = List.of();
    if (solution.policy() instanceof ModelPolicy policy) {
      store(policy, notes);
      simulation = simulate(policy, solution.status() == Solution.Status.CANCELLED, notes, cluster);
      try {
        prices = FirstPrice.of(folder.model(), policy);
      } catch (SolverFailure e) {
        notes.add("The first stage has no marginal costs: " + e.getMessage());
      }
    }
    Json.store(
        folder.path().resolve(RunFolder.SUMMARY),
        RunFolder.FORMAT,
        RunSummary.of(solution, seconds, notes, simulation, prices));
    if (solution.status() == Solution.Status.CONVERGED) {
      try {
        HeldFiles.delete(folder.path().resolve(RunFolder.CHECKPOINT));
      } catch (IOException held) {
        // The run is whole, and the file only takes up room.
      }
    }
  }

  private void store(Policy policy, List<String> notes) throws IOException {
    listener.progress("Saving the policy", 0);
    AtomicFiles.write(folder.path().resolve(RunFolder.POLICY), policy::write);
    // An attempt that was killed may have left the tables of an earlier policy.
    RunPlaces.deleteTree(folder.path().resolve(RunFolder.TABLES));
    Timeline timeline = folder.model().timeline();
    for (Table table : policy.tables()) {
      Csv.write(
          folder.path().resolve(RunFolder.TABLES).resolve(table.name() + ".csv"),
          csv -> {
            int stage =
                timeline.isMonthly() || table.columns().contains("date")
                    ? -1
                    : table.columns().indexOf("stage");
            csv.row(
                stage < 0
                    ? table.columns()
                    : Stream.concat(table.columns().stream(), Stream.of("date")).toList());
            for (Values row : table.rows()) {
              List<Object> cells = new ArrayList<>(row.stream().boxed().toList());
              if (stage >= 0) {
                cells.add(timeline.date(Math.max(0, (int) row.get(stage) - 1)).toString());
              }
              csv.row(cells);
            }
          });
    }
    try {
      CutTables.store(folder.model(), policy, folder.path().resolve(RunFolder.TABLES));
    } catch (SolverFailure | BadInputException e) {
      notes.add("The tables of cuts and water values are not whole: " + e.getMessage());
    }
  }

  private @Nullable SimulationSummary simulate(
      ModelPolicy policy, boolean cancelled, List<String> notes, @Nullable Cluster cluster)
      throws IOException {
    SystemModel model = folder.model();
    Integer asked = folder.record().scenarios();
    if (asked != null && asked == 0) {
      return null;
    }
    int count = asked == null ? Scenarios.defaultCount(model) : asked;
    Integer inFull = folder.record().trajectories();
    long seed = folder.record().seed();
    Scenarios scenarios =
        cancelled
            ? Scenarios.atMost(model, Math.min(count, SCENARIOS_AFTER_CANCEL), seed)
            : asked == null
                ? Scenarios.byDefault(model, seed)
                : Scenarios.atMost(model, count, seed);
    RunListener follower = cancelled ? RunListener.SILENT : listener;
    try {
      Simulation simulation =
          new Simulation(folder.model(), policy, scenarios, threads, cancelled ? null : cluster);
      SimulationSummary summary =
          simulation.write(
              folder.simulation(),
              inFull == null ? simulation.defaultTrajectories() : inFull,
              follower.monitor("Simulating"));
      if (model.riskAverse()) {
        notes.add(
            "The objective weighs the worst outcomes more than the simulated mean cost does, so the"
                + " two need not meet.");
      }
      return summary;
    } catch (CancellationException e) {
      notes.add("The simulation was cancelled. The policy is whole, and can be simulated later.");
      return null;
    } catch (OutOfMemoryError e) {
      notes.add(
          "The simulation did not fit in the heap beside the policy. The policy is whole, and can"
              + " be simulated with a larger FOREBAY_HEAP.");
      return null;
    }
  }
}
