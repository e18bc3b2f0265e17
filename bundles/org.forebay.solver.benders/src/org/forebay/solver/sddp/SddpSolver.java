package org.forebay.solver.sddp;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.forebay.benders.PassRunner;
import org.forebay.benders.Settings;
import org.forebay.benders.Training;
import org.forebay.cluster.Cluster;
import org.forebay.cluster.ClusterSolver;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.Solver;
import org.forebay.solver.problem.Problem;

/** Benders decomposition on the whole scenario tree where it is small, else on sampled paths. */
public final class SddpSolver implements ClusterSolver {

  /** The same on every machine, so that a seed gives one result. */
  private static final int DEFAULT_PATHS = 2;

  @Override
  public Optional<String> refusal(Problem problem, Options options) {
    return Training.refusal(problem, settings(options));
  }

  @Override
  public Solution solve(Problem problem, Options options, SolveContext context) throws IOException {
    return Training.run(problem, settings(options), context, PassRunner.LOCAL);
  }

  @Override
  public Policy readPolicy(Problem problem, Options options, InputStream in) throws IOException {
    return Training.readPolicy(problem, settings(options), in);
  }

  @Override
  public Solver on(Cluster cluster) {
    return new ClusterSddp(cluster);
  }

  @Override
  public Options settled(Options options) {
    Map<String, String> values = new TreeMap<>(options.values());
    values.put("paths", String.valueOf(settings(options).paths()));
    return new Options(values);
  }

  static Settings settings(Options options) {
    int paths = (int) options.integer("paths");
    return Settings.of(options)
        .sampling(
            options.integer("seed"),
            paths > 0 ? paths : DEFAULT_PATHS,
            options.integer("tree-nodes"),
            options.flag("certify") ? (int) options.integer("certify-points") : 0);
  }
}
