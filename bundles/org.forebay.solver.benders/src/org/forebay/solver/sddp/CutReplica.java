package org.forebay.solver.sddp;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.forebay.benders.Job;
import org.forebay.benders.Settings;
import org.forebay.benders.cuts.CutBytes;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.cuts.PoolBytes;
import org.forebay.benders.cuts.PoolChange;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.CutPlanner;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.HeldCuts;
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
      List<CutPool> empty = replica.cuts.trained();
      for (int p = 0; p < pools.size(); p++) {
        if (!PoolBytes.fill(empty.get(p), pools.get(p), false)) {
          throw new IOException("the cuts do not fit the problem");
        }
      }
      return replica;
    }
  }

  /** New cuts, which are held until a {@link Growth} or {@link Changes}. */
  record Arrival(byte[] cuts) implements Replica.Update {
    @Override
    public void applyTo(Replica replica) {
      ((CutReplica) replica).held.add(CutBytes.read(cuts));
    }
  }

  /** Merges a few held cuts. Offered in the same order, they are selected in the same way. */
  record Growth(int iteration) implements Replica.Update {
    @Override
    public void applyTo(Replica replica) {
      CutReplica own = (CutReplica) replica;
      own.held.release().parallelStream()
          .forEach(each -> own.cuts.offer(each, iteration, own.settings.cuts()));
    }
  }

  /** Works out the change from the cuts that are held for one pool. */
  record MergeTask(int index) implements Replica.Task<PoolChange> {
    @Override
    public PoolChange run(Replica replica, Runnable interrupt) {
      CutReplica own = (CutReplica) replica;
      List<NewCut> arrived = own.held.byPool().get(index);
      CutPool pool = own.cuts.poolOf(arrived);
      return PoolChange.of(pool, arrived, own.cuts.room(pool, own.settings.cuts()));
    }
  }

  /** The changes from the held cuts, in the order of their pools. */
  record Changes(List<PoolChange> changes, int iteration) implements Replica.Update {
    @Override
    public void applyTo(Replica replica) {
      CutReplica own = (CutReplica) replica;
      List<List<NewCut>> arrived = own.held.release();
      IntStream.range(0, arrived.size())
          .parallel()
          .forEach(
              k ->
                  changes.get(k).apply(own.cuts.poolOf(arrived.get(k)), arrived.get(k), iteration));
    }
  }

  record JobTask<R extends Serializable>(Job<R> job) implements Replica.Task<R> {
    @Override
    public R run(Replica replica, Runnable interrupt) {
      return ((CutReplica) replica).run(job, interrupt);
    }
  }

  private final Approximation cuts;
  private final Settings settings;
  private final Queue<StageSolver> idle = new ConcurrentLinkedQueue<>();
  private final HeldCuts held;

  private CutReplica(Approximation cuts, Settings settings) {
    this.cuts = cuts;
    this.settings = settings;
    held = new HeldCuts(cuts);
  }

  @Override
  public StageModel model() {
    return cuts.model().source();
  }

  @Override
  public ModelPolicy.Planner newPlanner() {
    return new CutPlanner(cuts, settings.useKernel(), settings.followHead(), true);
  }

  private <R extends Serializable> R run(Job<R> job, Runnable interrupt) {
    StageSolver kept = idle.poll();
    StageSolver solver = kept != null ? kept : new StageSolver(cuts, settings.useKernel());
    solver.interruptBy(interrupt);
    R result = job.run(solver, held, interrupt);
    idle.add(solver);
    return result;
  }
}
