package org.forebay.solver.sdp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.lp.LpCounts;
import org.forebay.programs.Workers;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StageModel;

/** One run: a backward sweep over the horizon, or sweeps over a cycle until its tables repeat. */
final class Sweeps<T extends CostTable> {
  /** After so many cycles tables keep their points, as moving them would stir up the values. */
  private static final int FREE_CYCLES = 8;

  /** Cycles without a new least error, after which the grid is taken to allow no better. */
  private static final int PATIENCE = 10;

  private final StageModel model;
  private final StorageGrid grid;
  private final Recursion<T> recursion;
  private final Options options;
  private final SolveContext context;
  private final int stages;
  private final List<String> notes = new ArrayList<>();

  /** The last whole sweep: by stage and regime, then the tables that it started from. */
  private List<List<T>> tables = List.of();

  private int sweeps;

  Sweeps(
      StageModel model,
      StorageGrid grid,
      Recursion<T> recursion,
      Options options,
      SolveContext context) {
    this.model = model;
    this.grid = grid;
    this.recursion = recursion;
    this.options = options;
    this.context = context;
    stages = model.stages();
  }

  Solution run() {
    long started = System.nanoTime();
    double seconds = options.number("time-limit");
    BooleanSupplier stop =
        () -> context.cancelled() || seconds > 0 && System.nanoTime() - started > seconds * 1e9;
    try (Workers workers = new Workers(context.threads(), stop)) {
      sweep(List.of(recursion.terminal(workers)), workers);
      return solution(model.periodic() ? repeat(workers) : Solution.Status.CONVERGED);
    } catch (Workers.Cancelled stopped) {
      notes.add(
          sweeps == 0
              ? "SDP works from the last stage to the first, so it has no policy until it finishes."
              : "The cycle's costs had not settled.");
      return solution(context.cancelled() ? Solution.Status.CANCELLED : Solution.Status.TIME_LIMIT);
    }
  }

  private void sweep(List<T> end, Workers workers) {
    List<List<T>> swept = new ArrayList<>(List.of(end));
    String task =
        model.periodic() ? "Backward recursion, cycle " + (sweeps + 1) : "Backward recursion";
    for (int t = stages - 1; t >= 0; t--) {
      // The first stage of a later cycle has no known inflow.
      int step = t == 0 && model.periodic() ? stages : t;
      List<T> byRegime = new ArrayList<>();
      for (int regime = 0;
          regime < (step == 0 ? 1 : model.process().at(step).outcomes().size());
          regime++) {
        @Nullable T like = sweeps >= FREE_CYCLES ? tables.get(t).get(regime) : null;
        byRegime.add(recursion.table(step, regime, swept.get(0), like, workers));
      }
      swept.add(0, byRegime);
      context.progress(task, (double) (stages - t) / stages);
    }
    tables = swept;
    sweeps++;
  }

  /**
   * Value iteration. If a cycle changes the costs by between a and b, the changes still to come sum
   * to between a and b times g / (1 - g), where g is a cycle's discount. Adding the middle of that
   * at once leaves only the tables' shape to converge, which is quick even where g is near 1.
   */
  private Solution.Status repeat(Workers workers) {
    double discount =
        IntStream.range(0, stages).mapToDouble(model::discount).reduce(1, (a, b) -> a * b);
    double best = Double.POSITIVE_INFINITY;
    int bestSweep = 0;
    while (true) {
      Change change = change();
      double error = Math.max(-change.least(), change.most()) / (1 - discount);
      if (error <= options.number("gap") * change.size()) {
        return Solution.Status.CONVERGED;
      }
      if (error < best) {
        best = error;
        bestSweep = sweeps;
      }
      boolean stalled = sweeps >= Math.max(bestSweep, FREE_CYCLES) + PATIENCE;
      if (stalled || sweeps >= options.integer("iterations")) {
        notes.add(
            String.format(
                Locale.ROOT,
                "After %d cycles the costs are settled to within %.2g%%%s.",
                sweeps,
                100 * error / change.size(),
                stalled ? "; more storage points would settle them further" : ""));
        return Solution.Status.ITERATION_LIMIT;
      }
      List<T> end = new ArrayList<>();
      for (T table : tables.get(0)) {
        end.add(
            recursion.raised(
                table, (change.least() + change.most()) / 2 * discount / (1 - discount)));
      }
      sweep(end, workers);
    }
  }

  /** How the last cycle changed the first stage's costs, and the least of those in size. */
  private record Change(double least, double most, double size) {}

  private Change change() {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    List<T> before = tables.get(stages);
    for (int regime = 0; regime < tables.get(0).size(); regime++) {
      for (int point = 0; point < grid.size(); point++) {
        Values storage = grid.storage(grid.above(point));
        double cost = tables.get(0).get(regime).value(storage);
        double change = cost - before.get(Math.min(regime, before.size() - 1)).value(storage);
        least = Math.min(least, change);
        most = Math.max(most, change);
        smallest = Math.min(smallest, Math.abs(cost));
        largest = Math.max(largest, Math.abs(cost));
      }
    }
    return new Change(least, most, Math.max(smallest, 1e-3 * largest));
  }

  private Solution solution(Solution.Status status) {
    boolean solved = sweeps > 0;
    double objective = solved ? recursion.initialCost(tables.get(1)) : Double.NaN;
    LpCounts lp = recursion.lpCounts();
    Map<String, Long> counters = new TreeMap<>();
    counters.put("storage_points", (long) grid.points());
    counters.put("grid_points", (long) grid.size());
    if (lp.solves() > 0) {
      counters.put("recoveries_by_refactorising", lp.refactorisations());
      counters.put("recoveries_by_cold_start", lp.coldStarts());
      counters.put("recoveries_by_ojalgo", lp.fallbacks());
    }
    return new Solution(
        status,
        objective,
        solved && recursion.boundsFromBelow() && !model.periodic(),
        null,
        sweeps,
        lp.solves(),
        solved ? new SdpPolicy<>(model, grid, recursion, tables) : null,
        counters,
        notes);
  }
}
