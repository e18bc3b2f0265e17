package org.forebay.benders;

import java.io.IOException;
import java.util.List;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.stage.Approximation;
import org.forebay.programs.Workers;

/** Where the passes of a sampled run are computed, and their cuts merged. */
public interface PassRunner {

  /** Opens a runner for one approximation. */
  @FunctionalInterface
  interface Factory {
    /** A runner against cuts that from now on change only through it. */
    PassRunner open(Approximation cuts, Settings settings, Workers workers) throws IOException;
  }

  /** The threads of this process. */
  Factory LOCAL =
      (cuts, settings, workers) ->
          new PassRunner() {
            private final StageSolvers solvers =
                new StageSolvers(cuts, settings.useKernel(), workers);

            @Override
            public List<Pass.Result> run(List<Pass> passes) {
              cuts.bases().refresh(workers);
              return workers.map(
                  passes.size(),
                  k -> passes.get(k).run(cuts.model(), solvers.here(), workers::check));
            }

            @Override
            public void merge(List<NewCut> made, int iteration) {
              cuts.offer(made, iteration, settings.cuts(), workers);
            }
          };

  /** The results of passes against the present cuts, in their order. */
  List<Pass.Result> run(List<Pass> passes) throws IOException;

  /** Offers cuts to their pools, in their order. If it throws, no pool has changed. */
  void merge(List<NewCut> made, int iteration) throws IOException;
}
