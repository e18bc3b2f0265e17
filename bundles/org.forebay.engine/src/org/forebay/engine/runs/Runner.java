package org.forebay.engine.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cluster.Cluster;
import org.forebay.cluster.ClusterException;
import org.forebay.engine.EngineFailure;
import org.forebay.engine.Json;
import org.forebay.engine.Product;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.simulation.Simulation;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.simulation.Simulator;
import org.forebay.engine.solvers.Capability;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.model.studies.Study;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;

/** Starts, resumes and repeats runs. It needs OSGi only if its catalogue does. */
public final class Runner {
  private static final long DEFAULT_SEED = 1;

  private final SolverCatalog catalog;

  private final VersionSource versions;

  private @Nullable String master;
  private @Nullable String caseName;
  private @Nullable Path casePlace;

  /** Inside the product, runs record the version that its {@link VersionSource} gives. */
  public Runner(SolverCatalog catalog) {
    this(catalog, VersionSource.of(catalog));
  }

  public Runner(SolverCatalog catalog, VersionSource versions) {
    this.catalog = catalog;
    this.versions = versions;
  }

  /**
   * This runner, resuming, repeating and simulating on the Spark cluster with this master, or on
   * threads if it is "none". With null, a run is resumed where it ran and the rest use threads.
   */
  public Runner onCluster(@Nullable String url) {
    Runner runner = new Runner(catalog, versions);
    runner.master = url;
    return runner;
  }

  /** This runner, naming new runs after a case and putting them in a folder. */
  public Runner forCase(String name, Path place) {
    Runner runner = onCluster(master);
    runner.caseName = name;
    runner.casePlace = place;
    return runner;
  }

  private Options placed(SolverDescriptor solver, Options options) {
    String url = master;
    Map<String, String> given = new TreeMap<>(options.values());
    given.remove(Cluster.OPTION);
    if (url != null && Cluster.isNamed(url)) {
      given.put(Cluster.OPTION, url);
    }
    return solver.resolve(given);
  }

  /** Solves and simulates a study, into a new folder. A solver's refusal is bad input. */
  public RunFolder run(RunRequest request, RunListener listener) {
    StudyInput input = request.input();
    SolverDescriptor solver = catalog.descriptor(request.chosenSolver());
    Options options = catalog.settled(solver.id(), request.resolve(solver));
    requireAccepted(solver.id(), input.model(), options, input.source());
    Integer asked = request.scenarios();
    requireRoom(input.model(), asked == null ? Scenarios.defaultCount(input.model()) : asked);
    List<String> notes = new ArrayList<>(input.notes());
    WarmStart start = warmStart(request, solver, notes);
    Path source = input.source();
    String version = source == null ? "" : versions.versionOf(source).orElse("");
    String branch = source == null ? "" : versions.variantOf(source).orElse("");
    String variant = branch.isEmpty() ? null : branch;
    RunPlaces.Filling filling =
        (draft, destination) -> {
          String[] hash = new String[1];
          AtomicFiles.write(
              draft.resolve(RunFolder.INPUT), out -> hash[0] = input.resolved().write(out));
          input.saveCopy(draft.resolve(RunFolder.STUDY));
          new StartingCutsFile(draft).write(start.cuts());
          new StartingCutsFile(draft, StartingCutsFile.STEERING).write(start.steering());
          store(
              draft,
              new RunRecord(
                  Product.VERSION,
                  Instant.now(),
                  input.problem().name(),
                  relative(destination, source),
                  input.settings(),
                  solver.id(),
                  options.values(),
                  seed(request, options),
                  request.threads(),
                  request.scenarios(),
                  hash[0],
                  version.isEmpty() ? null : version,
                  notes,
                  request.trajectories(),
                  input.study() instanceof Study study ? study.getCurrency() : null,
                  caseName,
                  variant));
        };
    Path created =
        create(
            request.out(),
            casePlace instanceof Path place
                ? place
                : RunPlaces.writableRunsOf(source == null ? Path.of("study") : source),
            RunLabel.of(variant, caseName, solver.id()),
            filling);
    return execute(
        RunFolder.open(created).holding(input.resolved()),
        request.threads(),
        request.checkpointEvery(),
        listener);
  }

  /** Takes an interrupted or cancelled run to the end that it would have had. */
  public RunFolder resume(RunFolder folder, int threads, RunListener listener) {
    return resume(folder, Map.of(), threads, null, listener);
  }

  /**
   * As {@link #resume(RunFolder, int, RunListener)}. A run that has ended is left as it is, unless
   * it stopped at a limit and {@code limits} changes one. Its results are replaced only by whole
   * new ones; cancelled before it gets any further, it throws a CancellationException.
   *
   * @param limits new values of the options iterations and time-limit
   */
  public RunFolder resume(
      RunFolder folder,
      Map<String, String> limits,
      int threads,
      @Nullable Duration checkpointEvery,
      RunListener listener) {
    SolverDescriptor solver = catalog.descriptor(folder.record().solver());
    Continuation next = new Continuation(folder);
    if (next.isWhole()) {
      try (RunLock lock = RunLock.acquire(folder.path())) {
        next.publish();
        RunPlaces.deleteDrafts(lock.folder());
      } catch (IOException e) {
        throw failure(folder.path(), e);
      }
      return resume(RunFolder.open(folder.path()), limits, threads, checkpointEvery, listener);
    }
    RunRecord asked = next.exists() ? next.record() : folder.record();
    Map<String, String> stored = solver.resolve(solver.declared(asked.options())).values();
    Map<String, String> given = new TreeMap<>(stored);
    given.putAll(limits);
    Options options = solver.resolve(given);
    Solution.Status status =
        folder.summary().map(RunSummary::status).orElse(Solution.Status.CANCELLED);
    boolean unfinished = status == Solution.Status.CANCELLED || next.exists();
    if (status == Solution.Status.CONVERGED || !unfinished && options.values().equals(stored)) {
      return folder;
    }
    options = master == null ? options : placed(solver, options);
    requireAccepted(solver.id(), folder.model(), options, folder.path());
    RunFolder resumed =
        new RunFolder(folder.path(), asked.withOptions(options.values()), folder.input());
    try (RunLock lock = RunLock.acquire(folder.path())) {
      new Execution(catalog, resumed, threads, listener).resume(lock, checkpointEvery);
    } catch (IOException e) {
      throw failure(folder.path(), e);
    }
    return resumed;
  }

  /**
   * Repeats a finished run from its stored input, and compares the two.
   *
   * @param out the folder to create; null for a new one beside the first
   */
  public Rerun rerun(RunFolder first, @Nullable Path out, int threads, RunListener listener) {
    SolverDescriptor solver = catalog.descriptor(first.record().solver());
    Options options = placed(solver, Rerun.options(first, solver));
    requireAccepted(solver.id(), first.model(), options, first.path());
    RunRecord old = first.record();
    Path created =
        create(
            out,
            RunPlaces.writableOrHere(first.path().getParent()),
            RunLabel.of(old.variant(), old.caseName(), solver.id()),
            (draft, destination) -> {
              for (String name :
                  List.of(
                      RunFolder.INPUT,
                      RunFolder.STUDY,
                      RunFolder.STARTING_CUTS,
                      StartingCutsFile.STEERING)) {
                if (Files.exists(first.path().resolve(name))) {
                  AtomicFiles.write(
                      draft.resolve(name), copy -> Files.copy(first.path().resolve(name), copy));
                }
              }
              store(
                  draft,
                  new RunRecord(
                      Product.VERSION,
                      Instant.now(),
                      old.study(),
                      relative(
                          destination, first.source().isPresent() ? first.source().get() : null),
                      old.settings(),
                      old.solver(),
                      options.values(),
                      old.seed(),
                      threads,
                      Rerun.scenarios(first),
                      old.inputHash(),
                      old.version(),
                      old.notes(),
                      old.trajectories(),
                      old.currency(),
                      old.caseName(),
                      old.variant()));
            });
    return Rerun.of(
        first, execute(RunFolder.open(created).holding(first.input()), threads, null, listener));
  }

  /**
   * Simulates a run's policy, into a new folder. Throws a CancellationException if cancelled.
   *
   * @param out the folder to create; null for a new one inside the run
   * @param trajectories how many scenarios to write in full; null for the default
   */
  public SimulationFolder simulate(
      RunFolder run,
      Scenarios scenarios,
      @Nullable Path out,
      @Nullable Integer trajectories,
      int threads,
      RunListener listener) {
    String id = run.record().solver();
    requireRoom(run.model(), scenarios.count());
    try (Cluster cluster =
        checkedCluster(id, placed(catalog.descriptor(id), run.options(catalog)))) {
      Simulation simulation =
          new Simulation(run.model(), run.policy(catalog, cluster), scenarios, threads, cluster);
      int written = trajectories == null ? simulation.defaultTrajectories() : trajectories;
      return new SimulationFolder(
          create(
              out,
              RunPlaces.writableOrHere(run.simulationsPlace()),
              Json.name(scenarios.sampling()).replace('_', '-'),
              (draft, destination) ->
                  simulation.write(
                      new SimulationFolder(draft), written, listener.monitor("Simulating"))));
    }
  }

  private static void requireRoom(SystemModel model, long scenarios) {
    Optional<String> refusal =
        Simulator.refusal(model, scenarios, Runtime.getRuntime().maxMemory());
    if (refusal.isPresent()) {
      throw new BadInputException(refusal.get());
    }
  }

  private @Nullable Cluster checkedCluster(String id, Options options) {
    Cluster cluster = catalog.cluster(id, options);
    if (cluster != null) {
      cluster.check();
    }
    return cluster;
  }

  private void requireAccepted(
      String id, SystemModel model, Options options, @Nullable Path source) {
    catalog
        .missingCapabilities(id, model)
        .or(() -> catalog.solver(id).refusal(model, options))
        .ifPresent(
            reason -> {
              throw new BadInputException(
                  Objects.toString(source, ""), "solver " + id + " cannot take this study", reason);
            });
    checkedCluster(id, options);
  }

  private WarmStart warmStart(RunRequest request, SolverDescriptor solver, List<String> notes) {
    Path run = request.warmStart();
    if (run == null) {
      return new WarmStart(List.of(), List.of(), "");
    }
    if (!solver.capabilities().contains(Capability.WARM_START)) {
      throw new BadInputException("Solver " + solver.id() + " takes no starting cuts");
    }
    WarmStart start = WarmStart.of(RunFolder.open(run), catalog, request.input().model());
    notes.add(start.note());
    return start;
  }

  private static long seed(RunRequest request, Options options) {
    Long given = request.seed();
    String own = options.values().getOrDefault(RunRequest.SEED, "");
    return given != null ? given : own.matches("-?\\d{1,18}") ? Long.parseLong(own) : DEFAULT_SEED;
  }

  /** Relative, so that a project can be moved or cloned with its runs. */
  private static @Nullable String relative(Path folder, @Nullable Path source) {
    if (source == null) {
      return null;
    }
    Path absolute = source.toAbsolutePath().normalize();
    boolean near = absolute.getParent() != null && folder.startsWith(absolute.getParent());
    return (near ? folder.relativize(absolute) : absolute)
        .toString()
        .replace(absolute.getFileSystem().getSeparator(), "/");
  }

  static void store(Path folder, RunRecord record) throws IOException {
    Json.store(folder.resolve(RunFolder.RECORD), RunFolder.FORMAT, record);
  }

  private static Path create(
      @Nullable Path out, Path parent, String name, RunPlaces.Filling filling) {
    try {
      return out == null
          ? RunPlaces.createNumbered(parent, name, filling)
          : RunPlaces.create(out, filling);
    } catch (IOException e) {
      throw failure(out == null ? parent : out, e);
    }
  }

  private RunFolder execute(
      RunFolder folder, int threads, @Nullable Duration checkpointEvery, RunListener listener) {
    try (RunLock lock = RunLock.acquire(folder.path())) {
      new Execution(catalog, folder, threads, listener).run(lock, checkpointEvery);
    } catch (IOException e) {
      throw failure(folder.path(), e);
    }
    return folder;
  }

  private static EngineFailure failure(Path folder, IOException cause) {
    if (cause instanceof ClusterException) {
      return new EngineFailure("The cluster failed: " + cause.getMessage(), cause);
    }
    return new EngineFailure(
        String.valueOf(BadInputException.cannotWrite(folder, cause).getMessage()), cause);
  }
}
