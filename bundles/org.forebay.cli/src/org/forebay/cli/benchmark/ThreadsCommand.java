package org.forebay.cli.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.TextTable;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Several threads against one. */
@Command(
    name = "threads",
    description =
        "Time a solver on one thread and on several, and check that the results are identical.")
final class ThreadsCommand extends TimedCommand {
  @Option(names = "--solver", paramLabel = "ID", description = "The solver (sddp).")
  String solver = "sddp";

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Iterations of each training (100).")
  @Nullable
  Integer iterations;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to set against one (all processors, at least 2).")
  @Nullable
  Integer threads;

  @Override
  protected int execute() throws IOException {
    SystemModel problem = subject.model("sdp".equals(solver) ? 1 : 20);
    int many =
        BenchmarkSubject.count(
            "--threads", threads, Math.max(2, Runtime.getRuntime().availableProcessors()));
    Stopwatch.Work work =
        training(
            solver,
            problem,
            Map.of(
                "iterations",
                Integer.toString(BenchmarkSubject.count("--iterations", iterations, 100))));
    List<Solution> solutions = new ArrayList<>();
    Stopwatch.Work keeping =
        context -> {
          Solution solution = work.run(context);
          if (solutions.size() < 2) {
            solutions.add(solution);
          }
          return solution;
        };
    List<Trial> trials =
        race(
            List.of(new Entry("1 thread", 1, keeping), new Entry(many + " threads", many, keeping)),
            false);
    boolean identical =
        Fingerprint.of(problem, solutions.get(0)).equals(Fingerprint.of(problem, solutions.get(1)));
    double ratio = trials.get(0).seconds() / trials.get(1).seconds();
    report(
        problem.problem(),
        trials,
        Map.of("speed_ratio", ratio, "identical", identical),
        many
            + " threads are "
            + TextTable.number(ratio)
            + " times as fast. Bounds and policies "
            + (identical ? "are identical." : "DIFFER."));
    return identical ? OK : FAILED;
  }
}
