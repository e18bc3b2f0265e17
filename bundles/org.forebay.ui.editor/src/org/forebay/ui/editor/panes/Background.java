package org.forebay.ui.editor.panes;

import java.nio.file.InvalidPathException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.forebay.files.BadInputException;
import org.forebay.ui.Widgets;

/** Does one piece of work at a time off the UI thread, and delivers only the latest asked for. */
public final class Background {
  /** Long enough for the next key stroke to replace the request. */
  private static final long PAUSE_MS = 250;

  private final Control owner;
  private final Job job = Job.createSystem("Preparing a preview", (ICoreRunnable) m -> work());
  private volatile @Nullable Runnable next;
  private int request;

  public Background(Control owner) {
    this.owner = owner;
    owner.addDisposeListener(event -> cancel());
  }

  /** Call it on the UI thread, where the result or the failure also arrives. */
  public <T> void submit(Supplier<T> task, Consumer<T> done, Consumer<RuntimeException> failed) {
    int mine = ++request;
    next =
        () -> {
          try {
            T result = task.get();
            deliver(mine, () -> done.accept(result));
          } catch (RuntimeException e) {
            if (!(e instanceof BadInputException || e instanceof InvalidPathException)) {
              ILog.of(Background.class).error("A preview failed", e);
            }
            deliver(mine, () -> failed.accept(e));
          }
        };
    job.cancel();
    job.schedule(PAUSE_MS);
  }

  public void cancel() {
    request++;
    next = null;
    job.cancel();
  }

  private void work() {
    Runnable task = next;
    if (task != null) {
      task.run();
    }
  }

  private void deliver(int asked, Runnable answer) {
    Widgets.later(
        () -> {
          if (asked == request && !owner.isDisposed()) {
            answer.run();
          }
        });
  }
}
