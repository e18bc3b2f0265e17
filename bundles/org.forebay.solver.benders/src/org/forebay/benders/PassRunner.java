package org.forebay.benders;

import java.io.IOException;
import java.util.List;
import org.forebay.benders.stage.Approximation;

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
          Pass.Result[] results = new Pass.Result[passes.size()];
          workers.run(
              results.length,
              (k, worker) ->
                  results[k] =
                      passes.get(k).run(cuts.model(), solvers.of(worker), workers::checkCancelled));
          return List.of(results);
        };
      };

  /** The results of passes against the present cuts, in their order. */
  List<Pass.Result> run(List<Pass> passes) throws IOException;

  @Override
  default void close() throws IOException {}
}
