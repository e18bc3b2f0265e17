package org.forebay.cli.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.TextTable;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Ten times the stages, the outcomes and the iterations, one at a time. */
@Command(
    name = "scaling",
    description =
        "Time ten times the stages, the outcomes and the iterations, with the peak heap of each.")
final class ScalingCommand extends TimedCommand {
  private static final int TIMES = 10;

  @Option(names = "--solver", paramLabel = "ID", description = "The solver (sddp).")
  String solver = "sddp";

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Iterations of the base case (30).")
  @Nullable
  Integer iterations;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (1).")
  @Nullable
  Integer threads;

  @Override
  protected int execute() throws IOException {
    Problem problem = subject.problem("sdp".equals(solver) ? 1 : 20);
    long limit = BenchmarkSubject.count("--iterations", iterations, 30);
    List<Trial> trials =
        race(
            List.of(
                entry("base", problem, limit),
                entry("10 x stages", Enlarged.stages(problem, TIMES), limit),
                entry("10 x outcomes", Enlarged.outcomes(problem, TIMES), limit),
                entry("10 x iterations", problem, TIMES * limit)),
            true);
    Map<String, Object> findings = new TreeMap<>();
    List<String> parts = new ArrayList<>();
    List<String> varied = List.of("stages", "outcomes", "iterations");
    for (int k = 0; k < varied.size(); k++) {
      double ratio = trials.get(k + 1).seconds() / trials.get(0).seconds();
      findings.put(varied.get(k) + "_time_ratio", ratio);
      parts.add(varied.get(k) + " " + TextTable.number(ratio));
    }
    report(
        problem,
        trials,
        findings,
        "Time against the base case, where 10 is linear: " + String.join(", ", parts) + ".");
    return OK;
  }

  private Entry entry(String name, Problem problem, long limit) {
    // Always sampled: walking a small tree whole would be a different method from the others'.
    Map<String, String> fixed = Map.of("iterations", Long.toString(limit), "tree-nodes", "0");
    return new Entry(
        name,
        BenchmarkSubject.count("--threads", threads, 1),
        training(solver, SystemModel.of(problem), fixed));
  }
}
