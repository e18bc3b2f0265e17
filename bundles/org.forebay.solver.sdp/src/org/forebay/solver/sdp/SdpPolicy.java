package org.forebay.solver.sdp;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.forebay.formulation.Decisions;
import org.forebay.solver.Table;
import org.forebay.solver.problem.State;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.StageModel;

/** The policy that, from any storage, minimises the stage's cost plus the tabulated future. */
final class SdpPolicy<T extends CostTable> implements ModelPolicy {
  private final StageModel model;
  private final StorageGrid grid;
  private final List<List<T>> tables;
  private final Supplier<Planner> planners;

  /** Takes the tables by stage and regime, and then those that follow the last stage. */
  SdpPolicy(StageModel model, StorageGrid grid, Recursion<T> recursion, List<List<T>> tables) {
    this.model = model;
    this.grid = grid;
    this.tables = tables;
    planners = recursion.planners(step -> tables.get(step % model.stages() + 1));
  }

  @Override
  public Operator newOperator() {
    return Decisions.of(model, newPlanner());
  }

  @Override
  public Planner newPlanner() {
    return planners.get();
  }

  @Override
  public void write(OutputStream out) throws IOException {
    PolicyFile.write(grid, tables, out);
  }

  @Override
  public OptionalDouble futureCost(int step, State end) {
    int stages = model.stages();
    if (!model.periodic() && step == stages - 1) {
      return OptionalDouble.of(model.terminal().value(end.storage()));
    }
    List<T> after = tables.get(step % stages + 1);
    return OptionalDouble.of(
        after.get(Math.min(end.regime(), after.size() - 1)).value(end.storage()));
  }

  @Override
  public List<Table> tables() {
    return new PolicyTables<>(model, grid, tables, planners).both();
  }
}
