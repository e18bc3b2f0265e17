package org.forebay.engine.runs;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cluster.Cluster;
import org.forebay.engine.Json;
import org.forebay.engine.StoredFormat;
import org.forebay.engine.input.ResolvedInput;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.simulation.Statistics;
import org.forebay.engine.simulation.ViolationSummary;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Iteration;
import org.forebay.solver.Options;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.stages.ModelPolicy;

/** A run on disk. Each part is read when it is first asked for. Safe to share between threads. */
public final class RunFolder {
  static final int FORMAT = 1;
  private static final int DEFAULT_TABLE_POINTS = 1001;
  static final String RECORD = "run.json";
  static final String INPUT = "input.json.gz";
  static final String STUDY = "input.study";
  static final String STARTING_CUTS = "starting-cuts.bin";
  static final String CHECKPOINT = "checkpoint.bin";
  static final String CONVERGENCE = "convergence.csv";
  static final String POLICY = "policy.bin";
  static final String TABLES = "policy";
  static final String SIMULATION = "simulation";
  static final String SUMMARY = "summary.json";

  /** How far a run has come. */
  public enum State {
    RUNNING,
    /**
     * It was killed or failed, and can be resumed. Results from before a resume are still there.
     */
    INTERRUPTED,
    /** It has a summary, whose status may be cancelled. */
    FINISHED
  }

  private final Path path;
  private final RunRecord record;
  private @Nullable ResolvedInput input;
  private Optional<Statistics> statistics = Optional.empty();
  private @Nullable ModelPolicy policy;

  RunFolder(Path path, RunRecord record, @Nullable ResolvedInput input) {
    this.path = path;
    this.record = record;
    this.input = input;
  }

  public static boolean isRun(Path folder) {
    return Files.isRegularFile(folder.resolve(RECORD));
  }

  /** A folder that is no run, is damaged or is too new is bad input. */
  public static RunFolder open(Path folder) {
    if (!isRun(folder)) {
      throw new BadInputException(
          folder,
          Files.exists(folder) ? "is not a run folder: it has no " + RECORD : "no such run folder");
    }
    return new RunFolder(
        folder.toAbsolutePath().normalize(),
        Json.load(folder.resolve(RECORD), FORMAT, RunRecord.class),
        null);
  }

  /** This run with its input already in memory. */
  RunFolder holding(ResolvedInput known) {
    return new RunFolder(path, record, known);
  }

  /** The run folders beside a study, newest first. None is opened, so none can fail. */
  public static List<Path> runsOf(Path study) {
    return RunPlaces.children(RunPlaces.runsOf(study)).stream()
        .filter(folder -> isRun(folder) && !folder.getFileName().toString().startsWith("."))
        .sorted(
            Comparator.comparingLong(
                    (Path folder) -> folder.resolve(RECORD).toFile().lastModified())
                .reversed())
        .toList();
  }

  public Path path() {
    return path;
  }

  /** The folder's name, such as sddp-3. */
  public String name() {
    return String.valueOf(path.getFileName());
  }

  public RunRecord record() {
    return record;
  }

  /** The sign or code of its money: the study's, or else $, as its files always have it. */
  public String currency() {
    String named = record.currency();
    return named == null || named.isBlank() ? "$" : named.strip();
  }

  public State state() {
    if (RunLock.isHeld(path)) {
      return State.RUNNING;
    }
    return Files.exists(path.resolve(SUMMARY)) && !new Continuation(this).exists()
        ? State.FINISHED
        : State.INTERRUPTED;
  }

  /** Empty until the run has finished. */
  public Optional<RunSummary> summary() {
    return existing(SUMMARY).map(file -> Json.load(file, FORMAT, RunSummary.class));
  }

  /**
   * The iterations that led to the summary; of a run that is going or has no summary, those up to
   * its last checkpoint.
   */
  public List<Iteration> convergence() {
    Path newer = Convergence.latest(new Continuation(this).path());
    return Files.exists(newer) && (existing(SUMMARY).isEmpty() || RunLock.isHeld(path))
        ? Convergence.read(newer)
        : storedConvergence();
  }

  List<Iteration> storedConvergence() {
    Path file = Convergence.latest(path);
    return Files.exists(file) ? Convergence.read(file) : List.of();
  }

  /** The simulation that followed training; it may not exist. */
  public SimulationFolder simulation() {
    return new SimulationFolder(path.resolve(SIMULATION));
  }

  /**
   * A later simulation by its name or its folder; with null, the one that followed training. An
   * unknown name is bad input.
   */
  public SimulationFolder simulation(@Nullable String name) {
    if (name == null) {
      return simulation();
    }
    return Stream.of(simulationsPlace().resolve(name), Path.of(name))
        .map(SimulationFolder::new)
        .filter(found -> found.exists() && !isRun(found.path()))
        .findFirst()
        .orElseThrow(
            () -> {
              String known =
                  laterSimulations().stream()
                      .map(later -> String.valueOf(later.path().getFileName()))
                      .collect(Collectors.joining(", "));
              return new BadInputException(
                  path, "has no simulation " + name + (known.isEmpty() ? "" : ". It has " + known));
            });
  }

  /** Simulations made later, by name. */
  public List<SimulationFolder> laterSimulations() {
    return RunPlaces.children(simulationsPlace()).stream()
        .filter(folder -> !folder.getFileName().toString().startsWith("."))
        .map(SimulationFolder::new)
        .filter(SimulationFolder::exists)
        .toList();
  }

  Path simulationsPlace() {
    return path.resolve("simulations");
  }

  /** Of the simulation that followed training. */
  public synchronized Optional<Statistics> statistics() {
    if (statistics.isEmpty() && simulation().exists()) {
      statistics = Optional.of(simulation().statistics());
    }
    return statistics;
  }

  /** Of the simulation that followed training. */
  public List<ViolationSummary> violations() {
    return simulation().exists() ? simulation().violations() : List.of();
  }

  public synchronized ResolvedInput input() {
    ResolvedInput read = input;
    if (read == null) {
      read = ResolvedInput.read(path.resolve(INPUT));
      input = read;
    }
    return read;
  }

  public Problem problem() {
    return input().problem();
  }

  public SystemModel model() {
    return input().model();
  }

  /** The study as it was run, in one file with its system. */
  public Optional<Path> studyCopy() {
    return existing(STUDY);
  }

  /** Scenarios on fresh outcomes of the inflow model in the run's copy of its study. */
  public Scenarios outOfSample(long count, long seed) {
    return Scenarios.outOfSample(model(), path.resolve(STUDY), count, seed);
  }

  /** The study's file or folder, if it is still where it was. */
  public Optional<Path> source() {
    String source = record.source();
    return source == null ? Optional.empty() : existing(source).map(Path::normalize);
  }

  /**
   * Whether the study now gives another problem than this run solved, or is gone or invalid. It
   * reads the study, so it takes as long as opening one.
   */
  public boolean inputsChanged() {
    try {
      return record.source() != null
          && source()
              .map(
                  study ->
                      !StudyInput.load(study, record.settings()).hash().equals(record.inputHash()))
              .orElse(true);
    } catch (BadInputException e) {
      return true;
    }
  }

  /** The CSV files of the policy's tables. */
  public List<Path> policyTables() {
    return RunPlaces.children(path.resolve(TABLES)).stream()
        .filter(file -> file.toString().endsWith(".csv"))
        .toList();
  }

  /**
   * The storage points on which to read the future cost as a table: the solver's own, if stated.
   */
  public int tablePoints() {
    String states = record.options().getOrDefault("states", "");
    return states.matches("[1-9]\\d{0,6}") ? Integer.parseInt(states) : DEFAULT_TABLE_POINTS;
  }

  public boolean hasPolicy() {
    return existing(POLICY).isPresent();
  }

  /** Needs the run's solver to be installed. */
  public ModelPolicy policy(SolverCatalog catalog) {
    return policy(catalog, null);
  }

  /** With a cluster, the policy is read afresh and the cluster then holds it. */
  synchronized ModelPolicy policy(SolverCatalog catalog, @Nullable Cluster cluster) {
    ModelPolicy read = policy;
    if (read == null || cluster != null) {
      Path file =
          existing(POLICY)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          path, "has no policy: the run did not get that far. Resume it"));
      try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
        read = catalog.solver(record.solver(), cluster).readPolicy(model(), options(catalog), in);
      } catch (EOFException e) {
        throw StoredFormat.damaged(file, e);
      } catch (IOException e) {
        throw BadInputException.cannotRead(file, e);
      }
      policy = read;
    }
    return read;
  }

  /** The stored options, with defaults for any that the solver has gained since. */
  public Options options(SolverCatalog catalog) {
    SolverDescriptor solver = catalog.descriptor(record.solver());
    return solver.resolve(solver.declared(record.options()));
  }

  private Optional<Path> existing(String name) {
    return Optional.of(path.resolve(name)).filter(Files::exists);
  }
}
