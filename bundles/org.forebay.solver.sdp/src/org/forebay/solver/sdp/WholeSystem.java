package org.forebay.solver.sdp;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.lp.LpCounts;
import org.forebay.programs.Workers;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.StageModel;

/** The recursion for any system of up to three reservoirs: a program at every grid point. */
final class WholeSystem implements Recursion<TangentTable> {
  private static final int CHUNK = 64;

  /** Edge points move inside by this share of an interval, where their slopes are not ambiguous. */
  private static final double INSIDE = 1e-4;

  private final StageModel model;

  private final StorageGrid grid;
  private LpCounts counts = LpCounts.ZERO;

  WholeSystem(StageModel model, StorageGrid grid) {
    this.model = model;
    this.grid = grid;
  }

  /** Zero: the last stage of a finite horizon takes the terminal cost itself, not a table of it. */
  @Override
  public TangentTable terminal(Workers workers) {
    return new TangentTable(grid, new double[grid.size() * (grid.axes() + 1)]);
  }

  @Override
  public TangentTable table(
      int step,
      int regime,
      List<TangentTable> after,
      @Nullable TangentTable like,
      Workers workers) {
    SystemStage stage = new SystemStage(model, grid, step, after);
    List<Outcome> outcomes = model.process().outcomes(step, regime);
    int width = grid.axes() + 1;
    double[] planes = new double[grid.size() * width];
    workers.inChunks(
        grid.size(),
        CHUNK,
        (from, to) -> {
          List<Values> starts = new ArrayList<>();
          for (int point = from; point < to; point++) {
            double[] above = grid.above(point);
            Arrays.setAll(
                above,
                axis ->
                    Math.clamp(
                        above[axis],
                        INSIDE * grid.spacing(axis),
                        grid.range(axis) - INSIDE * grid.spacing(axis)));
            starts.add(grid.storage(above));
          }
          double[][] tangents = tangents(step, stage, outcomes, starts, workers);
          for (int k = 0; k < tangents.length; k++) {
            double[] above = grid.above(starts.get(k));
            for (int axis = 0; axis < above.length; axis++) {
              tangents[k][0] -= tangents[k][axis + 1] * above[axis];
            }
            System.arraycopy(tangents[k], 0, planes, (from + k) * width, width);
          }
        });
    return new TangentTable(grid, planes);
  }

  @Override
  public double initialCost(List<TangentTable> after) {
    SystemStage stage = new SystemStage(model, grid, 0, after);
    try (Workers unstoppable = new Workers(1, () -> false)) {
      return tangents(
          0,
          stage,
          model.process().outcomes(0, 0),
          List.of(model.initialState().storage()),
          unstoppable)[0][0];
    }
  }

  /** For each start: the cost, then its slope along each axis. */
  private double[][] tangents(
      int step, SystemStage stage, List<Outcome> outcomes, List<Values> starts, Workers workers) {
    List<List<Outcome>> groups = Weighing.groups(model.information(), outcomes);
    double[][][] parts = new double[starts.size()][grid.axes() + 1][groups.size()];
    TableSolver solver = new TableSolver(model, false);
    for (int g = 0; g < groups.size(); g++) {
      for (int visit = 0; visit < starts.size(); visit++) {
        workers.check();
        // There and back again, so that each solve starts from a neighbour's.
        int k = g % 2 == 0 ? visit : starts.size() - 1 - visit;
        parts[k][0][g] = solver.solve(stage, starts.get(k), groups.get(g), Values.EMPTY);
        double[] slopes = solver.slopes(stage);
        for (int axis = 0; axis < grid.axes(); axis++) {
          parts[k][axis + 1][g] = slopes[axis];
        }
      }
    }
    count(solver.takeCounts());
    double[] probabilities =
        groups.size() == 1 ? new double[] {1} : Weighing.probabilities(outcomes);
    double[][] tangents = new double[starts.size()][grid.axes() + 1];
    for (int k = 0; k < tangents.length; k++) {
      Values weights = Values.of(model.risk(step).weights(probabilities, parts[k][0]));
      for (int entry = 0; entry <= grid.axes(); entry++) {
        tangents[k][entry] = weights.dot(Values.of(parts[k][entry]));
      }
    }
    return tangents;
  }

  @Override
  public TangentTable raised(TangentTable table, double amount) {
    return table.raised(amount);
  }

  @Override
  public Supplier<ModelPolicy.Planner> planners(IntFunction<List<TangentTable>> after) {
    Map<Integer, SystemStage> stages = new ConcurrentHashMap<>();
    IntFunction<SystemStage> stageAt =
        step ->
            stages.computeIfAbsent(
                step % model.stages(), t -> new SystemStage(model, grid, t, after.apply(t)));
    return () -> new SystemPlanner(model, stageAt);
  }

  @Override
  public TangentTable read(DataInputStream in) throws IOException {
    return new TangentTable(grid, PolicyFile.readNumbers(in));
  }

  @Override
  public synchronized LpCounts lpCounts() {
    return counts;
  }

  private synchronized void count(LpCounts more) {
    counts = counts.plus(more);
  }

  @Override
  public boolean boundsFromBelow() {
    return model.convex();
  }
}
