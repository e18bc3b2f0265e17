package org.forebay.benders;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.stage.Decomposition;
import org.forebay.lp.LpCounts;

/**
 * One iteration whose paths all go back a stage at a time, so that each sees the cuts of all.
 *
 * <p>In many dimensions a new layer of cuts stands above the older ones and hides them. The future
 * cost is then as fine as the number of cuts that were made together, however many came before.
 */
final class Lockstep {
  /** Each job begins from a stored basis, which so many paths or starts pay for. */
  private static final int JOB_SIZE = 16;

  private final Decomposition model;
  private final Settings settings;
  private final PassRunner runner;
  private final DoubleConsumer progress;
  private LpCounts counts = LpCounts.ZERO;

  /** An iteration that tells {@code progress} the share of its stages that it has gone back. */
  Lockstep(Decomposition model, Settings settings, PassRunner runner, DoubleConsumer progress) {
    this.model = model;
    this.settings = settings;
    this.runner = runner;
    this.progress = progress;
  }

  /** Has the runner hold the cuts of the iteration with a number, and returns the work done. */
  LpCounts run(int number, Workload work) throws IOException {
    progress.accept(0);
    List<List<Reached>> starts = forward(work.paths(number - 1), work.pathsOf(number));
    for (int step = model.stages() - 1; step > 0; step--) {
      runner.hold(cutsAt(step, starts.removeLast(), work.outcomes(number)));
      progress.accept(1 - (step - 1.0) / model.stages());
    }
    return counts;
  }

  /** By step, where the paths start it. */
  private List<List<Reached>> forward(long pathsBefore, int paths) throws IOException {
    Breadth breadth = new Breadth(model);
    int[] ends = jobEnds(paths);
    List<Scout> scouts =
        IntStream.range(1, ends.length)
            .mapToObj(
                k ->
                    new Scout(
                        settings.seed(),
                        pathsBefore + ends[k],
                        breadth.widths(ends[k] - ends[k - 1])))
            .toList();
    List<Scout.Result> found = runner.run(scouts);
    found.forEach(each -> counts = counts.plus(each.counts()));
    List<List<Reached>> starts = new ArrayList<>();
    for (int step = 0; step < model.stages(); step++) {
      List<Reached> all = new ArrayList<>();
      for (Scout.Result each : found) {
        all.addAll(each.starts().get(step));
      }
      starts.add(all);
    }
    return starts;
  }

  /**
   * Paths that went alike share one solve. Each still gives its cut, in the order of the paths,
   * since the tether follows the mean of the latest trial points.
   */
  private List<NewCut> cutsAt(int step, List<Reached> starts, int outcomes) throws IOException {
    Map<Long, Reached> byHistory = new LinkedHashMap<>();
    starts.forEach(state -> byHistory.putIfAbsent(state.history(), state));
    List<Reached> distinct = List.copyOf(byHistory.values());
    List<Reached> sorted =
        Arrays.stream(model.bySimilarity(distinct.stream().map(Reached::position).toList()))
            .mapToObj(distinct::get)
            .toList();
    int[] ends = jobEnds(sorted.size());
    List<Cutting> jobs =
        IntStream.range(1, ends.length)
            .mapToObj(
                k -> new Cutting(step, List.copyOf(sorted.subList(ends[k - 1], ends[k])), outcomes))
            .toList();
    Map<Long, NewCut> made = new HashMap<>();
    int next = 0;
    for (Pass.Result result : runner.run(jobs)) {
      counts = counts.plus(result.counts());
      for (NewCut cut : result.cuts()) {
        made.put(sorted.get(next++).history(), cut);
      }
    }
    return starts.stream().map(Reached::history).map(made::get).toList();
  }

  /** Splits a count among a multiple of the option paths, and gives zero and each part's end. */
  private int[] jobEnds(int count) {
    int jobs = Math.min(count, settings.paths() * Math.ceilDiv(count, settings.paths() * JOB_SIZE));
    return IntStream.rangeClosed(0, jobs).map(k -> (int) ((long) k * count / jobs)).toArray();
  }
}
