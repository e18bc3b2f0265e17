package org.forebay.solver.sddp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.benders.Settings;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.cuts.PoolBytes;
import org.forebay.benders.stage.Approximation;
import org.forebay.cluster.Cluster;
import org.forebay.cluster.wire.Replica;
import org.forebay.lp.LpCounts;
import org.forebay.programs.Physics;
import org.forebay.solver.stages.StageModel;
import org.hipparchus.util.FastMath;
import org.ojalgo.OjAlgoUtils;

/** Tells the executors of a training's cuts: the problem once, and after that only new cuts. */
final class CutFeed implements Cluster.Original {
  static final List<Class<?>> CODE =
      List.of(
          CutFeed.class,
          StageModel.class,
          Settings.class,
          LpCounts.class,
          Physics.class,
          FastMath.class,
          OjAlgoUtils.class);

  private final Approximation cuts;
  private final Settings settings;
  private final List<CutPool> pools;

  /** By pool, how many of its cuts have been sent. */
  private final long[] sent;

  CutFeed(Approximation cuts, Settings settings) {
    this.cuts = cuts;
    this.settings = settings;
    pools = cuts.trained();
    sent = new long[pools.size()];
  }

  @Override
  public List<Class<?>> code() {
    return CODE;
  }

  @Override
  public Replica.Seed seed() {
    List<byte[]> contents = new ArrayList<>();
    for (int p = 0; p < sent.length; p++) {
      contents.add(PoolBytes.of(pools.get(p)));
      sent[p] = pools.get(p).size() + pools.get(p).dropped();
    }
    return new CutReplica.Start(cuts.model().source(), cuts.model().points(), settings, contents);
  }

  @Override
  public Optional<Replica.Update> update() {
    List<CutReplica.Added> added = new ArrayList<>();
    for (int p = 0; p < sent.length; p++) {
      CutPool pool = pools.get(p);
      // There is one offer at most between two updates, and its cuts are the pool's last.
      int first = (int) (sent[p] - pool.dropped());
      if (first < pool.size()) {
        added.add(
            new CutReplica.Added(
                p,
                IntStream.range(first, pool.size()).mapToObj(pool::get).toList(),
                pool.iteration(first)));
        sent[p] = pool.size() + pool.dropped();
      }
    }
    return added.isEmpty() ? Optional.empty() : Optional.of(new CutReplica.Growth(added));
  }
}
