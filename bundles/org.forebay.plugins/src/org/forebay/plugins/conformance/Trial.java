package org.forebay.plugins.conformance;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.solver.Iteration;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.Solver;
import org.forebay.solver.problem.Problem;

/** A solver on one system. The checks share its first solution. */
final class Trial {
  /** A finished solve, what it reported on the way, and its policy on the whole tree. */
  record Solved(Solution solution, Policy policy, List<Iteration> history, TreeWalk walk) {}

  final Solver solver;
  final Problem problem;
  final Options options;
  private volatile @Nullable Solved first;

  Trial(Solver solver, Problem problem, Options options) {
    this.solver = solver;
    this.problem = problem;
    this.options = options;
  }

  Solved solved() throws IOException {
    Solved known = first;
    if (known == null) {
      known = solve(1);
      first = known;
    }
    return known;
  }

  Solved solve(int threads) throws IOException {
    List<Iteration> history = new CopyOnWriteArrayList<>();
    Solution solution =
        solver.solve(
            problem,
            options,
            new SolveContext() {
              @Override
              public int threads() {
                return threads;
              }

              @Override
              public void iteration(Iteration iteration) {
                history.add(iteration);
              }
            });
    Policy policy = solution.policy();
    if (policy == null || solution.status() == Solution.Status.CANCELLED) {
      throw new Breach(
          "it was not cancelled, yet ended as %s %s a policy",
          solution.status(), policy == null ? "without" : "with");
    }
    return new Solved(solution, policy, history, new TreeWalk(problem, policy));
  }
}
