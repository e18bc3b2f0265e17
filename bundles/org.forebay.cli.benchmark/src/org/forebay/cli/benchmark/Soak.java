package org.forebay.cli.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.solver.Iteration;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.UpperBound;
import org.forebay.solver.problem.Problem;
import org.forebay.verification.Systems;
import org.forebay.verification.WholeTree;

/** Sets solvers against the whole-tree solutions of generated systems. */
public final class Soak {
  /** Shares of the optimum: for a bound on the wrong side of it, and for a converged objective. */
  private static final double BOUND_TOLERANCE = 1e-7;

  private static final double TOLERANCE = 1e-6;
  private static final Map<String, String> OPTIONS = Map.of("gap", "1e-7", "iterations", "1000");

  /** A coarse grid, where SDP's bound must hold all the same. */
  private static final int COARSE = 5;

  private final SolverCatalog catalog;
  private final List<String> solvers;

  /**
   * One solver on one system.
   *
   * @param error of the objective, as a share of the optimum; NaN if it crashed, or does not aim at
   *     a gap
   * @param faults what was wrong; empty if nothing was
   * @param counters the solver's own
   */
  public record Run(
      long seed, String solver, double error, List<String> faults, Map<String, Long> counters) {}

  /** A soak of the solvers with the given ids. */
  public Soak(SolverCatalog catalog, List<String> solvers) {
    this.catalog = catalog;
    this.solvers = List.copyOf(solvers);
  }

  /** Runs each solver that accepts the seed's system. */
  public List<Run> check(long seed) {
    Problem problem = Systems.small(seed);
    double optimum = WholeTree.solve(problem);
    List<Run> runs = new ArrayList<>();
    for (String id : solvers) {
      Map<String, String> wanted = new TreeMap<>(OPTIONS);
      wanted.put("states", Integer.toString(problem.hydro().size() == 1 ? 201 : COARSE));
      SolverDescriptor descriptor = catalog.descriptor(id);
      if (catalog.refusal(id, problem, wanted).isEmpty()) {
        runs.add(run(seed, id, problem, descriptor.resolve(descriptor.declared(wanted)), optimum));
      }
    }
    return runs;
  }

  private Run run(long seed, String id, Problem problem, Options options, double optimum) {
    List<Iteration> history = new ArrayList<>();
    Solution solution;
    try {
      solution =
          catalog
              .solver(id)
              .solve(
                  problem,
                  options,
                  new SolveContext() {
                    @Override
                    public void iteration(Iteration iteration) {
                      history.add(iteration);
                    }
                  });
    } catch (IOException | RuntimeException crash) {
      return new Run(seed, id, Double.NaN, List.of("crashed: " + crash.getMessage()), Map.of());
    }
    double size = WholeTree.size(problem, optimum);
    history.add(
        new Iteration(solution.iterations(), 0, solution.objective(), solution.upperBound(), 0));
    List<String> faults =
        boundFaults(history, solution.isLowerBound(), optimum, BOUND_TOLERANCE * size);
    double error = Double.NaN;
    if (solution.upperBound() != null) {
      error = Math.abs(solution.objective() - optimum) / size;
      if (solution.status() != Solution.Status.CONVERGED || !(error <= TOLERANCE)) {
        faults.add(
            "ended as "
                + solution.status()
                + " at "
                + solution.objective()
                + "; the optimum is "
                + optimum);
      }
    }
    return new Run(seed, id, error, faults, solution.counters());
  }

  /** The faults of the first iteration that has any. */
  private static List<String> boundFaults(
      List<Iteration> history, boolean lowerBounds, double optimum, double allowed) {
    List<String> faults = new ArrayList<>();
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
    return faults;
  }
}
