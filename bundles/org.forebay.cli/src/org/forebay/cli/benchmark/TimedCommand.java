package org.forebay.cli.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.BaseCommand;
import org.forebay.cli.TextTable;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Options;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.stages.ModelSolver;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the timed benchmarks share: their subject, repeats and report. */
abstract class TimedCommand extends BaseCommand {
  @Mixin BenchmarkSubject subject = new BenchmarkSubject();

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Times to run each trial; the fastest counts (3).")
  @Nullable
  Integer repeats;

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description = "Set an option of the solver.")
  Map<String, String> options = new LinkedHashMap<>();

  /** One of the things to compare. */
  record Entry(String name, int threads, Stopwatch.Work work) {}

  /**
   * A benchmark's result.
   *
   * @param findings the ratios and checks drawn from the trials, by snake_case name
   */
  record Report(String study, Machine machine, List<Trial> trials, Map<String, Object> findings) {}

  /**
   * A training that never stops on its gap.
   *
   * @param fixed options that the benchmark depends on; those that the solver lacks are left out
   */
  Stopwatch.Work training(String solver, SystemModel problem, Map<String, String> fixed) {
    SolverCatalog catalog = SolverCatalog.installed();
    SolverDescriptor descriptor = catalog.descriptor(solver);
    Map<String, String> given =
        new TreeMap<>(descriptor.declared(Map.of("gap", "0", "seed", Long.toString(subject.seed))));
    given.putAll(options);
    given.putAll(descriptor.declared(fixed));
    Options resolved = descriptor.resolve(given);
    Optional<String> refusal = catalog.refusal(solver, problem, given);
    if (refusal.isPresent()) {
      throw new BadInputException(refusal.get());
    }
    ModelSolver method = catalog.solver(solver);
    return context -> method.solve(problem, resolved, context);
  }

  /** Times the entries in turns, so that a change in the machine's load falls on all alike. */
  List<Trial> race(List<Entry> entries, boolean samplesHeap) throws IOException {
    int rounds = BenchmarkSubject.count("--repeats", repeats, 3);
    List<Trial> trials = new ArrayList<>();
    for (int round = 1; round <= rounds; round++) {
      for (int k = 0; k < entries.size(); k++) {
        Entry entry = entries.get(k);
        err().println("Round " + round + " of " + rounds + ": " + entry.name());
        err().flush();
        Trial trial = Stopwatch.time(entry.name(), entry.threads(), samplesHeap, entry.work());
        if (round == 1) {
          trials.add(trial);
        }
        trials.set(k, trial.fasterOf(trials.get(k)));
      }
    }
    return trials;
  }

  void report(
      Problem problem, List<Trial> trials, Map<String, Object> findings, String conclusion) {
    Machine machine = Machine.here();
    result(
        new Report(problem.name(), machine, trials, new TreeMap<>(findings)),
        out -> {
          out.println(problem.name() + " on " + machine);
          TextTable table =
              new TextTable(
                  "Trial",
                  "Seconds",
                  "Iterations",
                  "LPs",
                  "us per LP",
                  "Peak heap (MB)",
                  "Objective");
          for (Trial trial : trials) {
            table.row(
                trial.name(),
                trial.seconds(),
                trial.iterations(),
                trial.lpSolves(),
                trial.microsecondsPerLp(),
                trial.peakHeapMb(),
                trial.objective());
          }
          table.print(out);
          out.println(conclusion);
        });
  }
}
