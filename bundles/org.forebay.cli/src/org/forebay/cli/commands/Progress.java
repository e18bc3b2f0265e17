package org.forebay.cli.commands;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.forebay.cli.TextTable;
import org.forebay.cluster.Cluster;
import org.forebay.engine.Json;
import org.forebay.engine.StageSpan;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.formulation.Kinds;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Iteration;
import org.forebay.solver.UpperBound;
import org.forebay.solver.problem.Problem;

/** A table of iterations that thins out as it grows, and a line now and then for other work. */
final class Progress implements RunListener {
  private static final String ROW = "%11s %10s %20s %32s %10s%n";
  private static final int FIRST_ROWS = 10;
  private static final double LEAST_ADVANCE = 0.05;
  private static final long QUIET_NANOS = Duration.ofSeconds(5).toNanos();

  /** The kinds of element that a study's size names, each with its words for one and for many. */
  private static final List<List<String>> FURTHER =
      List.of(
          List.of(Kinds.RENEWABLES, "renewable plant", "renewable plants"),
          List.of(Kinds.BATTERIES, "battery", "batteries"),
          List.of(Kinds.MARKETS, "market", "markets"),
          List.of(Kinds.WATERWAYS, "waterway", "waterways"),
          List.of(Kinds.LINES, "line", "lines"),
          List.of(Kinds.STOCKS, "stock", "stocks"),
          List.of(Kinds.CONSTRAINTS, "constraint", "constraints"));

  private final PrintWriter out;
  private final BooleanSupplier interrupted;
  private long lastPrinted = System.nanoTime();
  private boolean headed;
  private boolean everyRound = true;

  /** The work that was last shown since an iteration, if any, and its share done. */
  private String lastTask = "";

  private double lastDone;

  Progress(PrintWriter out, BooleanSupplier interrupted) {
    this.out = out;
    this.interrupted = interrupted;
  }

  /** For many runs in a row: an iteration is shown only after a silence. */
  Progress withoutIterations() {
    everyRound = false;
    return this;
  }

  @Override
  public synchronized void started(RunFolder folder) {
    out.println(
        folder.record().study()
            + ": "
            + size(folder.model())
            + "; solver "
            + folder.record().solver());
    String master = folder.record().options().getOrDefault(Cluster.OPTION, "");
    if (Cluster.isNamed(master)) {
      out.println("On the Spark cluster " + master + "; its executors take some seconds to start.");
    }
    out.flush();
    headed = false;
  }

  static String size(SystemModel model) {
    Problem problem = model.problem();
    StringBuilder others = new StringBuilder();
    for (List<String> words : FURTHER) {
      long number =
          model.elements().stream()
              .filter(element -> element.kind().equals(words.getFirst()))
              .count();
      if (number > 0) {
        others.append(", " + TextTable.number(number) + " " + words.get(number == 1 ? 1 : 2));
      }
    }
    int drawn = model.elements().stream().mapToInt(element -> element.drawn().size()).sum();
    if (drawn > 0) {
      others.append(", " + count(drawn, "uncertain value") + " besides inflows");
    }
    if (model.detailedStages() < model.stages()) {
      others.append(
          ", "
              + count(model.groups().stream().distinct().count(), "energy reservoir")
              + " from stage "
              + (model.detailedStages() + 1));
    }
    double scenarios = model.process().scenarios(problem.stages().size());
    String paths =
        scenarios < 1e6
            ? count((long) scenarios, "scenario")
            : Double.isFinite(scenarios)
                ? String.format(Locale.ROOT, "%.1e scenarios", scenarios)
                : "over 1e308 scenarios";
    return "%s from %s%s, %s, %s, %s"
        .formatted(
            count(model.stages(), model.timeline().isMonthly() ? "stage" : StageSpan.noun(model)),
            model.timeline().isMonthly() ? problem.month(0) : model.date(0),
            problem.periodic() ? " (repeating)" : "",
            count(problem.hydro().size(), "hydro plant"),
            count(problem.stage(0).thermal().size(), "thermal plant") + others,
            paths + (problem.periodic() ? " a cycle" : ""));
  }

  static String count(long number, String noun) {
    return TextTable.number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  @Override
  public synchronized void iteration(Iteration iteration) {
    int number = iteration.number();
    int stride = (int) Math.pow(10, Math.floor(Math.log10(Math.max(number, FIRST_ROWS))));
    boolean round =
        everyRound && (number <= FIRST_ROWS || number % stride == 0 || !lastTask.isEmpty());
    lastTask = "";
    if (!round && System.nanoTime() - lastPrinted < QUIET_NANOS) {
      return;
    }
    if (!headed) {
      out.println();
      out.printf(ROW, "Iteration", "Seconds", "Objective", "Upper bound", "Gap");
      headed = true;
    }
    UpperBound upper = iteration.upperBound();
    out.printf(
        ROW,
        number,
        String.format(Locale.ROOT, "%.2f", iteration.seconds()),
        TextTable.number(iteration.lowerBound()),
        upper == null ? "-" : TextTable.number(upper.value()) + " " + Json.name(upper.kind()),
        upper == null ? "-" : TextTable.percent(upper.gap(iteration.lowerBound())));
    printed();
  }

  @Override
  public synchronized void progress(String task, double done) {
    boolean news = !task.equals(lastTask) || Math.abs(done - lastDone) >= LEAST_ADVANCE;
    if (news && System.nanoTime() - lastPrinted >= QUIET_NANOS) {
      out.printf(Locale.ROOT, "  %s: %.0f%%%n", task, 100 * done);
      lastTask = task;
      lastDone = done;
      printed();
    }
  }

  private void printed() {
    out.flush();
    lastPrinted = System.nanoTime();
  }

  @Override
  public boolean cancelled() {
    return interrupted.getAsBoolean();
  }
}
