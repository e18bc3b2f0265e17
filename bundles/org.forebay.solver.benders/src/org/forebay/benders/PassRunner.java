package org.forebay.benders;

import java.io.IOException;
import java.util.List;
import org.forebay.benders.stage.Approximation;
import org.forebay.programs.Workers;

/** Where the passes of a sampled run are computed. */
public interface PassRunner extends AutoCloseable {

  /** Opens a runner for one approximation. */
  @FunctionalInterface
  interface Factory {
    /** A runner against cuts that grow between its calls, each pool only at its end. */
    PassRunner open(Approximation cuts, Settings settings, Workers workers) throws IOException;
  }

  /** The threads of this process. */
  Factory LOCAL =
      (cuts, settings, workers) -> {
        StageSolvers solvers = new StageSolvers(cuts, settings.useKernel(), workers);
        return passes -> {
          cuts.bases().refresh(workers);
          return workers.map(
              passes.size(), k -> passes.get(k).run(cuts.model(), solvers.here(), workers::check));
        };
      };

  /** The results of passes against the present cuts, in their order. */
  List<Pass.Result> run(List<Pass> passes) throws IOException;

  @Override
  default void close() throws IOException {}
}
