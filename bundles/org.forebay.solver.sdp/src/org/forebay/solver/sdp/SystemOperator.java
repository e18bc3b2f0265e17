package org.forebay.solver.sdp;

import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.solver.Decision;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/** Decides the stages of a system against its tables. */
final class SystemOperator implements Policy.Operator {

  /** Turbined flows set before the inflow, kept for other inflows from the same state. */
  private record Plan(int step, State state, Decision decision) {}

  private final Problem problem;
  private final IntFunction<SystemStage> stages;
  private final StageSolver solver = new StageSolver();
  private @Nullable Plan latest;

  SystemOperator(Problem problem, IntFunction<SystemStage> stages) {
    this.problem = problem;
    this.stages = stages;
  }

  @Override
  public Decision decide(int step, State state, Values inflow, int regime) {
    SystemStage stage = stages.apply(step);
    List<Outcome> actual = List.of(new Outcome(1, inflow, regime));
    if (problem.information() == Information.HAZARD_DECISION) {
      return solver
          .solve(stage, StageProgram.Purpose.DECISION, state.storage(), actual, Values.EMPTY)
          .decision();
    }
    Plan plan = latest;
    if (plan == null || plan.step() != step || !plan.state().equals(state)) {
      List<Outcome> foreseen = problem.inflows().outcomes(step, state.regime());
      plan =
          new Plan(
              step,
              state,
              solver
                  .solve(
                      stage, StageProgram.Purpose.DECISION, state.storage(), foreseen, Values.EMPTY)
                  .decision());
      latest = plan;
    }
    Decision planned = plan.decision();
    Values spilled =
        solver
            .solve(stage, StageProgram.Purpose.SPILL, state.storage(), actual, planned.turbined())
            .spilled();
    return new Decision(planned.turbined(), spilled, planned.waterValue(), planned.marginalCost());
  }
}
