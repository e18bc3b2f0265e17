package org.forebay.engine.solvers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cluster.Cluster;
import org.forebay.cluster.ClusterSolver;
import org.forebay.files.BadInputException;
import org.forebay.formulation.GeneralSolver;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Options;
import org.forebay.solver.Solver;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.stages.ModelSolver;

/** The solvers that can be chosen. A solver's classes are loaded only when it is asked for. */
public final class SolverCatalog {
  private final Map<String, Entry> entries;
  private final List<String> faults;
  private final boolean installed;

  record Entry(SolverDescriptor descriptor, Supplier<ModelSolver> service) {}

  SolverCatalog(Map<String, Entry> entries, List<String> faults, boolean installed) {
    this.installed = installed;
    this.entries = new TreeMap<>(entries);
    this.faults = List.copyOf(faults);
  }

  /** The solvers of the running product, as they are now. Needs OSGi. */
  public static SolverCatalog installed() {
    return InstalledSolvers.read();
  }

  /** One solver, for use on a plain class path. */
  public static SolverCatalog of(SolverDescriptor descriptor, Solver solver) {
    return new SolverCatalog(Map.of(), List.of(), false).with(descriptor, solver);
  }

  /** This catalogue with one more solver. */
  public SolverCatalog with(SolverDescriptor descriptor, Solver solver) {
    return withModelSolver(descriptor, general(descriptor, solver));
  }

  /** This catalogue with one more solver, which reads the stage model. */
  public SolverCatalog withModelSolver(SolverDescriptor descriptor, ModelSolver solver) {
    Map<String, Entry> more = new TreeMap<>(entries);
    more.put(descriptor.id(), new Entry(descriptor, () -> solver));
    return new SolverCatalog(more, faults, installed);
  }

  static ModelSolver general(SolverDescriptor descriptor, Solver solver) {
    return solver instanceof ModelSolver both
        ? both
        : new ProblemSolver(new Guard(descriptor), solver);
  }

  /** Whether a solver reads a {@link Problem} and decides flows, and not the stage model. */
  public boolean readsProblems(String id) {
    return unguarded(id) instanceof ProblemSolver;
  }

  /** Whether this came from the running product, so that OSGi is there. */
  public boolean isInstalled() {
    return installed;
  }

  /** Sorted by id. */
  public List<SolverDescriptor> descriptors() {
    return entries.values().stream().map(Entry::descriptor).toList();
  }

  /** A sentence for each plug-in that does not resolve or whose declaration is wrong. */
  public List<String> faults() {
    return faults;
  }

  public Optional<SolverDescriptor> find(String id) {
    return descriptors().stream().filter(descriptor -> descriptor.id().equals(id)).findFirst();
  }

  /** An unknown id is bad input. */
  public SolverDescriptor descriptor(String id) {
    return entry(id).descriptor();
  }

  /** The solver, behind a guard that turns its faults into a {@link SolverFailure}. */
  public GeneralSolver solver(String id) {
    return solver(id, null);
  }

  /** The same, working on the cluster that {@link #cluster} gave. */
  public GeneralSolver solver(String id, @Nullable Cluster cluster) {
    ModelSolver solver = unguarded(id);
    return new GuardedSolver(
        new Guard(descriptor(id)),
        cluster != null && solver instanceof ClusterSolver able ? able.on(cluster) : solver);
  }

  /** The cluster that the options name, if the solver can use one; else null. */
  public @Nullable Cluster cluster(String id, Options options) {
    return unguarded(id) instanceof ClusterSolver ? Cluster.of(options) : null;
  }

  /** The options to store with a new run, so that any machine takes it on in the same way. */
  public Options settled(String id, Options options) {
    return unguarded(id) instanceof ClusterSolver able ? able.settled(options) : options;
  }

  private ModelSolver unguarded(String id) {
    return new Guard(descriptor(id)).get("could not be loaded", entry(id).service());
  }

  /**
   * What the model needs that the solver does not declare, as a sentence. A stage model shows no
   * load blocks, so those are asked only of a solver that reads problems.
   */
  public Optional<String> missingCapabilities(String id, SystemModel model) {
    return descriptor(id)
        .missingCapabilities(
            model.problem(),
            capability -> capability != Capability.LOAD_BLOCKS || readsProblems(id));
  }

  /** Why the solver cannot take the problem with these options; never throws. */
  public Optional<String> refusal(String id, Problem problem, Map<String, String> options) {
    return refusal(id, SystemModel.of(problem), options);
  }

  /** The same for a whole model. */
  public Optional<String> refusal(String id, SystemModel model, Map<String, String> options) {
    try {
      SolverDescriptor descriptor = descriptor(id);
      return missingCapabilities(id, model)
          .or(
              () -> {
                Options resolved = descriptor.resolve(descriptor.declared(options));
                return solver(id, cluster(id, resolved)).refusal(model, resolved);
              });
    } catch (BadInputException | SolverFailure e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private Entry entry(String id) {
    Entry entry = entries.get(id);
    if (entry == null) {
      String ids = entries.isEmpty() ? "none" : String.join(", ", entries.keySet());
      throw new BadInputException(
          "No solver \""
              + id
              + "\" is installed. Installed: "
              + ids
              + faults.stream().map(fault -> "\n" + fault).collect(Collectors.joining()));
    }
    return entry;
  }
}
