package org.forebay.ui.charts;

import java.nio.file.Path;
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
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.files.BadInputException;
import org.forebay.ui.Widgets;

/** Reads runs and makes their charts in the background, and hands each to the UI thread. */
final class ChartJob extends Job {
  private static final long LIVE_PAUSE_MS = 300;

  /** Where results go, on the UI thread. */
  interface Target {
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
  private Optional<Request> answered = Optional.empty();
  private volatile Request request = new Request(List.of(), Map.of());
  private volatile boolean closed;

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
    request = next;
    wakeUp();
    schedule();
  }

  void close() {
    closed = true;
    cancel();
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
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
        answer(
            asked,
            current.isEmpty()
                ? Offer.message("Run a study, or select a run in Projects, to see its charts.")
                : Offer.of(asked, List.copyOf(current.values()), SolverCatalog.installed()));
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
          if (!closed && asked.runs().equals(request.runs())) {
            result.run();
          }
        });
  }
}
