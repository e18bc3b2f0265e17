package org.forebay.cli.commands;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves a study and simulates the policy. */
public final class RunCommand extends WorkCommand {
  @Mixin StudyArguments study = new StudyArguments();

  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "sdp, ddp, sddp or an installed one (default: the study's, else sddp).")
  String solver = "";

  @Mixin SolverFlags flags = new SolverFlags();

  @Option(
      names = "--scenarios",
      paramLabel = "N",
      description =
          "Scenarios to simulate after training; 0 for none (default: sized to the system).")
  @Nullable
  Integer scenarios;

  @Option(
      names = "--trajectories",
      paramLabel = "N",
      description = "Simulated scenarios to write in full (default: about 100,000 rows).")
  @Nullable
  Integer trajectories;

  @Option(
      names = "--warm-start",
      paramLabel = "RUN",
      description = "Start from those cuts of a run that hold for this study.")
  @Nullable
  Path warmStart;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "SECONDS",
      description = "Time between checkpoints (default: 10, or more if they are slow).")
  @Nullable
  Double checkpointEvery;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The run folder to create (default: runs/STUDY/SOLVER-N beside the study).")
  @Nullable
  Path folder;

  @Override
  protected int execute() {
    Limits.atLeast("--scenarios", scenarios, 0);
    Limits.atLeast("--trajectories", trajectories, 0);
    if (trajectories instanceof Integer some && some > 0 && Objects.equals(scenarios, 0)) {
      throw new BadInputException(
          "--trajectories needs a simulation, and --scenarios 0 asks for none");
    }
    SolverCatalog catalog = SolverCatalog.installed();
    RunRequest request =
        new RunRequest(
            study.load(),
            solver,
            Map.of(),
            threads(),
            folder,
            scenarios,
            flags.seed,
            warmStart,
            Limits.checkpointPeriod(checkpointEvery),
            trajectories);
    Map<String, String> options = flags.optionsOf(catalog.descriptor(request.chosenSolver()));
    return report(new Runner(catalog).run(request.withOptions(options), progress()));
  }
}
