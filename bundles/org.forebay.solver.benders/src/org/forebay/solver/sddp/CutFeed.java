package org.forebay.solver.sddp;

import java.util.ArrayList;
import java.util.List;
import org.forebay.benders.Settings;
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
  private final List<Replica.Update> waiting = new ArrayList<>();

  CutFeed(Approximation cuts, Settings settings) {
    this.cuts = cuts;
    this.settings = settings;
  }

  /** Has a change to the pools go out with the next job. */
  void send(Replica.Update update) {
    waiting.add(update);
  }

  @Override
  public List<Class<?>> code() {
    return CODE;
  }

  @Override
  public Replica.Seed seed() {
    List<byte[]> pools = cuts.trained().stream().map(PoolBytes::of).toList();
    return new CutReplica.Start(cuts.model().source(), cuts.model().points(), settings, pools);
  }

  @Override
  public List<Replica.Update> updates() {
    List<Replica.Update> updates = List.copyOf(waiting);
    waiting.clear();
    return updates;
  }
}
