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
final class Analysis<T> {
  private static final int PAUSE_MS = 200;

  private final Control owner;
  private final EditContext context;
  private final Function<Study, T> work;
  private final Runnable done;
  private final Runnable start = this::start;
  private int revision = -1;
  private Optional<T> result = Optional.empty();
  private String obstacle = "Working…";

  /**
   * @param work throws {@link BadInputException} if the study is not fit for it
   * @param done called on the UI thread when there is a new result or obstacle
   */
  Analysis(Control owner, EditContext context, Function<Study, T> work, Runnable done) {
    this.owner = owner;
    this.context = context;
    this.work = work;
    this.done = done;
  }

  Optional<T> result() {
    return result;
  }

  /** Why there is no result. */
  String obstacle() {
    return obstacle;
  }

  /** Starts over if the study has changed. */
  void update() {
    if (revision != context.revision()) {
      revision = context.revision();
      owner.getDisplay().timerExec(result.isEmpty() ? 0 : PAUSE_MS, start);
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
              try {
                publish(started, Optional.of(work.apply(copy)), "");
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
