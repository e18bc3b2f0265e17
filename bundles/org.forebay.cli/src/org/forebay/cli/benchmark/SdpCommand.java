package org.forebay.cli.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.forebay.cli.TextTable;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Solution;
import org.forebay.solver.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** SDP against the textbook loop. */
@Command(
    name = "sdp",
    description = "Time SDP against a plain scalar loop over a grid of decisions, on one thread.")
final class SdpCommand extends TimedCommand {
  /** The reference grid's error is about the square of this times smaller. */
  private static final int FINER = 20;

  private static final int MOST_POINTS = 2000;

  @Option(
      names = "--states",
      paramLabel = "N",
      description = "Storage points, from 2 to 2000 (1000).")
  int states = 1000;

  @Option(
      names = "--decisions",
      paramLabel = "N",
      description = "Turbined flows that the loop tries (1000).")
  int decisions = 1000;

  @Override
  protected int execute() throws IOException {
    if (states < 2 || states > MOST_POINTS || decisions < 2) {
      throw new BadInputException(
          "--states must be from 2 to " + MOST_POINTS + ", and --decisions at least 2.");
    }
    Problem problem = subject.problem(1);
    ScalarLoop loop = new ScalarLoop(problem, states, decisions);
    Stopwatch.Work plain =
        context ->
            new Solution(
                Solution.Status.CONVERGED,
                loop.solve(),
                false,
                null,
                1,
                0,
                null,
                Map.of(),
                List.of());
    int finePoints = finePoints(problem);
    Stopwatch.Work fine =
        training("sdp", SystemModel.of(problem), Map.of("states", Integer.toString(finePoints)));
    double reference = Stopwatch.time("reference", 1, false, fine).objective();
    List<Trial> trials =
        race(
            List.of(
                new Entry(
                    "SDP",
                    1,
                    training(
                        "sdp",
                        SystemModel.of(problem),
                        Map.of("states", Integer.toString(states)))),
                new Entry("plain loop", 1, plain)),
            false);
    double ratio = trials.get(1).seconds() / trials.get(0).seconds();
    double size = reference == 0 ? 1 : Math.abs(reference);
    double error = (trials.get(0).objective() - reference) / size;
    double loopError = (trials.get(1).objective() - reference) / size;
    report(
        problem,
        trials,
        Map.of(
            "speed_ratio",
            ratio,
            "reference",
            reference,
            "sdp_error",
            error,
            "loop_error",
            loopError),
        String.format(
            Locale.ROOT,
            "SDP is %s times as fast. Against SDP on %d points, its relative error is %.1e and the loop's %.1e.",
            TextTable.number(ratio),
            finePoints,
            error,
            loopError));
    return OK;
  }

  /** Fewer where a long horizon leaves SDP no room for so many. */
  private int finePoints(Problem problem) {
    int points = FINER * states;
    while (points > 2 * states
        && SolverCatalog.installed()
            .refusal("sdp", problem, Map.of("states", Integer.toString(points)))
            .isPresent()) {
      points -= states;
    }
    return points;
  }
}
