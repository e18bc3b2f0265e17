package org.forebay.solver.sddp;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.benders.Pass;
import org.forebay.benders.PassRunner;
import org.forebay.benders.Settings;
import org.forebay.benders.cuts.CutBytes;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.cuts.PoolChange;
import org.forebay.benders.stage.Approximation;
import org.forebay.cluster.Cluster;
import org.forebay.programs.Workers;

/** Runs passes on a cluster, and has its cores share the merging of their cuts. */
final class ClusterRunner implements PassRunner {
  /** With fewer new cuts for each pool, merging them everywhere costs less than another job. */
  private static final int FEWEST_SHARED = 32;

  private final Cluster cluster;
  private final Approximation cuts;
  private final Settings settings;
  private final Workers workers;
  private final CutFeed feed;

  ClusterRunner(Cluster cluster, Approximation cuts, Settings settings, Workers workers) {
    this.cluster = cluster;
    this.cuts = cuts;
    this.settings = settings;
    this.workers = workers;
    feed = new CutFeed(cuts, settings);
    cluster.hold(feed);
  }

  @Override
  public List<Pass.Result> run(List<Pass> passes) throws IOException {
    List<CutReplica.Passed> passed =
        cluster.run(passes.stream().map(CutReplica.PassTask::new).toList(), workers::check);
    return workers.map(passed.size(), k -> passed.get(k).result());
  }

  @Override
  public void merge(List<NewCut> made, int iteration) throws IOException {
    List<List<NewCut>> byPool = cuts.byPool(made);
    List<byte[]> packed = workers.map(byPool.size(), k -> CutBytes.of(byPool.get(k)));
    if (made.isEmpty() || made.size() < FEWEST_SHARED * byPool.size()) {
      cuts.offer(made, iteration, settings.cuts(), workers);
      feed.send(new CutReplica.Growth(packed, iteration));
      return;
    }
    feed.send(new CutReplica.Arrival(packed));
    List<PoolChange> changes =
        cluster.run(
            IntStream.range(0, byPool.size()).mapToObj(CutReplica.MergeTask::new).toList(),
            workers::check);
    workers.run(
        byPool.size(),
        k -> changes.get(k).apply(cuts.poolOf(byPool.get(k)), byPool.get(k), iteration));
    feed.send(new CutReplica.Changes(changes, iteration));
  }
}
