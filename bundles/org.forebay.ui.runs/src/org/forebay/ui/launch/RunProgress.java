package org.forebay.ui.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.forebay.charts.ChartNumbers;
import org.forebay.charts.runs.RunText;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.runs.RunSummary;
import org.forebay.engine.simulation.SimulationSummary;
import org.forebay.solver.Iteration;
import org.forebay.solver.UpperBound;
import org.forebay.ui.Focus;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.charts.ChartsView;
import org.forebay.ui.charts.LiveRun;

/** Carries a run's progress to the console, the charts and the progress bar. */
final class RunProgress implements RunListener {
  private static final int ALWAYS_LOGGED = 20;
  private static final double LOG_PAUSE_SECONDS = 0.5;

  private final Path study;
  private final IProgressMonitor monitor;
  private volatile Optional<LiveRun> live = Optional.empty();
  private volatile String name = "";
  private String task = "";
  private double loggedSeconds;

  private RunProgress(Path study, IProgressMonitor monitor) {
    this.study = study;
    this.monitor = monitor;
  }

  /** Trains on this thread. The charts come up when the run starts, and again when it ends. */
  static void follow(
      Path study, IProgressMonitor monitor, Function<RunListener, RunFolder> training) {
    RunProgress progress = new RunProgress(study, monitor);

    RunFolder run;
    try {
      run = training.apply(progress);
    } finally {
      progress.live.ifPresent(LiveRun::close);
    }
    run.summary().ifPresent(progress::log);
    progress.show(run);
  }

  static String name(RunFolder run) {
    return run.record().study() + ", " + run.name();
  }

  @Override
  public void started(RunFolder folder) {
    name = name(folder);
    live = Optional.of(LiveRun.begin(folder, () -> monitor.setCanceled(true)));
    Console.print(
        name,
        "Started on "
            + RunText.count(folder.record().threads(), "thread")
            + ", in "
            + LaunchSettings.shortPath(folder.path()));
    Widgets.later(ConsoleView::open);
    show(folder);
  }

  @Override
  public synchronized void iteration(Iteration iteration) {
    UpperBound upper = iteration.upperBound();
    String text =
        "Iteration "
            + iteration.number()
            + " · objective "
            + ChartNumbers.text(iteration.lowerBound())
            + (upper == null
                ? ""
                : " · upper bound "
                    + ChartNumbers.text(upper.value())
                    + " · gap "
                    + ChartNumbers.percent(upper.gap(iteration.lowerBound())))
            + " · "
            + RunText.seconds(iteration.seconds());
    live.ifPresent(run -> run.add(iteration));
    report(text);
    if (iteration.number() <= ALWAYS_LOGGED
        || iteration.seconds() >= loggedSeconds + LOG_PAUSE_SECONDS) {
      loggedSeconds = iteration.seconds();
      Console.print(name, text);
    }
  }

  @Override
  public synchronized void progress(String doing, double done) {
    report(doing + " · " + Math.round(100 * done) + "%");
    if (!doing.equals(task)) {
      task = doing;
      Console.print(name, doing);
    }
  }

  @Override
  public boolean cancelled() {
    return monitor.isCanceled();
  }

  private void report(String text) {
    monitor.subTask(text);
    live.ifPresent(run -> run.report(cancelled() ? "Stopping · " + text : text));
  }

  private void log(RunSummary summary) {
    summary.notes().forEach(note -> Console.print(name, note));
    SimulationSummary simulation = summary.simulation();
    if (simulation != null) {
      Console.print(name, RunText.cost(simulation));
    }
    Console.print(name, RunText.outcome(summary));
  }

  private void show(RunFolder run) {
    Workspace.refresh();
    Widgets.later(
        () -> {
          Focus.selectRuns(study, List.of(run.path()));
          ChartsView.open();
        });
  }
}
