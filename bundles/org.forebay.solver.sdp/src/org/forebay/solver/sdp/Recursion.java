package org.forebay.solver.sdp;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.formulation.SystemModel;
import org.forebay.lp.LpCounts;
import org.forebay.programs.Workers;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.StageModel;

/**
 * One way to step backwards. Each argument called {@code after} holds the tables of the next stage,
 * by regime.
 *
 * @param <T> its form of table
 */
interface Recursion<T extends CostTable> {

  /** The recursion that suits a model. */
  static Recursion<?> of(StageModel model, StorageGrid grid) {
    return SinglePlant.fits(model)
        ? new SinglePlant((SystemModel) model, grid)
        : new WholeSystem(model, grid);
  }

  /** The table that the first sweep starts from, in every regime. */
  T terminal(Workers workers);

  /**
   * The table at the start of a step.
   *
   * @param like a table whose points are to be kept, or null to choose them afresh
   */
  T table(int step, int regime, List<T> after, @Nullable T like, Workers workers);

  /** The cost from the problem's initial state. */
  double initialCost(List<T> after);

  /** A table with a constant added. */
  T raised(T table, double amount);

  /** Makes planners that decide against the tables that follow each step. */
  Supplier<ModelPolicy.Planner> planners(IntFunction<List<T>> after);

  T read(DataInputStream in) throws IOException;

  /** The work of linear programs so far. */
  default LpCounts lpCounts() {
    return LpCounts.ZERO;
  }

  /** Whether, over a finite horizon, no table ever exceeds the true cost. */
  default boolean boundsFromBelow() {
    return false;
  }
}
