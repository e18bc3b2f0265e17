package org.forebay.cli.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.forebay.formulation.SystemModel;
import org.forebay.programs.PlayedTree;
import org.forebay.solver.Iteration;
import org.forebay.solver.Solution;
import org.forebay.solver.UpperBound;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.verification.WholeTree;

/** Checks what one run says against the optimum, and against the simulation of its own policy. */
final class Claims {
  /** Shares of the optimum: for a bound on the wrong side of it, and for two costs of a policy. */
  private static final double BOUND_TOLERANCE = 1e-7;

  private static final double COST_TOLERANCE = 1e-6;

  private final List<String> faults = new ArrayList<>();
  private final double optimum;
  private final double size;

  private Claims(WholeTree.Optimum truth) {
    optimum = truth.cost();
    size = truth.size();
  }

  /** A sentence for each kind of claim that is wrong, in a run that was asked for a gap. */
  static List<String> faults(
      SystemModel problem,
      WholeTree.Optimum truth,
      List<Iteration> history,
      Solution solution,
      double gap) {
    Claims claims = new Claims(truth);
    List<Iteration> all = new ArrayList<>(history);
    all.add(
        new Iteration(solution.iterations(), 0, solution.objective(), solution.upperBound(), 0));
    claims.checkBounds(all, solution.isLowerBound());
    UpperBound upper = solution.upperBound();
    if (upper != null && solution.policy() instanceof ModelPolicy policy) {
      claims.checkStatus(solution, upper, gap);
      claims.checkPolicy(solution, upper, PlayedTree.cost(problem, policy));
    }
    return claims.faults;
  }

  /** Finds the faults of the first iteration that has any. */
  private void checkBounds(List<Iteration> history, boolean lowerBounds) {
    double allowed = BOUND_TOLERANCE * size;
    double highest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < history.size() && faults.isEmpty(); k++) {
      Iteration iteration = history.get(k);
      String when = " in iteration " + iteration.number() + "; the optimum is " + optimum;
      if (lowerBounds && !(iteration.lowerBound() <= optimum + allowed)) {
        faults.add("lower bound of " + iteration.lowerBound() + when);
      } else if (lowerBounds && iteration.lowerBound() < highest - allowed) {
        faults.add("lower bound fell from " + highest + " to " + iteration.lowerBound() + when);
      }
      highest = Math.max(highest, iteration.lowerBound());
      UpperBound upper = iteration.upperBound();
      if (upper != null
          && upper.kind() != UpperBound.Kind.STATISTICAL
          && !(upper.value() >= optimum - allowed)) {
        faults.add("upper bound of " + upper.value() + when);
      }
    }
  }

  private void checkStatus(Solution solution, UpperBound upper, double asked) {
    double gap = upper.gap(solution.objective());
    if (solution.status() == Solution.Status.CONVERGED && !(gap <= asked)) {
      faults.add("converged with a gap of " + gap + ", where " + asked + " was asked for");
    }
    if (upper.kind() != UpperBound.Kind.STATISTICAL && gap < -1e-9) {
      faults.add("crossed bounds, " + solution.objective() + " and " + upper.value());
    }
  }

  private void checkPolicy(Solution solution, UpperBound upper, double simulated) {
    double allowed = COST_TOLERANCE * Math.max(size, Math.abs(simulated));
    if (upper.kind() == UpperBound.Kind.EXACT
        && !(Math.abs(upper.value() - simulated) <= allowed)) {
      faults.add("exact cost of " + upper.value() + " for a policy that simulates at " + simulated);
    }
    if (solution.isLowerBound() && !(solution.objective() <= simulated + allowed)) {
      faults.add(
          "lower bound of " + solution.objective() + " above a policy's cost of " + simulated);
    }
  }
}
