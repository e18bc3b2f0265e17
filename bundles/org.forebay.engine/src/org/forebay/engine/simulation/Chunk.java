package org.forebay.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import org.forebay.cluster.PolicyReplica;
import org.forebay.cluster.wire.Replica;
import org.forebay.physics.Physics;
import org.forebay.physics.StageResult;
import org.forebay.physics.Violation;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;

/** Scenarios that one new operator plays in order, on a thread or on an executor. */
record Chunk(List<Scenario> scenarios) implements Replica.Task<List<Course>> {

  @Override
  public List<Course> run(Replica replica, Runnable interrupt) {
    PolicyReplica held = (PolicyReplica) replica;
    return play(held.problem(), held.newOperator(), interrupt);
  }

  /** {@code interrupt} is called at each step, and may throw to end it. */
  List<Course> play(Problem problem, Policy.Operator operator, Runnable interrupt) {
    Physics physics = new Physics(problem);
    List<Course> courses = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      List<StageResult> steps =
          new ArrayList<>(courses.isEmpty() ? List.of() : sharedStart(courses.getLast(), scenario));
      for (int step = steps.size(); step < scenario.steps().size(); step++) {
        interrupt.run();
        State state = step == 0 ? problem.initialState() : steps.getLast().end();
        Outcome seen = scenario.steps().get(step);
        steps.add(
            physics.step(
                step,
                state,
                seen.noise(),
                seen.regime(),
                operator.decide(step, state, seen.noise(), seen.regime())));
      }
      courses.add(priced(problem, scenario, steps));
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

  private static Course priced(Problem problem, Scenario scenario, List<StageResult> steps) {
    double discount = 1;
    double cost = 0;
    double penalty = 0;
    for (StageResult result : steps) {
      cost += discount * result.cost();
      for (Violation violation : result.violations()) {
        penalty += discount * violation.cost();
      }
      discount *= problem.discountFactor();
    }
    double terminal =
        problem.periodic() ? 0 : problem.terminal().value(steps.getLast().end().storage());
    return new Course(scenario, steps, cost + discount * terminal, penalty);
  }
}
