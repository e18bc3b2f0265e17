package org.forebay.ui.editor.study;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.forebay.files.BadInputException;
import org.forebay.model.Studies;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.Study;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.EditContext;

/** Works something out from a copy of the study, off the UI thread, once for each revision. */
public final class Analysis<T> {
  /** The obstacle until the first answer comes. */
  public static final String WORKING = "Working…";

  private static final int PAUSE_MS = 200;

  private final Control owner;
  private final EditContext context;
  private final Function<Study, T> work;
  private final Runnable done;
  private final Runnable start = this::start;
  private final Object turn = new Object();
  private volatile int revision = -1;
  private int firstPause;
  private int pause = PAUSE_MS;
  private Optional<T> result = Optional.empty();
  private String obstacle = WORKING;

  /**
   * @param work throws {@link BadInputException} if the study is not fit for it
   * @param done called on the UI thread when there is a new result or obstacle
   */
  public Analysis(Control owner, EditContext context, Function<Study, T> work, Runnable done) {
    this.owner = owner;
    this.context = context;
    this.work = work;
    this.done = done;
  }

  /** For work that nobody waits for: edits must pause this long before it starts. */
  void pauseFor(int milliseconds) {
    firstPause = milliseconds;
    pause = milliseconds;
  }

  public Optional<T> result() {
    return result;
  }

  /** Why there is no result. */
  public String obstacle() {
    return obstacle;
  }

  /** Starts over if the study has changed. */
  public void update() {
    if (revision != context.revision()) {
      revision = context.revision();
      owner.getDisplay().timerExec(result.isEmpty() ? firstPause : pause, start);
    }
  }

  /** Makes the next update start over. */
  void forget() {
    revision = -1;
  }

  private void start() {
    if (owner.isDisposed()) {
      return;
    }
    int started = revision;
    Study copy = Studies.selfContained(context.study());
    // A terminal cost from another run is found from the study's folder.
    ModelFiles.newResourceSet()
        .createResource(ModelFiles.uri(context.document().path()))
        .getContents()
        .add(copy);
    Job.createSystem(
            "Analysing the study",
            monitor -> {
              // One at a time, and none for a study that has changed again while it waited.
              try {
                synchronized (turn) {
                  if (started == revision) {
                    publish(started, Optional.of(work.apply(copy)), "");
                  }
                }
              } catch (BadInputException e) {
                publish(started, Optional.empty(), e.reason().lines().findFirst().orElse(""));
              }
            })
        .schedule();
  }

  private void publish(int started, Optional<T> found, String why) {
    Widgets.later(
        () -> {
          if (!owner.isDisposed() && started == revision) {
            result = found;
            obstacle = why;
            done.run();
          }
        });
  }
}
