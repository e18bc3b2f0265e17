package org.forebay.solver.sddp;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.forebay.benders.Pass;
import org.forebay.benders.Settings;
import org.forebay.benders.cuts.CutBytes;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.cuts.PoolBytes;
import org.forebay.benders.cuts.PoolChange;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.CutPlanner;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.StageSolver;
import org.forebay.cluster.PolicyReplica;
import org.forebay.cluster.wire.Replica;
import org.forebay.lp.LpCounts;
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

  /** A few new cuts, by pool. Offered in the same order, they are selected in the same way. */
  record Growth(List<byte[]> pools, int iteration) implements Replica.Update {
    @Override
    public void applyTo(Replica replica) {
      CutReplica own = (CutReplica) replica;
      pools.parallelStream()
          .forEach(each -> own.cuts.offer(CutBytes.read(each), iteration, own.settings.cuts()));
    }
  }

  /** Many new cuts, by pool, which wait for a {@link Changes}. */
  record Arrival(List<byte[]> pools) implements Replica.Update {
    @Override
    public void applyTo(Replica replica) {
      ((CutReplica) replica).arrived = pools.parallelStream().map(CutBytes::read).toList();
    }
  }

  /** Works out the change from the cuts that have arrived for one pool. */
  record MergeTask(int index) implements Replica.Task<PoolChange> {
    @Override
    public PoolChange run(Replica replica, Runnable interrupt) {
      CutReplica own = (CutReplica) replica;
      List<NewCut> arrived = own.arrived.get(index);
      CutPool pool = own.cuts.poolOf(arrived);
      return PoolChange.of(pool, arrived, own.cuts.room(pool, own.settings.cuts()));
    }
  }

  /** The changes from the last {@link Arrival}, in its order. */
  record Changes(List<PoolChange> changes, int iteration) implements Replica.Update {
    @Override
    public void applyTo(Replica replica) {
      CutReplica own = (CutReplica) replica;
      List<List<NewCut>> arrived = own.arrived;
      IntStream.range(0, arrived.size())
          .parallel()
          .forEach(
              k ->
                  changes.get(k).apply(own.cuts.poolOf(arrived.get(k)), arrived.get(k), iteration));
      own.arrived = List.of();
    }
  }

  record PassTask(Pass pass) implements Replica.Task<Passed> {
    @Override
    public Passed run(Replica replica, Runnable interrupt) {
      Pass.Result result = ((CutReplica) replica).run(pass, interrupt);
      return new Passed(CutBytes.of(result.cuts()), result.estimate(), result.counts());
    }
  }

  /** A pass's result on its way back. */
  record Passed(byte[] cuts, double estimate, LpCounts counts) implements Serializable {
    Pass.Result result() {
      return new Pass.Result(CutBytes.read(cuts), estimate, counts);
    }
  }

  private final Approximation cuts;
  private final Settings settings;
  private final Queue<StageSolver> idle = new ConcurrentLinkedQueue<>();
  private List<List<NewCut>> arrived = List.of();

  private CutReplica(Approximation cuts, Settings settings) {
    this.cuts = cuts;
    this.settings = settings;
  }

  @Override
  public StageModel model() {
    return cuts.model().source();
  }

  @Override
  public ModelPolicy.Planner newPlanner() {
    return new CutPlanner(cuts, settings.useKernel(), settings.followHead(), true);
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
