package org.forebay.ui.charts;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.simulation.Scenarios;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;

/** Simulates runs on their flow history, so that the browser can show its years. */
final class HistoryJob extends Job {
  private final List<RunFolder> runs;
  private final Runnable ended;

  /**
   * @param ended is run on the UI thread, however the work ends
   */
  HistoryJob(List<RunFolder> runs, Runnable ended) {
    super("Simulating the history");
    this.runs = runs;
    this.ended = ended;
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    try {
      runs.forEach(run -> simulate(run, monitor));
      return Status.OK_STATUS;
    } catch (CancellationException stopped) {
      return Status.CANCEL_STATUS;
    } catch (RuntimeException failure) {
      Messages.error("The history could not be simulated", failure);
      return Status.OK_STATUS;
    } finally {
      Workspace.refresh();
      Widgets.later(ended);
    }
  }

  private static void simulate(RunFolder run, IProgressMonitor monitor) {
    RunListener listener =
        new RunListener() {
          @Override
          public void progress(String doing, double done) {
            monitor.subTask(run.name() + " · " + Math.round(100 * done) + "%");
          }

          @Override
          public boolean cancelled() {
            return monitor.isCanceled();
          }
        };
    int threads = Runtime.getRuntime().availableProcessors();
    new Runner(SolverCatalog.installed())
        .simulate(run, Scenarios.history(run.input()), null, null, threads, listener);
  }
}
