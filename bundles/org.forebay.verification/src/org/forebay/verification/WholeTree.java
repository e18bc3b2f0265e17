package org.forebay.verification;

import java.util.Set;
import org.forebay.formulation.ResolvedElement;
import org.forebay.formulation.SystemModel;
import org.forebay.formulation.ViolationPrices;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;

/** The optimum of a small problem, from one program over its whole scenario tree. */
public final class WholeTree {
  private static final double ACCURACY = 2e-9;
  private static final int MOST_ROUNDS = 60;
  private static final Set<String> KNOWN =
      Set.of(
          ("areas hydro thermal links deficit calendar risk renewables batteries markets lines waterways planes"
                  + " hybrid groups stocks draws constraints terms")
              .split(" "));

  /**
   * An optimal cost.
   *
   * @param cost to about 1e-8 of the size
   * @param size the cost's own, or a thousandth of a usual stage if that is more
   */
  public record Optimum(double cost, double size) {}

  private WholeTree() {}

  /** The cost of the {@link #optimum}. */
  public static double solve(Problem problem) {
    return optimum(problem).cost();
  }

  /** The optimum of a problem alone. */
  public static Optimum optimum(Problem problem) {
    return optimum(SystemModel.of(problem));
  }

  /**
   * The optimum of a model, of which it reads the data and the prices of violations, and no stage.
   * Meant for trees of up to some hundred nodes.
   *
   * @throws IllegalArgumentException if the problem is periodic or head-dependent, or an element is
   *     of an unknown kind
   * @throws IllegalStateException if that accuracy cannot be reached
   */
  public static Optimum optimum(SystemModel model) {
    Problem problem = model.problem();
    if (problem.periodic() || problem.headDependent()) {
      throw new IllegalArgumentException(
          "A whole-tree solution needs a finite horizon and constant productivity");
    }
    for (ResolvedElement element : model.elements()) {
      if (!KNOWN.contains(element.kind())) {
        throw new IllegalArgumentException("A whole-tree solution knows no " + element.kind());
      }
    }
    ViolationPrices prices = model.violationPrices();
    Scales own = Scales.of(problem, prices.penalties());
    Scales scales = model.elements().isEmpty() ? own : own.widened(problem, model.elements());
    double money = scales.usualMoney();
    Tangents tangents = new Tangents();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      LinearProgram program = new LinearProgram(money);
      Sum objective =
          new TreeProgram(
                  new TreeNode.Whole(
                      program, model, problem, model.elements(), prices, scales, tangents),
                  model.process())
              .objective;
      double[] solution = program.minimise(objective);
      double lower = objective.value(solution);
      double error = tangents.error(solution);
      double size = Math.max(Math.abs(lower), 1e-3 * money);

      if (error <= ACCURACY * size) {
        return new Optimum(lower + error / 2, size);
      }
      tangents.refine(solution, ACCURACY * size);
    }
    throw new IllegalStateException(
        "The tangents of the whole tree's quadratic costs did not converge");
  }

  /** What errors in a cost are measured against: its own size, unless that is all but zero. */
  public static double size(Problem problem, double cost) {
    return Math.max(Math.abs(cost), 1e-3 * Scales.of(problem, Penalties.of(problem)).usualMoney());
  }
}
