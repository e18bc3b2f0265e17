package org.forebay.plugins.conformance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.formulation.SystemModel;
import org.forebay.programs.PlayedTree;
import org.forebay.solver.Iteration;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.ModelSolver;
import org.forebay.solver.stages.Operation;

/** A solver on one system. The checks share its first solution. */
final class Examination {
  /** A finished solve, what it reported on the way, and its policy on the whole tree. */
  record Solved(
      Solution solution,
      ModelPolicy policy,
      List<Iteration> history,
      List<PlayedTree.Node> nodes,
      double cost) {
    List<Operation> operations() {
      return nodes.stream().map(PlayedTree.Node::operation).toList();
    }
  }

  final ModelSolver solver;

  /** Whether it reads a problem and decides flows, and not the stage model. */
  final boolean readsProblems;

  final SystemModel model;
  final Problem problem;
  final Options options;
  private volatile @Nullable Solved first;

  Examination(ModelSolver solver, boolean readsProblems, SystemModel model, Options options) {
    this.solver = solver;
    this.readsProblems = readsProblems;
    this.model = model;
    problem = model.problem();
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
            model,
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
    ModelPolicy policy = (ModelPolicy) solution.policy();
    if (policy == null || solution.status() == Solution.Status.CANCELLED) {
      throw new Breach(
          "it was not cancelled, yet ended as %s %s a policy",
          solution.status(), policy == null ? "without" : "with");
    }
    return played(solution, policy, history);
  }

  Solved played(Solution solution, ModelPolicy policy, List<Iteration> history) {
    List<PlayedTree.Node> nodes = new ArrayList<>();
    double cost = PlayedTree.cost(model, policy, nodes::add);
    return new Solved(solution, policy, history, nodes, cost);
  }
}
