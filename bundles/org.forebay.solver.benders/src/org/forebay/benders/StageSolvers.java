package org.forebay.benders;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.StageSolver;
import org.forebay.lp.LpCounts;
import org.forebay.programs.Workers;

/** A stage solver for each thread. */
final class StageSolvers {
  private final Approximation cuts;
  private final boolean useKernel;
  private final Workers workers;
  private final Map<Thread, StageSolver> byWorker = new ConcurrentHashMap<>();

  StageSolvers(Approximation cuts, boolean useKernel, Workers workers) {
    this.workers = workers;
    this.cuts = cuts;
    this.useKernel = useKernel;
  }

  /** The calling thread's. */
  StageSolver here() {
    Thread worker = Thread.currentThread();
    StageSolver solver = byWorker.get(worker);
    if (solver == null) {
      solver = new StageSolver(cuts, useKernel);
      solver.interruptBy(workers::check);
      byWorker.put(worker, solver);
    }
    return solver;
  }

  /** The work of all since the last call. */
  LpCounts takeCounts() {
    LpCounts total = LpCounts.ZERO;
    for (StageSolver solver : byWorker.values()) {
      total = total.plus(solver.takeCounts());
    }
    return total;
  }
}
