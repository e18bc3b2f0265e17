package org.forebay.engine.runs;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.files.BadInputException;
import org.forebay.solver.Options;

/**
 * What to run, and how.
 *
 * @param solver an id, or empty for the study's
 * @param options these override the study's, and each must be declared by the solver
 * @param out the folder to create; null for the default place
 * @param scenarios to simulate after training: 0 for none, null for the default
 * @param seed of the simulation, and of the solver if it takes one; null for the solver's own
 * @param warmStart a run whose cuts to start from
 * @param checkpointEvery null for the default
 * @param trajectories simulated scenarios to write in full; null for the default
 */
public record RunRequest(
    StudyInput input,
    String solver,
    Map<String, String> options,
    int threads,
    @Nullable Path out,
    @Nullable Integer scenarios,
    @Nullable Long seed,
    @Nullable Path warmStart,
    @Nullable Duration checkpointEvery,
    @Nullable Integer trajectories) {
  private static final String DEFAULT_SOLVER = "sddp";
  static final String SEED = "seed";

  public RunRequest {
    options = Map.copyOf(options);
  }

  /** The study's own solver and options, on all cores. */
  public static RunRequest of(StudyInput input) {
    return new RunRequest(
        input,
        "",
        Map.of(),
        Runtime.getRuntime().availableProcessors(),
        null,
        null,
        null,
        null,
        null,
        null);
  }

  /** The solver asked for, else the study's, else SDDP. */
  public String chosenSolver() {
    return Stream.of(solver, input.solver())
        .filter(id -> !id.isBlank())
        .findFirst()
        .orElse(DEFAULT_SOLVER);
  }

  /** The solver's defaults, then those of the study's options that it declares, then these. */
  public Options resolve(SolverDescriptor descriptor) {
    Map<String, String> given = descriptor.declared(input.options());
    given.keySet().removeAll(options.keySet());
    try {
      descriptor.resolve(given);
    } catch (BadInputException e) {
      throw new BadInputException(Objects.toString(input.source(), ""), e.place(), e.reason());
    }
    given.putAll(options);
    if (seed != null && descriptor.option(SEED).isPresent()) {
      given.put(SEED, String.valueOf(seed));
    }
    return descriptor.resolve(given);
  }

  public RunRequest withSolver(String id) {
    return new RunRequest(
        input,
        id,
        options,
        threads,
        out,
        scenarios,
        seed,
        warmStart,
        checkpointEvery,
        trajectories);
  }

  public RunRequest withOptions(Map<String, String> given) {
    return new RunRequest(
        input,
        solver,
        given,
        threads,
        out,
        scenarios,
        seed,
        warmStart,
        checkpointEvery,
        trajectories);
  }

  public RunRequest withThreads(int count) {
    return new RunRequest(
        input,
        solver,
        options,
        count,
        out,
        scenarios,
        seed,
        warmStart,
        checkpointEvery,
        trajectories);
  }

  public RunRequest withOut(@Nullable Path folder) {
    return new RunRequest(
        input,
        solver,
        options,
        threads,
        folder,
        scenarios,
        seed,
        warmStart,
        checkpointEvery,
        trajectories);
  }

  public RunRequest withScenarios(@Nullable Integer count) {
    return new RunRequest(
        input,
        solver,
        options,
        threads,
        out,
        count,
        seed,
        warmStart,
        checkpointEvery,
        trajectories);
  }

  public RunRequest withWarmStart(@Nullable Path run) {
    return new RunRequest(
        input, solver, options, threads, out, scenarios, seed, run, checkpointEvery, trajectories);
  }

  public RunRequest withCheckpointEvery(@Nullable Duration period) {
    return new RunRequest(
        input, solver, options, threads, out, scenarios, seed, warmStart, period, trajectories);
  }
}
