package org.forebay.ui.charts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.charts.Chart;
import org.forebay.charts.browse.RunResults;
import org.forebay.charts.runs.PlottedRun;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.simulation.SimulationFolder;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.reports.brief.BriefBlocks;
import org.forebay.reports.page.Block;
import org.forebay.ui.Widgets;

/**
 * Reads runs and makes their summaries and charts in the background, and hands each to the UI
 * thread.
 */
final class ChartJob extends Job {
  private static final long LIVE_PAUSE_MS = 300;

  /** Where results go, on the UI thread. */
  interface Target {
    void summary(List<Block.Section> runs);

    void browsing(Browsing browsing);

    void offer(Request request, Offer offer);

    void chart(int index, Chart chart);
  }

  /** Changes whenever a run's results do. */
  private record Stamp(
      Path folder, long modified, RunFolder.State state, int simulations, boolean live) {
    static Stamp of(RunFolder run) {
      return new Stamp(
          run.path(),
          run.path().toFile().lastModified(),
          run.state(),
          run.laterSimulations().size(),
          LiveRun.of(run.path()).isPresent());
    }
  }

  private final Target target;
  private Map<Stamp, RunFolder> opened = Map.of();
  private Map<SimulationFolder, RunResults> results = Map.of();
  private Optional<Request> answered = Optional.empty();
  private volatile Request request = Request.NONE;
  private volatile boolean closed;

  /** A request that was left and made again is answered again: its answer may have been dropped. */
  private volatile boolean changed;

  ChartJob(Target target) {
    super("Drawing charts");
    this.target = target;
    setSystem(true);
  }

  Request request() {
    return request;
  }

  /** Answers a request, unless it has been answered and its runs are unchanged. */
  void ask(Request next) {
    boolean other = !next.equals(request);
    request = next;
    if (other) {
      changed = true;
    }
    wakeUp();
    schedule();
  }

  void close() {
    closed = true;
    cancel();
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
    if (changed) {
      changed = false;
      answered = Optional.empty();
    }
    Request asked = request;
    try {
      Map<Stamp, RunFolder> current = new LinkedHashMap<>();
      for (Path path : asked.runs()) {
        RunFolder fresh = RunFolder.open(path);
        Stamp stamp = Stamp.of(fresh);
        current.put(stamp, opened.getOrDefault(stamp, fresh));
      }
      boolean live = current.keySet().stream().anyMatch(Stamp::live);
      if (live
          || !answered.equals(Optional.of(asked))
          || !current.keySet().equals(opened.keySet())) {
        opened = current;
        answer(asked, List.copyOf(current.values()));
      }
      if (live && !closed && asked.equals(request)) {
        schedule(LIVE_PAUSE_MS);
      }
    } catch (BadInputException unreadable) {
      opened = Map.of();
      answer(asked, Offer.message(String.valueOf(unreadable.getMessage())));
      answered = Optional.empty();
    }
    return Status.OK_STATUS;
  }

  private void answer(Request asked, List<RunFolder> runs) {
    if (runs.isEmpty()) {
      answer(asked, Offer.message("Run a study, or select a run in Projects, to see its results."));
    } else if (asked.tab() == Request.Tab.CHARTS || !Offer.hasResults(runs)) {
      answer(asked, Offer.of(asked, runs, SolverCatalog.installed()));
    } else if (asked.tab() == Request.Tab.SUMMARY) {
      List<Block.Section> summaries = summaries(runs);
      deliver(asked, () -> target.summary(summaries));
      answered = Optional.of(asked);
    } else {
      Browsing browsing = browse(asked, runs);
      deliver(asked, () -> target.browsing(browsing));
      answered = Optional.of(asked);
    }
  }

  private static List<Block.Section> summaries(List<RunFolder> runs) {
    List<String> labels = PlottedRun.labels(runs);
    List<Block.Section> summaries = new ArrayList<>();
    for (RunFolder run : runs) {
      List<Block> blocks = new ArrayList<>();
      if (run.state() != RunFolder.State.FINISHED) {
        blocks.add(new Block.Paragraph(Offer.state(run)));
      }
      if (run.summary().isPresent()) {
        blocks.addAll(new BriefBlocks(run).sections());
      }
      String name =
          runs.size() == 1
              ? run.record().study() + ", " + run.name()
              : labels.get(summaries.size());
      summaries.add(new Block.Section(name, blocks));
    }
    return summaries;
  }

  /** What has been read is kept while its simulation is shown and its run is unchanged. */
  private Browsing browse(Request asked, List<RunFolder> runs) {
    Map<SimulationFolder, RunResults> before = results;
    results = new HashMap<>();
    return Browsing.of(
        asked,
        runs,
        (run, simulation) ->
            results.computeIfAbsent(
                simulation,
                key ->
                    before.get(key) instanceof RunResults known && known.run() == run
                        ? known
                        : new RunResults(run, key)));
  }

  private void answer(Request asked, Offer offer) {
    answered = Optional.empty();
    deliver(asked, () -> target.offer(asked, offer));
    for (int k = 0; k < offer.charts().size(); k++) {
      if (closed || !asked.equals(request)) {
        return;
      }
      int index = k;
      Chart chart = offer.charts().get(k).get();
      deliver(asked, () -> target.chart(index, chart));
    }
    answered = Optional.of(asked);
  }

  private void deliver(Request asked, Runnable result) {
    Widgets.later(
        () -> {
          if (!closed && asked.runs().equals(request.runs()) && asked.tab() == request.tab()) {
            result.run();
          }
        });
  }
}
