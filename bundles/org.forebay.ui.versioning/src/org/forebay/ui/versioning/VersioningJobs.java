package org.forebay.ui.versioning;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.forebay.files.BadInputException;
import org.forebay.ui.Widgets;

/** Reads something off the UI thread, and hands the newest answer to the UI thread. */
final class VersioningJobs {
  /** Polling may take at most a tenth of one processor. */
  private static final int REST_PER_WORK = 10;

  private final Widget owner;
  private final Consumer<String> onFault;
  private final Job job = Job.createSystem("Reading versions", this::work);
  private volatile Supplier<Runnable> task = () -> () -> {};
  private volatile long restUntil = System.nanoTime();

  /**
   * @param onFault shows why reading failed
   */
  VersioningJobs(Widget owner, Consumer<String> onFault) {
    this.owner = owner;
    this.onFault = onFault;
    owner.addListener(SWT.Dispose, event -> job.cancel());
  }

  /** The answer to an earlier request is no longer shown. */
  <T> void request(Supplier<T> read, Consumer<T> show) {
    task =
        () -> {
          T answer = read.get();
          return () -> show.accept(answer);
        };
    job.schedule();
  }

  /** As {@link #request}, unless the last one is under way or has only just ended. */
  <T> void poll(Supplier<T> read, Consumer<T> show) {
    if (job.getState() == Job.NONE && System.nanoTime() - restUntil > 0) {
      request(read, show);
    }
  }

  private void work(@Nullable IProgressMonitor monitor) {
    Supplier<Runnable> current = task;
    long start = System.nanoTime();
    Runnable show = answer(current);
    long end = System.nanoTime();
    restUntil = end + Math.min(REST_PER_WORK * (end - start), TimeUnit.SECONDS.toNanos(5));
    Widgets.later(
        () -> {
          if (current == task && !owner.isDisposed()) {
            show.run();
          }
        });
  }

  private Runnable answer(Supplier<Runnable> current) {
    try {
      return current.get();
    } catch (BadInputException e) {
      return () -> onFault.accept(String.valueOf(e.getMessage()));
    }
  }
}
