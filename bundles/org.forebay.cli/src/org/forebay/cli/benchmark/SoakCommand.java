package org.forebay.cli.benchmark;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.BaseCommand;
import org.forebay.cli.TextTable;
import org.forebay.engine.solvers.SolverCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Many generated systems against their whole-tree solutions. */
@Command(
    name = "soak",
    description =
        "Solve generated systems and check every bound against the whole-tree solution. Exits 1 on"
            + " a fault.")
final class SoakCommand extends BaseCommand {
  @Option(names = "--systems", paramLabel = "N", description = "Systems to generate (2000).")
  @Nullable
  Integer systems;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the first; the others follow it (1).")
  long seed = 1;

  @Option(
      names = "--solver",
      split = ",",
      paramLabel = "ID",
      description = "Solvers to check (sddp, ddp, sdp).")
  List<String> solvers = new ArrayList<>();

  @Option(
      names = "--wider",
      description = "Mix in weeks, rivers, the grid, markets, stocks, constraints and chance.")
  boolean wider;

  /**
   * One solver's record.
   *
   * @param stoppedShort runs on the whole tree that say that they did not reach the gap
   * @param worstError of a converged objective, as a share of the optimum; null if it has none
   * @param recoveries solves that needed a fresh inverse, a cold start or ojAlgo
   */
  record Score(
      String solver,
      long systems,
      long faulty,
      long stoppedShort,
      @Nullable Double worstError,
      long recoveries) {}

  record Report(
      int systems,
      double seconds,
      Machine machine,
      List<Score> solvers,
      List<String> faults,
      List<Long> stoppedShort,
      List<Long> unsolved) {}

  @Override
  protected int execute() {
    int wanted = BenchmarkSubject.count("--systems", systems, 2000);
    List<String> ids = solvers.isEmpty() ? List.of("sddp", "ddp", "sdp") : solvers;
    Soak soak = new Soak(SolverCatalog.installed(), ids);
    BooleanSupplier interrupted = interruption();
    long started = System.nanoTime();
    List<Soak.Run> runs = new ArrayList<>();
    List<Long> unsolved = new ArrayList<>();
    int done = 0;
    while (done < wanted && !interrupted.getAsBoolean()) {
      try {
        runs.addAll(wider ? soak.checkWider(seed + done) : soak.check(seed + done));
      } catch (IllegalStateException noOptimum) {
        unsolved.add(seed + done);
      }
      if (++done % 100 == 0) {
        err().println(done + " of " + wanted + " systems");
        err().flush();
      }
    }
    List<String> faults = new ArrayList<>();
    for (Soak.Run run : runs) {
      String name =
          "Seed " + run.seed() + ", " + run.solver() + (run.sampled() ? ", sampled: " : ": ");
      run.faults().forEach(fault -> faults.add(name + fault));
    }
    List<Score> scores = new ArrayList<>();
    ids.forEach(id -> scores.add(score(id, runs)));
    Report report =
        new Report(
            done,
            (System.nanoTime() - started) / 1e9,
            Machine.here(),
            scores,
            faults,
            runs.stream().filter(Soak.Run::stoppedShort).map(Soak.Run::seed).distinct().toList(),
            unsolved);
    result(report, out -> print(report, out));
    return faults.isEmpty() ? OK : FAILED;
  }

  private static Score score(String solver, List<Soak.Run> runs) {
    Set<Long> systems = new TreeSet<>();
    Set<Long> faulty = new TreeSet<>();
    long stoppedShort = 0;
    long recoveries = 0;
    double worst = -1;
    for (Soak.Run run : runs) {
      if (run.solver().equals(solver)) {
        systems.add(run.seed());
        if (!run.faults().isEmpty()) {
          faulty.add(run.seed());
        }
        stoppedShort += run.stoppedShort() ? 1 : 0;
        worst = run.error() > worst ? run.error() : worst;
        for (var counter : run.counters().entrySet()) {
          recoveries += counter.getKey().startsWith("recoveries") ? counter.getValue() : 0;
        }
      }
    }
    return new Score(
        solver,
        systems.size(),
        faulty.size(),
        stoppedShort,
        worst < 0 ? null : Double.valueOf(worst),
        recoveries);
  }

  private static void print(Report report, PrintWriter out) {
    out.println(
        report.systems()
            + " systems in "
            + TextTable.number(report.seconds())
            + " s on "
            + report.machine());
    TextTable table =
        new TextTable(
            "Solver", "Systems", "With faults", "Short of the gap", "Worst error", "LP recoveries");
    for (Score score : report.solvers()) {
      Double worst = score.worstError();
      table.row(
          score.solver(),
          score.systems(),
          score.faulty(),
          score.stoppedShort(),
          worst == null ? null : String.format(Locale.ROOT, "%.1e", worst),
          score.recoveries());
    }
    table.print(out);
    report.faults().forEach(out::println);
    if (!report.stoppedShort().isEmpty()) {
      out.println("Seeds that stopped short of the gap, and said so: " + report.stoppedShort());
    }
    if (!report.unsolved().isEmpty()) {
      out.println("Seeds left out, as the whole tree could not be solved: " + report.unsolved());
    }
    if (report.faults().isEmpty()) {
      out.println("No wrong bound or status, and no crash.");
    }
  }
}
