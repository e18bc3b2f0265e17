package org.forebay.solver.sddp;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.forebay.benders.Pass;
import org.forebay.benders.Settings;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.cuts.PoolBytes;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.CutPlanner;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.StageSolver;
import org.forebay.cluster.PolicyReplica;
import org.forebay.cluster.wire.Replica;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.StageModel;

/** An executor's copy of a training's cuts, with the stage LPs that it keeps between jobs. */
final class CutReplica implements PolicyReplica {

  /** The problem, and the pools as a checkpoint or another run left them. */
  record Start(StageModel problem, List<Values> points, Settings settings, List<byte[]> pools)
      implements Replica.Seed {
    @Override
    public Replica grow() throws IOException {
      CutReplica replica =
          new CutReplica(new Approximation(new Decomposition(problem, points)), settings);
      for (int p = 0; p < pools.size(); p++) {
        if (!PoolBytes.fill(replica.pools.get(p), pools.get(p), false)) {
          throw new IOException("the cuts do not fit the problem");
        }
      }
      return replica;
    }
  }

  /** The new cuts of one pool, in their order, with the iteration that made them. */
  record Added(int pool, List<NewCut> cuts, int iteration) implements Serializable {}

  /** The new cuts of all pools. Offered in the same order, they are selected in the same way. */
  record Growth(List<Added> pools) implements Replica.Update {
    @Override
    public void applyTo(Replica replica) {
      pools.parallelStream().forEach(((CutReplica) replica)::add);
    }
  }

  record PassTask(Pass pass) implements Replica.Task<Pass.Result> {
    @Override
    public Pass.Result run(Replica replica, Runnable interrupt) {
      return ((CutReplica) replica).run(pass, interrupt);
    }
  }

  private final Approximation cuts;
  private final Settings settings;
  private final List<CutPool> pools;
  private final Queue<StageSolver> idle = new ConcurrentLinkedQueue<>();

  private CutReplica(Approximation cuts, Settings settings) {
    this.cuts = cuts;
    this.settings = settings;
    pools = cuts.trained();
  }

  @Override
  public StageModel model() {
    return cuts.model().source();
  }

  @Override
  public ModelPolicy.Planner newPlanner() {
    return new CutPlanner(cuts, settings.useKernel(), settings.followHead(), true);
  }

  private void add(Added added) {
    CutPool pool = pools.get(added.pool());
    pool.offer(added.cuts(), added.iteration(), cuts.room(pool, settings.cuts()));
  }

  private Pass.Result run(Pass pass, Runnable interrupt) {
    StageSolver kept = idle.poll();
    StageSolver solver = kept != null ? kept : new StageSolver(cuts, settings.useKernel());
    solver.interruptBy(interrupt);
    Pass.Result result = pass.run(cuts.model(), solver, interrupt);
    idle.add(solver);
    return result;
  }
}
