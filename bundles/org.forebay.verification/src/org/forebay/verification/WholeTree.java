package org.forebay.verification;

import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;

/** The optimum of a small problem, from one program over its whole scenario tree. */
public final class WholeTree {
  private static final double ACCURACY = 2e-9;
  private static final int MOST_ROUNDS = 60;

  private WholeTree() {}

  /**
   * The optimal cost, to about 1e-8 of its size. Meant for trees of up to some hundred nodes.
   *
   * @throws IllegalArgumentException if the problem is periodic or head-dependent
   * @throws IllegalStateException if ojAlgo cannot reach that accuracy
   */
  public static double solve(Problem problem) {
    if (problem.periodic() || problem.headDependent()) {
      throw new IllegalArgumentException(
          "A whole-tree solution needs a finite horizon and constant productivity");
    }
    Penalties penalties = Penalties.of(problem);
    Scales scales = Scales.of(problem, penalties);
    Tangents tangents = new Tangents();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      TreeProgram program = new TreeProgram(problem, penalties, scales, tangents);
      double[] solution = program.solve();
      double lower = program.objective.value(solution);
      double error = tangents.error(solution);
      double allowed = ACCURACY * size(scales, lower);
      if (error <= allowed) {
        return lower + error / 2;
      }
      tangents.refine(solution, allowed);
    }
    throw new IllegalStateException(
        "The tangents of the whole tree's quadratic costs did not converge");
  }

  /** What errors in a cost are measured against: its own size, unless that is all but zero. */
  public static double size(Problem problem, double cost) {
    return size(Scales.of(problem, Penalties.of(problem)), cost);
  }

  private static double size(Scales scales, double cost) {
    return Math.max(Math.abs(cost), 1e-3 * scales.money());
  }
}
