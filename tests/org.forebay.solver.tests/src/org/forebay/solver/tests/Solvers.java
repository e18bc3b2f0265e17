package org.forebay.solver.tests;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.formulation.SystemModel;
import org.forebay.programs.PlayedTree;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.stages.ModelPolicy;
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

  /** The nested risk measure of a policy's costs over the whole tree. */
  static double simulate(Problem problem, Policy policy) {
    return PlayedTree.cost(SystemModel.of(problem), (ModelPolicy) policy);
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
}
