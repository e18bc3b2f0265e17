package org.forebay.solver.sdp;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.forebay.solver.Policy;
import org.forebay.solver.Table;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;

/** The policy that, from any storage, minimises the stage's cost plus the tabulated future. */
final class SdpPolicy<T extends CostTable> implements Policy {
  private final Problem problem;
  private final Grid grid;
  private final List<List<T>> tables;
  private final Supplier<Operator> operators;

  /** Takes the tables by stage and regime, and then those that follow the last stage. */
  SdpPolicy(Problem problem, Grid grid, Recursion<T> recursion, List<List<T>> tables) {
    this.problem = problem;
    this.grid = grid;
    this.tables = tables;
    operators = recursion.operators(step -> tables.get(step % problem.stages().size() + 1));
  }

  @Override
  public Operator newOperator() {
    return operators.get();
  }

  @Override
  public void write(OutputStream out) throws IOException {
    PolicyFile.write(grid, tables, out);
  }

  @Override
  public OptionalDouble futureCost(int step, State end) {
    int stages = problem.stages().size();
    if (!problem.periodic() && step == stages - 1) {
      return OptionalDouble.of(problem.terminal().value(end.storage()));
    }
    List<T> after = tables.get(step % stages + 1);
    return OptionalDouble.of(
        after.get(Math.min(end.regime(), after.size() - 1)).value(end.storage()));
  }

  @Override
  public List<Table> tables() {
    return new PolicyTables<>(problem, grid, tables, operators).both();
  }
}
