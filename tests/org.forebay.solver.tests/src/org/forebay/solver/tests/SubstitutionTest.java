package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forebay.formulation.SystemModel;
import org.forebay.programs.Physics;
import org.forebay.programs.ProgramAssembly;
import org.forebay.programs.ProgramSolver;
import org.forebay.programs.ReducedStage;
import org.forebay.programs.StateSpace;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.Expression;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageProblem;
import org.forebay.verification.Wider;
import org.junit.jupiter.api.Test;

/** A grid whose flows are substituted against the same grid with a row for each bus and loop. */
class SubstitutionTest {
  private static ProgramSolver solved(SystemModel model, ReducedStage stage, Values random) {
    StateSpace space = new StateSpace(model);
    ProgramSolver solver = new ProgramSolver(model, true);
    solver.load(new ProgramAssembly(model, space, 0, stage).build());
    solver.set(0, space.position(model.initialState()).point(), random.toArray());
    solver.solve(0);
    return solver;
  }

  /** The stage with more in one equation's sum. */
  private static StageProblem shifted(StageProblem stage, int equation, double by) {
    List<Equation> equations = new ArrayList<>(stage.equations());
    Expression sum = equations.get(equation).sum();
    equations.set(
        equation,
        new Equation(
            equations.get(equation).name(),
            new Expression(sum.constant() + by, sum.terms(), List.of())));
    return new StageProblem(
        stage.variables(), equations, stage.limits(), stage.carries(), stage.outputs());
  }

  @Test
  void theCostIsTheSameTheFlowsHoldAndThePricesAreSlopes() {
    int smaller = 0;
    for (long seed = 0; seed < 400; seed += 4) {
      SystemModel model = Wider.system(seed);
      if (!Wider.parts(seed).contains(Wider.Part.LINES) || model.endlessGain().isPresent()) {
        continue;
      }
      StateSpace space = new StateSpace(model);
      Values random =
          model
              .process()
              .at(0)
              .inflow(model.process().outcomes(0, 0).getFirst(), model.process().initialLags());
      StageProblem stage = model.stage(0, random);
      ProgramSolver plain = solved(model, new ReducedStage(stage, space), random);
      ProgramSolver substituted =
          solved(model, new ReducedStage.Reducer(space, 1).reduce(stage), random);
      smaller += substituted.program().rows() < plain.program().rows() ? 1 : 0;
      double cost = plain.objective();
      double allowed = 1e-7 * (Math.abs(cost) + model.usualCost());
      assertEquals(cost, substituted.objective(), allowed, "seed " + seed);
      Operation operation = substituted.operation(0);
      assertEquals(
          Optional.empty(),
          Physics.breach(stage, model.initialState(), random, operation, 1e-8),
          "seed " + seed);
      for (int e = 0; e < model.problem().areas().size(); e++) {
        double step = 0.02 * Math.abs(stage.equations().get(e).sum().constant());
        for (double by : new double[] {-step, step}) {
          double other =
              solved(model, new ReducedStage(shifted(stage, e, by), space), random).objective();
          assertTrue(other >= cost - operation.duals().get(e) * by - allowed, "seed " + seed);
        }
      }
    }
    assertTrue(smaller >= 10, smaller + " programs were smaller");
  }
}
