package org.forebay.cli.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.TextTable;
import org.forebay.formulation.SystemModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** SDDP on the LP kernel against SDDP on ojAlgo. */
@Command(name = "kernel", description = "Time SDDP on the LP kernel and on ojAlgo, on one thread.")
final class KernelCommand extends TimedCommand {
  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Iterations of each training (5).")
  @Nullable
  Integer iterations;

  @Override
  protected int execute() throws IOException {
    SystemModel problem = subject.model(20);
    String limit = Integer.toString(BenchmarkSubject.count("--iterations", iterations, 5));
    List<Trial> trials =
        race(
            List.of(
                new Entry(
                    "kernel",
                    1,
                    training("sddp", problem, Map.of("iterations", limit, "lp", "kernel"))),
                new Entry(
                    "ojAlgo",
                    1,
                    training("sddp", problem, Map.of("iterations", limit, "lp", "ojalgo")))),
            false);
    double ratio = trials.get(1).microsecondsPerLp() / trials.get(0).microsecondsPerLp();
    report(
        problem.problem(),
        trials,
        Map.of("speed_ratio", ratio),
        "For each LP the kernel is "
            + TextTable.number(ratio)
            + " times as fast. The bounds may differ, as ties give other cuts.");
    return OK;
  }
}
