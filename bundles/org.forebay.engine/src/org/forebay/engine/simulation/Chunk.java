package org.forebay.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import org.forebay.cluster.PolicyReplica;
import org.forebay.cluster.wire.Replica;
import org.forebay.programs.Physics;
import org.forebay.programs.StageResult;
import org.forebay.programs.Violation;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.State;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;

/** Scenarios that one new planner plays in order, on a thread or on an executor. */
record Chunk(List<Scenario> scenarios) implements Replica.Task<List<Course>> {
  @Override
  public List<Course> run(Replica replica, Runnable interrupt) {
    PolicyReplica held = (PolicyReplica) replica;
    return play(held.model(), held.newPlanner(), interrupt);
  }

  /** {@code interrupt} is called at each step, and may throw to end it. */
  List<Course> play(StageModel model, ModelPolicy.Planner planner, Runnable interrupt) {
    Physics physics = new Physics(model);
    List<Course> courses = new ArrayList<>();
    List<CostSplit> splits = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      List<StageResult> steps =
          new ArrayList<>(courses.isEmpty() ? List.of() : sharedStart(courses.getLast(), scenario));
      splits.subList(steps.size(), splits.size()).clear();
      for (int step = steps.size(); step < scenario.steps().size(); step++) {
        interrupt.run();
        State state = step == 0 ? model.initialState() : steps.getLast().end();
        Outcome seen = scenario.steps().get(step);
        Operation operation =
            physics.madeTrue(
                step, state, seen.noise(), planner.plan(step, state, seen.noise(), seen.regime()));
        StageProblem stage = model.stage(step, seen.noise());
        steps.add(Physics.result(stage, state, seen.noise(), seen.regime(), operation));
        splits.add(CostSplit.of(stage, operation.values(), steps.getLast()));
      }
      courses.add(priced(model, scenario, steps, splits));
    }
    return courses;
  }

  /** While two scenarios are alike, so is all that happens in them. */
  private static List<StageResult> sharedStart(Course previous, Scenario scenario) {
    int shared = 0;
    while (shared < scenario.steps().size()
        && scenario.steps().get(shared).equals(previous.scenario().steps().get(shared))) {
      shared++;
    }
    return previous.steps().subList(0, shared);
  }

  private static Course priced(
      StageModel model, Scenario scenario, List<StageResult> steps, List<CostSplit> splits) {
    CostSplit split = CostSplit.ZERO;
    double discount = 1;
    double cost = 0;
    double penalty = 0;
    for (int step = 0; step < steps.size(); step++) {
      cost += discount * steps.get(step).cost();
      for (Violation violation : steps.get(step).violations()) {
        penalty += discount * violation.cost();
      }
      split = split.plus(discount, splits.get(step));
      discount *= model.discount(step);
    }
    double terminal =
        model.periodic() ? 0 : model.terminal().value(steps.getLast().end().storage());
    split = split.plus(discount, CostSplit.from(kind -> kind == CostKind.TERMINAL ? terminal : 0));
    return new Course(scenario, steps, cost + discount * terminal, penalty, split);
  }
}
