package org.forebay.cli.benchmark;

import org.eclipse.jdt.annotation.Nullable;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.UpperBound;

/**
 * What must not depend on the number of threads.
 *
 * @param policyHash of every cut, and of each stage's future cost at the initial state
 */
public record Fingerprint(
    double objective, @Nullable UpperBound upperBound, int iterations, long policyHash) {

  /** The fingerprint of a problem's solution. */
  public static Fingerprint of(SystemModel problem, Solution solution) {
    Policy policy = solution.policy();
    long hash = 0;
    for (int step = 0; policy != null && step < problem.stages(); step++) {
      hash = 31 * hash + policy.cuts(step).hashCode();
      hash = 31 * hash + policy.futureCost(step, problem.initialState()).hashCode();
    }
    return new Fingerprint(
        solution.objective(), solution.upperBound(), solution.iterations(), hash);
  }
}
