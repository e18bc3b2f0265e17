package org.forebay.ui.launch;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.forebay.charts.ChartNumbers;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunListener;
import org.forebay.engine.solvers.SolverFailure;
import org.forebay.solver.Iteration;
import org.forebay.ui.Messages;

/** Long work that shows its progress, can be stopped, and says in words why it failed. */
public final class BackgroundWork extends Job {
  /** The family of all such jobs. */
  public static final Object FAMILY = BackgroundWork.class;

  private static final IWorkbenchListener AT_EXIT = new AtExit();

  private final Task task;

  /** The work itself, off the UI thread. */
  @FunctionalInterface
  public interface Task {
    /** Does the work, and stops soon after the monitor is cancelled. */
    void run(IProgressMonitor monitor) throws CoreException;
  }

  private BackgroundWork(String title, Task task) {
    super(title);
    this.task = task;
  }

  /** Starts work under a title such as "Running Furnas". */
  public static void start(String title, Task task) {
    PlatformUI.getWorkbench().addWorkbenchListener(AT_EXIT);
    new BackgroundWork(title, task).schedule();
  }

  /** Shows the progress of the engine on a monitor, whose cancellation stops it. */
  public static RunListener listener(IProgressMonitor monitor) {
    return new RunListener() {
      @Override
      public void progress(String doing, double done) {
        monitor.subTask(doing + " · " + Math.round(100 * done) + "%");
      }

      @Override
      public void started(RunFolder run) {
        monitor.subTask("Running " + run.name());
      }

      @Override
      public void iteration(Iteration iteration) {
        monitor.subTask(
            "Iteration "
                + iteration.number()
                + " · objective "
                + ChartNumbers.text(iteration.lowerBound()));
      }

      @Override
      public boolean cancelled() {
        return monitor.isCanceled();
      }
    };
  }

  static List<Job> underWay() {
    return List.of(Job.getJobManager().find(FAMILY));
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    // The window comes first. The solvers' threads inherit this priority, and on Linux a thread
    // cannot take a higher one again, so the job's own thread is not lent to the work.
    Thread worker =
        Thread.ofPlatform()
            .name(getName())
            .priority(Thread.MIN_PRIORITY)
            .uncaughtExceptionHandler(
                (thread, error) -> Messages.error(getName() + " failed", error))
            .start(() -> work(monitor));
    try {
      worker.join();
    } catch (InterruptedException interrupted) {
      monitor.setCanceled(true);
      Thread.currentThread().interrupt();
    }
    return Status.OK_STATUS;
  }

  @NonNullByDefault({})
  private void work(IProgressMonitor monitor) {
    try {
      // How long a run takes is not known, so no share of it is claimed to be done.
      monitor.beginTask("", IProgressMonitor.UNKNOWN);
      task.run(
          new ProgressMonitorWrapper(monitor) {
            @Override
            public void beginTask(String name, int work) {
              subTask(name);
            }
          });
    } catch (OperationCanceledException | CancellationException stopped) {
      Console.print(getName(), "Stopped");
    } catch (OutOfMemoryError full) {
      Console.print(getName(), "Failed: out of memory");
      Messages.error(
          getName() + " ran out of memory",
          "Start Forebay with a larger heap, such as FOREBAY_HEAP=16g.");
    } catch (SolverFailure failure) {
      ILog.of(BackgroundWork.class).warn(getName(), failure);
      Messages.error(getName() + " failed", logged(failure));
    } catch (CoreException | RuntimeException failure) {
      logged(failure);
      Messages.error(getName() + " failed", failure);
    }
  }

  private String logged(Exception failure) {
    String message = String.valueOf(failure.getMessage());
    Console.print(getName(), "Failed: " + message);
    return message;
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return FAMILY.equals(family);
  }

  /** Lets runs write their policies before the program ends. */
  @NonNullByDefault({})
  private static final class AtExit implements IWorkbenchListener {
    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
      return forced
          || underWay().isEmpty()
          || Messages.confirm(
              "Work Is Under Way",
              "Stop it and exit? A run keeps its policy so far, and can be resumed.",
              "Stop and Exit");
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
      Job.getJobManager().cancel(FAMILY);
      try {
        Job.getJobManager().join(FAMILY, null);
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
