package org.forebay.solver.sddp;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.forebay.benders.Benders;
import org.forebay.benders.PassRunner;
import org.forebay.benders.Settings;
import org.forebay.benders.stage.Tether;
import org.forebay.cluster.Cluster;
import org.forebay.cluster.ClusterSolver;
import org.forebay.formulation.GeneralSolver;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.ModelSolver;
import org.forebay.solver.stages.StageModel;

/** Benders decomposition on the whole scenario tree where it is small, else on sampled paths. */
public final class SddpSolver implements ClusterSolver, GeneralSolver {

  /** The same on every machine, so that a seed gives one result. */
  private static final int DEFAULT_PATHS = 2;

  @Override
  public Optional<String> refusal(StageModel problem, Options options) {
    return Benders.refusal(problem, settings(options));
  }

  @Override
  public Solution solve(StageModel problem, Options options, SolveContext context)
      throws IOException {
    return Benders.run(problem, settings(options), context, PassRunner.LOCAL);
  }

  @Override
  public ModelPolicy readPolicy(StageModel problem, Options options, InputStream in)
      throws IOException {
    return Benders.readPolicy(problem, settings(options), in);
  }

  @Override
  public ModelSolver on(Cluster cluster) {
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
            options.flag("certify") ? (int) options.integer("certify-points") : 0,
            (int) options.integer("cuts"),
            Tether.Use.valueOf(options.text("tether").toUpperCase(Locale.ROOT)));
  }
}
