package org.forebay.solver.sddp;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.benders.Job;
import org.forebay.benders.PassRunner;
import org.forebay.benders.Settings;
import org.forebay.benders.cuts.CutBytes;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.cuts.PoolChange;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.HeldCuts;
import org.forebay.cluster.Cluster;
import org.forebay.programs.Workers;

/** Runs jobs on a cluster, and has its cores share the merging of their cuts. */
final class ClusterRunner implements PassRunner {
  /** With fewer new cuts for each pool, merging them everywhere costs less than another job. */
  private static final int FEWEST_SHARED = 32;

  /** So that their bytes fit in an array. */
  private static final int MOST_IN_AN_UPDATE = 8192;

  private final Cluster cluster;
  private final Approximation cuts;
  private final Settings settings;
  private final Workers workers;
  private final CutFeed feed;
  private final HeldCuts held;

  ClusterRunner(Cluster cluster, Approximation cuts, Settings settings, Workers workers) {
    this.cluster = cluster;
    this.cuts = cuts;
    this.settings = settings;
    this.workers = workers;
    held = new HeldCuts(cuts);
    feed = new CutFeed(cuts, settings);
    cluster.hold(feed);
  }

  @Override
  public <R extends Serializable> List<R> run(List<? extends Job<R>> jobs) throws IOException {
    return cluster.run(jobs.stream().map(CutReplica.JobTask<R>::new).toList(), workers::check);
  }

  @Override
  public void hold(List<NewCut> made) {
    held.add(made);
    for (int from = 0; from < made.size(); from += MOST_IN_AN_UPDATE) {
      List<NewCut> some = made.subList(from, Math.min(made.size(), from + MOST_IN_AN_UPDATE));
      feed.send(new CutReplica.Arrival(CutBytes.of(some)));
    }
  }

  @Override
  public void merge(int iteration) throws IOException {
    List<List<NewCut>> byPool = held.byPool();
    if (byPool.isEmpty()) {
      return;
    }
    if (byPool.stream().mapToLong(List::size).sum() < FEWEST_SHARED * byPool.size()) {
      cuts.offer(held, iteration, settings.cuts(), workers);
      feed.send(new CutReplica.Growth(iteration));
      return;
    }
    List<PoolChange> changes =
        cluster.run(
            IntStream.range(0, byPool.size()).mapToObj(CutReplica.MergeTask::new).toList(),
            workers::check);
    held.release();
    workers.run(
        byPool.size(),
        k -> changes.get(k).apply(cuts.poolOf(byPool.get(k)), byPool.get(k), iteration));
    feed.send(new CutReplica.Changes(changes, iteration));
  }
}
