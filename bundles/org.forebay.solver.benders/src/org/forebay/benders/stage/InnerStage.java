package org.forebay.benders.stage;

import java.util.Arrays;
import java.util.List;
import org.forebay.lp.Curve;
import org.forebay.lp.ProgramBuilder;
import org.forebay.programs.BranchCosts;
import org.forebay.programs.ProgramSolver;
import org.forebay.programs.StageProgram;
import org.forebay.programs.StateSpace;
import org.forebay.solver.stages.Carry;
import org.forebay.solver.stages.StageProblem;

/**
 * A stage whose future cost is replaced by an inner approximation: the cheapest mix of known points
 * and their upper values. A convex future cost cannot exceed it. A state above or below the mix
 * pays the prices of its {@link Carry}.
 */
public final class InnerStage {
  /**
   * States after a stage, in one regime, with values that the future cost does not exceed there.
   *
   * @param points storages
   * @param values by point
   */
  public record Vertices(List<double[]> points, double[] values) {}

  private final Decomposition model;
  private final int step;
  private final int regime;
  private final StageOutcomes outcomes;

  /** By outcome; under decision-hazard all share one. */
  private final StageProgram[] programs;

  /** A step that is not the last, from one regime, given the vertices of each regime after it. */
  public InnerStage(Decomposition model, int step, int regime, List<Vertices> after) {
    this.model = model;
    this.step = step;
    this.regime = regime;
    outcomes = model.outcomes(step, regime);
    programs = new StageProgram[outcomes.size()];
    if (model.decidesFirst(step, regime)) {
      Arrays.fill(
          programs,
          model
              .assembly(step, model.problem(step, regime, 0))
              .with(
                  (target, costs, first, k) ->
                      addMix(target, costs, first, after.get(outcomes.regime[k])))
              .build(outcomes.probability));
      return;
    }
    int last = -1;
    for (int k : outcomes.tour) {
      StageProblem problem = model.problem(step, regime, k);
      Vertices vertices = after.get(outcomes.regime[k]);
      boolean same =
          last >= 0
              && programs[last].stage() == problem
              && outcomes.regime[last] == outcomes.regime[k];
      programs[k] =
          same
              ? programs[last]
              : model
                  .assembly(step, problem)
                  .with((target, costs, first, branch) -> addMix(target, costs, first, vertices))
                  .build();
      last = k;
    }
  }

  /** Upper values of the step from each of some storages; {@code interrupt} may throw to end it. */
  public double[] values(List<double[]> starts, boolean useKernel, Runnable interrupt) {
    ProgramSolver solver = new ProgramSolver(model.source(), useKernel);
    solver.lp.interruptBy(interrupt);
    solver.load(programs[outcomes.tour[0]]);
    boolean joint = model.decidesFirst(step, regime);
    double[] result = new double[starts.size()];
    double[] costs = new double[outcomes.size()];
    for (int s = 0; s < result.length; s++) {
      interrupt.run();
      for (int k : outcomes.tour) {
        if (programs[k] != solver.program()) {
          solver.change(programs[k]);
        }
        solver.set(joint ? k : 0, starts.get(s), outcomes.noise[k]);
        if (!joint) {
          costs[k] = solve(solver)[0];
        }
      }
      result[s] = model.risk(step).value(outcomes.probability, joint ? solve(solver) : costs);
    }
    return result;
  }

  /** By branch, what the solution itself costs: an upper value, however far from the best it is. */
  private double[] solve(ProgramSolver solver) {
    solver.solveStrictly(step);
    return solver.costs();
  }

  private void addMix(
      ProgramBuilder builder, BranchCosts costs, int firstStorage, Vertices vertices) {
    StateSpace space = model.space();
    double discount = model.source().discount(step);
    double base = Arrays.stream(vertices.values()).min().orElseThrow();
    costs.column(Curve.fixed(0, discount * base), 1);
    int total = builder.row(1);
    int firstRow = builder.rows();
    for (int d = 0; d < space.storages(); d++) {
      int row = builder.row(0);
      double size = model.size(d);
      Carry next = model.problem(step + 1, 0, 0).carries().get(space.state(d));
      builder.set(row, firstStorage + d, 1);
      builder.set(row, costs.column(priced(discount * next.priceOfMore()), size), -1);
      builder.set(row, costs.column(priced(discount * next.priceOfLess()), size), 1);
    }
    for (int v = 0; v < vertices.values().length; v++) {
      int share = costs.column(priced(discount * (vertices.values()[v] - base)), 1);
      builder.set(total, share, 1);
      for (int d = 0; d < space.storages(); d++) {
        builder.set(firstRow + d, share, -vertices.points().get(v)[d]);
      }
    }
  }

  private static Curve priced(double price) {
    return Curve.linear(0, Double.POSITIVE_INFINITY, price);
  }
}
