package org.forebay.cli.benchmark;

import org.forebay.cli.BaseCommand;
import org.forebay.cli.TextTable;
import org.forebay.files.BadInputException;
import org.forebay.lp.LpCounts;
import org.forebay.lp.Program;
import org.forebay.lp.RecoveringSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Warm solves of one large stage. */
@Command(
    name = "stage",
    description =
        "Time warm solves of one stage of a generated grid. With --json it also gives the program, for other solvers.")
final class StageCommand extends BaseCommand {
  private static final int MOST_BUSES = 20_000;

  /** Java compiles the kernel in about this time. */
  private static final long WARM_UP_NANOS = 3_000_000_000L;

  @Option(
      names = "--buses",
      paramLabel = "N",
      description = "Buses of the grid (124, for about 1,000 rows).")
  int buses = 124;

  @Option(
      names = "--solves",
      paramLabel = "N",
      description = "Solves, each with other inflows (100).")
  int solves = 100;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the grid and the inflows (1).")
  long seed = 1;

  /** The least mean time of three rounds; the first solve of each is cold, and not counted. */
  record Timing(
      int rows,
      double millisecondsPerSolve,
      double pivotsPerSolve,
      long recoveries,
      double[] objectives,
      GridStage stage) {}

  @Override
  protected int execute() {
    if (buses < 4 || buses > MOST_BUSES || solves < 2 || solves > 100_000) {
      throw new BadInputException(
          "--buses must be from 4 to " + MOST_BUSES + ", and --solves from 2 to 100000.");
    }
    GridStage stage = GridStage.of(buses, solves, seed);
    Program program = stage.program();
    Timing best = round(stage, program);
    for (long began = System.nanoTime(); System.nanoTime() - began < WARM_UP_NANOS; ) {
      round(stage, program);
    }
    for (int repeat = 0; repeat < 3; repeat++) {
      Timing next = round(stage, program);
      best = repeat == 0 || next.millisecondsPerSolve() < best.millisecondsPerSolve() ? next : best;
    }
    TextTable table = new TextTable("Rows", "ms per solve", "Pivots per solve", "Recoveries");
    table.row(best.rows(), best.millisecondsPerSolve(), best.pivotsPerSolve(), best.recoveries());
    result(best, table::print);
    return OK;
  }

  private Timing round(GridStage stage, Program program) {
    RecoveringSolver solver = new RecoveringSolver(true);
    solver.load(program);
    double[] objectives = new double[solves];
    long began = 0;
    for (int s = 0; s < solves; s++) {
      double[] water = stage.water().get(s);
      for (int i = 0; i < water.length; i++) {
        solver.setRightHandSide(i, water[i]);
      }
      objectives[s] = solver.solve() ? solver.objective() : Double.NaN;
      if (s == 0) {
        solver.takeCounts();
        began = System.nanoTime();
      }
    }
    double milliseconds = (System.nanoTime() - began) / 1e6 / (solves - 1);
    LpCounts counts = solver.takeCounts();
    return new Timing(
        program.rows(),
        milliseconds,
        counts.pivots() / (solves - 1.0),
        counts.refactorisations() + counts.coldStarts() + counts.fallbacks(),
        objectives,
        stage);
  }
}
