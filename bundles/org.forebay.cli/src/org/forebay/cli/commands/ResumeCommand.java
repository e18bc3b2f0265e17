package org.forebay.cli.commands;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.solvers.SolverCatalog;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Takes a run on from its last checkpoint. */
public final class ResumeCommand extends WorkCommand {
  @Parameters(
      paramLabel = "RUN",
      description = "A run that was cancelled, killed or stopped at a limit.")
  Path run = Path.of("");

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "A new limit on the iterations, counted from the run's start.")
  @Nullable
  String iterations;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "A new limit on the training time, counted likewise.")
  @Nullable
  String timeLimit;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "SECONDS",
      description = "Time between checkpoints.")
  @Nullable
  Double checkpointEvery;

  @Option(
      names = "--cluster",
      paramLabel = "MASTER_URL",
      description =
          "Go on with this Spark master, or on threads if it is none (default: as before).")
  @Nullable
  String cluster;

  @Override
  protected int execute() {
    Map<String, String> limits = new TreeMap<>();
    SolverFlags.put(limits, "iterations", iterations);
    SolverFlags.put(limits, "time-limit", timeLimit);
    RunFolder folder = RunFolder.open(run);
    RunFolder resumed =
        new Runner(SolverCatalog.installed())
            .onCluster(cluster)
            .resume(
                folder, limits, threads(), Limits.checkpointPeriod(checkpointEvery), progress());
    if (resumed == folder) {
      err()
          .println(
              "The run had already ended, and is left as it was. One that stopped at a limit goes on with a higher --iterations or --time-limit.");
    }
    return report(resumed);
  }
}
