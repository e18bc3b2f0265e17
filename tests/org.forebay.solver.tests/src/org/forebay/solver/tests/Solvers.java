package org.forebay.solver.tests;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.physics.Physics;
import org.forebay.physics.StageResult;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.verification.Feature;
import org.forebay.verification.Shape;

/** Runs the installed solvers, and their policies under the true physics. */
final class Solvers {
  private Solvers() {}

  /** Solves to a tight gap; the options that follow are names and values in turn. */
  static Solution solve(String id, Problem problem, int threads, String... options)
      throws IOException {
    SolverCatalog catalog = SolverCatalog.installed();
    SolverDescriptor descriptor = catalog.descriptor(id);
    Map<String, String> given = new TreeMap<>(Map.of("gap", "1e-7", "iterations", "1000"));
    for (int k = 0; k < options.length; k += 2) {
      given.put(options[k], options[k + 1]);
    }
    SolveContext context =
        new SolveContext() {
          @Override
          public int threads() {
            return threads;
          }
        };
    return catalog
        .solver(id)
        .solve(problem, descriptor.resolve(descriptor.declared(given)), context);
  }

  /** A seed's small shape with one plant that serves one load, which SDP interpolates. */
  static Shape lonePlant(long seed) {
    Shape shape = Shape.small(seed).without(Feature.LAGS, Feature.BLOCKS);
    return shape.sized(1, 1, shape.stages(), shape.outcomes());
  }

  /** A seed's small shape with the given plants and no lags. */
  static Shape withPlants(int plants, long seed) {
    Shape shape = Shape.small(seed).without(Feature.LAGS);
    return shape.sized(plants, shape.areas(), shape.stages(), shape.outcomes());
  }

  /**
   * Whether simulation must cost what the programs say. It may cost less where turbines are set
   * before a drought: the simulator cuts their flow, while the programs pay for the missing water.
   */
  static boolean simulatesExactly(Shape shape) {
    return !shape.has(Feature.DECISION_HAZARD)
        || !shape.has(Feature.VIOLATIONS) && !shape.has(Feature.LAGS);
  }

  /** The policy's nested risk measure over the whole tree. */
  static double simulate(Problem problem, Policy policy) {
    return simulate(problem, new Physics(problem), policy.newOperator(), 0, problem.initialState());
  }

  private static double simulate(
      Problem problem, Physics physics, Policy.Operator operator, int step, State state) {
    if (step == problem.stages().size()) {
      return problem.terminal().value(state.storage());
    }
    List<Outcome> outcomes = problem.inflows().outcomes(step, state.regime());
    double[] costs = new double[outcomes.size()];
    for (int k = 0; k < costs.length; k++) {
      int regime = outcomes.get(k).regime();
      Values inflow = problem.inflows().at(step).inflow(outcomes.get(k), state.lags());
      StageResult result =
          physics.step(step, state, inflow, regime, operator.decide(step, state, inflow, regime));
      costs[k] =
          result.cost()
              + problem.discountFactor()
                  * simulate(problem, physics, operator, step + 1, result.end());
    }
    return problem
        .risk()
        .value(outcomes.stream().mapToDouble(Outcome::probability).toArray(), costs);
  }
}
