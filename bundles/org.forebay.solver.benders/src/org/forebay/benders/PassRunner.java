package org.forebay.benders;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.HeldCuts;
import org.forebay.programs.Workers;

/** Where the jobs of a sampled run are computed, and their cuts merged. */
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
            private final HeldCuts held = new HeldCuts(cuts);

            @Override
            public <R extends Serializable> List<R> run(List<? extends Job<R>> jobs) {
              cuts.bases().refresh(workers);
              return workers.map(
                  jobs.size(), k -> jobs.get(k).run(solvers.here(), held, workers::check));
            }

            @Override
            public void hold(List<NewCut> made) {
              held.add(made);
            }

            @Override
            public void merge(int iteration) {
              cuts.offer(held, iteration, settings.cuts(), workers);
            }
          };

  /** The results of jobs against the present cuts, in their order. */
  <R extends Serializable> List<R> run(List<? extends Job<R>> jobs) throws IOException;

  /** Keeps cuts for the next merge. Jobs until then can ask for them. */
  void hold(List<NewCut> made);

  /** Offers the held cuts to their pools, in their order. If it throws, no pool has changed. */
  void merge(int iteration) throws IOException;
}
