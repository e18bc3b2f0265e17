package org.forebay.programs;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;

/**
 * Takes the variables that settle the next state, and those of nonlinear terms, as given, and
 * chooses the others at least cost under the true equations. For one thread.
 */
public final class Completion {
  private final StageModel model;
  private final StateSpace space;
  private final Map<StageProblem, ProgramSolver> solvers = new IdentityHashMap<>();

  /** A completion for the stages of a model. */
  public Completion(StageModel model) {
    this.model = model;
    space = new StateSpace(model);
  }

  /** The operation that keeps those of some values, which meet the equations that hold states. */
  public Operation of(int step, State state, Values random, Values values) {
    ProgramSolver solver =
        solvers.computeIfAbsent(model.stage(step, random), stage -> solver(step, stage));
    solver.give(values);
    solver.set(0, space.position(state).point(), random.toArray());
    solver.solve(step);
    return solver.operation(0);
  }

  private ProgramSolver solver(int step, StageProblem stage) {
    BitSet states = new BitSet();
    stage.carries().forEach(carry -> states.set(carry.variable()));
    BitSet given = (BitSet) states.clone();
    for (Equation equation : stage.equations()) {
      ReducedStage.nonlinearVariables(equation.sum()).forEach(given::set);
      if (ReducedStage.variables(equation.sum()).anyMatch(states::get)) {
        ReducedStage.variables(equation.sum()).forEach(given::set);
      }
    }
    ProgramSolver solver = new ProgramSolver(model, true);
    solver.load(
        new ProgramAssembly(model, space, step, new ReducedStage(stage, space, given::get))
            .build());
    return solver;
  }
}
