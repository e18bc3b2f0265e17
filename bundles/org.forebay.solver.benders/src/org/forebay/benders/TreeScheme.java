package org.forebay.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.StageOutcomes;
import org.forebay.benders.stage.StageSolver;
import org.forebay.benders.stage.Transition;
import org.forebay.lp.LpCounts;
import org.forebay.programs.Position;
import org.forebay.programs.Workers;
import org.forebay.solver.UpperBound;

/**
 * Iterations on the whole scenario tree; with one scenario, this is DDP. An iteration adds cuts at
 * the states of the last forward pass and then makes a new one, so the exact upper bound is always
 * the cost of the policy as it stands.
 */
final class TreeScheme implements Scheme {
  /** The states before each step, and what the policy does from each. */
  private record Level(List<Position> starts, List<List<Transition>> transitions) {}

  private final Approximation cuts;
  private final Decomposition model;
  private final Settings settings;
  private final Workers workers;
  private final StageSolvers solvers;
  private List<Level> levels = List.of();
  private boolean stalled;

  TreeScheme(Approximation cuts, Settings settings, Workers workers) {
    this.cuts = cuts;
    this.settings = settings;
    this.workers = workers;
    model = cuts.model();
    solvers = new StageSolvers(cuts, settings.useKernel(), workers);
  }

  @Override
  public double iterate(int number, double lowerBefore) {
    List<CutPool> pools = cuts.trained();
    int[] sizes = pools.stream().mapToInt(CutPool::size).toArray();
    try {
      if (Double.isFinite(lowerBefore)) {
        if (levels.isEmpty()) {
          // Resumed: the forward pass is a function of the cuts, and was counted before.
          forward();
          solvers.takeCounts();
        }
        double scale = Math.abs(lowerBefore);
        backward(
            number,
            0.1 * settings.gap() * scale / model.stages() + 1e-14 * (scale + model.costSize()));
      }
      forward();
      return solvers.here().value(0, levels.get(0).starts().get(0)).value();
    } catch (Workers.Late | Workers.Cancelled givenUp) {
      for (int p = 0; p < sizes.length; p++) {
        pools.get(p).truncate(sizes[p]);
      }
      throw givenUp;
    }
  }

  @Override
  public @Nullable UpperBound check(int number, DoublePredicate enough) {
    return levels.isEmpty() ? null : UpperBound.certain(UpperBound.Kind.EXACT, policyCost());
  }

  @Override
  public boolean stalled() {
    return stalled;
  }

  private void forward() {
    List<Level> built = new ArrayList<>();
    List<Position> starts = List.of(model.start());
    for (int step = 0; step < model.stages(); step++) {
      int at = step;
      List<List<Transition>> transitions =
          solveEach(starts, (solver, start) -> solver.expand(at, start));
      built.add(new Level(starts, transitions));
      starts = transitions.stream().flatMap(List::stream).map(Transition::end).toList();
    }
    levels = built;
  }

  /** Adds the cuts that raise the future cost by more than a tolerance. */
  private void backward(int number, double tolerance) {
    double[] doubt = model.storageDoubt();
    stalled = true;
    for (int step = model.stages() - 1; step > 0; step--) {
      int at = step;
      List<Position> starts = levels.get(step).starts();
      List<StageSolver.Value> values =
          solveEach(starts, (solver, start) -> solver.value(at, start));
      List<Transition> arrivals =
          levels.get(step - 1).transitions().stream().flatMap(List::stream).toList();
      for (int node = 0; node < starts.size(); node++) {
        Position start = starts.get(node);
        StageSolver.Value value = values.get(node);
        CutPool pool = cuts.pool(step - 1, start.regime());
        double level = value.value() - tolerance;
        // A steep cut that the forward pass took for rounding must not keep a needed one out.
        boolean hidden =
            level > arrivals.get(node).future() && level > pool.leastHeight(start.point(), doubt);
        if (hidden || level > pool.height(start.point())) {
          stalled = false;
          pool.keep(
              pool.coordinates()
                  .cut(step - 1, start.regime(), value.value(), value.slopes(), start.point()),
              number - 1);
        }
      }
    }
  }

  private <T> List<T> solveEach(List<Position> starts, BiFunction<StageSolver, Position, T> solve) {
    return workers.map(
        starts.size(),
        node -> {
          workers.check();
          return solve.apply(solvers.here(), starts.get(node));
        });
  }

  /** The policy's cost under the nested risk measure, folded from the leaves. */
  private double policyCost() {
    double[] after = new double[0];
    for (int step = model.stages() - 1; step >= 0; step--) {
      double[] children = after;
      after = new double[levels.get(step).starts().size()];
      for (int node = 0, next = 0; node < after.length; node++) {
        int first = next;
        after[node] = value(step, node, k -> children.length == 0 ? 0 : children[first + k]);
        next += levels.get(step).transitions().get(node).size();
      }
    }
    return after[0];
  }

  private double value(int step, int node, IntToDoubleFunction future) {
    List<Transition> transitions = levels.get(step).transitions().get(node);
    double[] costs = new double[transitions.size()];
    Arrays.setAll(
        costs,
        k -> transitions.get(k).cost() + model.source().discount(step) * future.applyAsDouble(k));
    StageOutcomes outcomes = model.outcomes(step, levels.get(step).starts().get(node).regime());
    return model.risk(step).value(outcomes.probabilities(), costs);
  }

  @Override
  public @Nullable UpperBound finalBound(int iterations) {
    return null;
  }

  @Override
  public LpCounts takeCounts() {
    return solvers.takeCounts();
  }
}
