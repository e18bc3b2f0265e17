package org.forebay.engine.runs;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.forebay.engine.Json;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.files.BadInputException;
import org.forebay.solver.Iteration;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;

/**
 * A run beside its repetition.
 *
 * @param differences what is not the same bit for bit; empty if everything is
 */
public record Rerun(RunFolder first, RunFolder second, List<String> differences) {
  private static final String PATHS = "paths";

  public boolean identical() {
    return differences.isEmpty();
  }

  /** The stored options, with whatever the clock or the machine decided made explicit. */
  static Options options(RunFolder run, SolverDescriptor solver) {
    RunSummary summary = summary(run);
    Map<String, String> options = new TreeMap<>(run.record().options());
    if (summary.counters().containsKey(PATHS)) {
      options.put(PATHS, String.valueOf(summary.counters().get(PATHS)));
    }
    if (stoppedByClock(summary)
        && (summary.iterations() == 0 || solver.option(Training.ITERATIONS).isEmpty())) {
      throw new BadInputException(
          run.path(), "was stopped at a moment that cannot be repeated. Resume it first");
    }
    // A resumed run may also have been given a limit that it had passed already.
    if (summary.status() != Solution.Status.CONVERGED && summary.iterations() > 0) {
      options.put(Training.ITERATIONS, String.valueOf(summary.iterations()));
    }
    // A slower machine must not stop earlier.
    options.remove(Training.TIME_LIMIT);
    return solver.resolve(solver.declared(options));
  }

  /** As many as were simulated, whatever the default is today. */
  static int scenarios(RunFolder run) {
    SimulationSummary simulation = summary(run).simulation();
    return simulation == null ? 0 : Math.toIntExact(simulation.scenarios());
  }

  static Rerun of(RunFolder first, RunFolder second) {
    Map<String, Function<RunFolder, Object>> parts = new LinkedHashMap<>();
    parts.put("objective", run -> summary(run).objective());
    parts.put("iterations", run -> summary(run).iterations());
    parts.put(
        "objective by iteration",
        run -> run.convergence().stream().map(Iteration::lowerBound).toList());
    if (!stoppedByClock(summary(first))) {
      parts.put("upper bound", run -> Collections.singletonList(summary(run).upperBound()));
    }
    parts.put("simulation", run -> totals(run, first));
    List<String> differences = new ArrayList<>();
    parts.forEach(
        (name, part) -> {
          if (!part.apply(first).equals(part.apply(second))) {
            differences.add(name);
          }
        });
    if (!samePolicy(first, second)) {
      differences.add("policy");
    }
    return new Rerun(first, second, List.copyOf(differences));
  }

  /** Those totals of a run's simulation that the first run has, since an older one has fewer. */
  private static Map<String, String> totals(RunFolder run, RunFolder first) {
    Map<String, String> totals = new TreeMap<>();
    SimulationSummary own = summary(run).simulation();
    SimulationSummary old = summary(first).simulation();
    if (own != null) {
      JsonObject stored = Json.object(old == null ? own : old);
      Json.object(own)
          .asMap()
          .forEach(
              (name, value) -> {
                if (!stored.get(name).isJsonNull()) {
                  totals.put(name, value.toString());
                }
              });
    }
    return totals;
  }

  private static boolean samePolicy(RunFolder first, RunFolder second) {
    if (!first.hasPolicy() || !second.hasPolicy()) {
      return first.hasPolicy() == second.hasPolicy();
    }
    try {
      return Files.mismatch(
              first.path().resolve(RunFolder.POLICY), second.path().resolve(RunFolder.POLICY))
          < 0;
    } catch (IOException e) {
      throw BadInputException.cannotRead(first.path(), e);
    }
  }

  private static boolean stoppedByClock(RunSummary summary) {
    return summary.status() == Solution.Status.TIME_LIMIT
        || summary.status() == Solution.Status.CANCELLED;
  }

  private static RunSummary summary(RunFolder run) {
    return run.summary()
        .orElseThrow(() -> new BadInputException(run.path(), "has not finished. Resume it first"));
  }
}
