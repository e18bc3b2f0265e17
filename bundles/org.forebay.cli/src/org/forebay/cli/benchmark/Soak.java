package org.forebay.cli.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Iteration;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.verification.Awkward;
import org.forebay.verification.Hybrids;
import org.forebay.verification.Systems;
import org.forebay.verification.WholeTree;
import org.forebay.verification.Wider;

/** Sets solvers against the whole-tree solutions of generated systems. */
public final class Soak {
  private static final Map<String, String> WHOLE = Map.of("gap", "1e-7", "iterations", "1000");

  /** Enough iterations for a stopping test, and so few points that the certificate is loose. */
  private static final Map<String, String> SAMPLED =
      Map.of("gap", "1e-3", "iterations", "32", "tree-nodes", "0", "certify-points", "12");

  /** A coarse grid, where SDP's bound must hold all the same. */
  private static final int COARSE = 5;

  private final SolverCatalog catalog;
  private final List<String> solvers;

  /**
   * One solver on one system.
   *
   * @param error of the objective, as a share of the optimum; NaN if it crashed, or does not aim at
   *     a gap
   * @param sampled whether it was made to sample the tree and, if it can, to certify
   * @param stoppedShort whether it walked the whole tree and says that it did not reach the gap
   * @param faults what was wrong; empty if nothing was
   * @param counters the solver's own
   */
  public record Run(
      long seed,
      String solver,
      double error,
      boolean sampled,
      boolean stoppedShort,
      List<String> faults,
      Map<String, Long> counters) {}

  /** A soak of the solvers with the given ids. */
  public Soak(SolverCatalog catalog, List<String> solvers) {
    this.catalog = catalog;
    this.solvers = List.copyOf(solvers);
  }

  /** Runs each solver that accepts the seed's system: one in four is plain, the rest awkward. */
  public List<Run> check(long seed) {
    return check(seed, SystemModel.of(seed % 4 == 0 ? Systems.small(seed) : Awkward.system(seed)));
  }

  /**
   * The same on a system that mixes the further elements. One that has no optimum gives no runs.
   */
  public List<Run> checkWider(long seed) {
    SystemModel model = Wider.system(seed);
    return model.endlessGain().isPresent() ? List.of() : check(seed, model);
  }

  /** The same with a hybrid horizon. One whose groups cannot be formed gives no runs either. */
  public List<Run> checkHybrid(long seed) {
    SystemModel model = Hybrids.system(seed);
    return model.endlessGain().isPresent() || model.hybridFault().isPresent()
        ? List.of()
        : check(seed, model);
  }

  private List<Run> check(long seed, SystemModel problem) {
    WholeTree.Optimum optimum = WholeTree.optimum(problem);
    List<Run> runs = new ArrayList<>();
    for (String id : solvers) {
      Map<String, String> wanted = new TreeMap<>(WHOLE);
      wanted.put("states", Integer.toString(problem.states().size() == 1 ? 201 : COARSE));
      if (catalog.refusal(id, problem, wanted).isEmpty()) {
        runs.add(run(seed, id, problem, wanted, optimum));
        if (catalog.descriptor(id).declared(SAMPLED).containsKey("tree-nodes")) {
          wanted.putAll(SAMPLED);
          wanted.put("certify", Boolean.toString(problem.process().initialLags().size() == 0));
          runs.add(run(seed, id, problem, wanted, optimum));
        }
      }
    }
    return runs;
  }

  private Run run(
      long seed,
      String id,
      SystemModel problem,
      Map<String, String> wanted,
      WholeTree.Optimum optimum) {
    SolverDescriptor descriptor = catalog.descriptor(id);
    boolean sampled = wanted.containsKey("tree-nodes");
    List<Iteration> history = new ArrayList<>();
    SolveContext context =
        new SolveContext() {
          @Override
          public void iteration(Iteration iteration) {
            history.add(iteration);
          }
        };
    try {
      Solution solution =
          catalog
              .solver(id)
              .solve(problem, descriptor.resolve(descriptor.declared(wanted)), context);
      double gap = Double.parseDouble(wanted.getOrDefault("gap", "0"));
      List<String> faults = Claims.faults(problem, optimum, history, solution, gap);
      boolean aimed = !sampled && solution.upperBound() != null;
      boolean converged = solution.status() == Solution.Status.CONVERGED;
      double error = Math.abs(solution.objective() - optimum.cost()) / optimum.size();
      return new Run(
          seed,
          id,
          aimed && converged ? error : Double.NaN,
          sampled,
          aimed && !converged,
          faults,
          solution.counters());
    } catch (IOException | RuntimeException crash) {
      List<String> faults = List.of("crashed: " + crash.getMessage());
      return new Run(seed, id, Double.NaN, sampled, false, faults, Map.of());
    }
  }
}
