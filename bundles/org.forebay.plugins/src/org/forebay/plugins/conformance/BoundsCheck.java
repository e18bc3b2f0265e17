package org.forebay.plugins.conformance;

import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.solver.Iteration;
import org.forebay.solver.Solution;
import org.forebay.solver.UpperBound;
import org.forebay.verification.WholeTree;

/** What a solver calls a bound holds against the optimum of the whole tree. */
final class BoundsCheck {
  /** Share of the optimum that is put down to rounding. */
  private static final double TOLERANCE = 1e-6;

  private BoundsCheck() {}

  static void check(Examination trial) throws IOException {
    Examination.Solved solved = trial.solved();
    Solution solution = solved.solution();
    double optimum = WholeTree.optimum(trial.model).cost();
    double slack = TOLERANCE * Math.max(1, Math.abs(optimum));
    if (solution.isLowerBound()) {
      checkLower(solution.objective(), optimum, slack);
      solved.history().forEach(iteration -> checkLower(iteration.lowerBound(), optimum, slack));
    }
    checkUpper(solution.upperBound(), optimum, slack);
    for (Iteration iteration : solved.history()) {
      checkUpper(iteration.upperBound(), optimum, slack);
    }
    if (solved.cost() < optimum - slack) {
      throw new Breach(
          "its policy costs %.9g, less than the optimum %.9g, so it uses inflows that it cannot know yet",
          solved.cost(), optimum);
    }
  }

  private static void checkLower(double bound, double optimum, double slack) {
    if (!(bound <= optimum + slack)) {
      throw new Breach("its lower bound %.9g is above the optimum %.9g", bound, optimum);
    }
  }

  /** A statistical bound may miss by chance, so only the others are held to the optimum. */
  private static void checkUpper(@Nullable UpperBound bound, double optimum, double slack) {
    if (bound != null
        && bound.kind() != UpperBound.Kind.STATISTICAL
        && !(bound.value() >= optimum - slack)) {
      throw new Breach("its upper bound %.9g is below the optimum %.9g", bound.value(), optimum);
    }
  }
}
