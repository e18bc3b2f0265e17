package org.forebay.solver.sddp;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.forebay.benders.Benders;
import org.forebay.benders.PassRunner;
import org.forebay.benders.Settings;
import org.forebay.cluster.Cluster;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.ModelSolver;
import org.forebay.solver.stages.StageModel;

/** SDDP with its passes on a cluster. The bounds, the stopping test and checkpoints stay here. */
record ClusterSddp(Cluster cluster) implements ModelSolver {

  @Override
  public Optional<String> refusal(StageModel problem, Options options) {
    return Benders.refusal(problem, SddpSolver.settings(options));
  }

  @Override
  public Solution solve(StageModel problem, Options options, SolveContext context)
      throws IOException {
    Settings settings = SddpSolver.settings(options);
    PassRunner.Factory runners =
        (cuts, given, workers) -> {
          context.progress("Starting on the cluster", 0);
          return new ClusterRunner(cluster, cuts, given, workers);
        };
    Solution solution = Benders.run(problem, settings, context, runners);
    Map<String, Long> counters = new TreeMap<>(solution.counters());
    counters.putAll(cluster.counters());
    List<String> notes = new ArrayList<>(solution.notes());
    if (settings.walksTree(problem)) {
      notes.add(
          "The scenario tree is small enough to walk whole, so the cluster was not used. The"
              + " option tree-nodes=0 samples it there.");
    } else if (settings.paths() < cluster.cores()) {
      notes.add(
          "The cluster has %d cores, but an iteration only %d paths. Raise the option paths to use them all."
              .formatted(cluster.cores(), settings.paths()));
    }
    return new Solution(
        solution.status(),
        solution.objective(),
        solution.isLowerBound(),
        solution.upperBound(),
        solution.iterations(),
        solution.lpSolves(),
        solution.policy(),
        counters,
        notes);
  }

  @Override
  public ModelPolicy readPolicy(StageModel problem, Options options, InputStream in)
      throws IOException {
    Settings settings = SddpSolver.settings(options);
    byte[] file = in.readAllBytes();
    ModelPolicy policy = Benders.readPolicy(problem, settings, new ByteArrayInputStream(file));
    cluster.hold(new StoredCuts(problem, settings, file));
    return policy;
  }
}
