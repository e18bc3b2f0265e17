package org.forebay.solver.sdp;

import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;

/** Plans the stages of a system against its tables. */
final class SystemPlanner implements ModelPolicy.Planner {
  /** What is decided before the inflow, kept for other inflows from the same state. */
  private record Commitment(int step, State state, Operation operation) {}

  private final StageModel model;
  private final IntFunction<SystemStage> stages;
  private final TableSolver solver;
  private @Nullable Commitment latest;

  SystemPlanner(StageModel model, IntFunction<SystemStage> stages) {
    this.model = model;
    this.stages = stages;
    solver = new TableSolver(model, true);
  }

  @Override
  public Operation plan(int step, State state, Values random, int regime) {
    SystemStage stage = stages.apply(step);
    List<Outcome> actual = List.of(new Outcome(1, random, regime));
    if (model.information() == Information.HAZARD_DECISION) {
      solver.solve(stage, state.storage(), actual, Values.EMPTY);
      return solver.operation();
    }
    Commitment first = latest;
    if (first == null || first.step() != step || !first.state().equals(state)) {
      solver.solve(
          stage, state.storage(), model.process().outcomes(step, state.regime()), Values.EMPTY);
      first = new Commitment(step, state, solver.operation());
      latest = first;
    }
    solver.solve(stage, state.storage(), actual, first.operation().values());
    return new Operation(solver.operation().values(), first.operation().duals());
  }
}
