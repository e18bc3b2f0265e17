package org.forebay.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;

/**
 * What the planner is looking at. The navigator and the editors set it, and chart views follow it.
 * Use it on the UI thread only.
 *
 * @param project the project folder
 * @param study the study file
 * @param runs run folders; more than one when runs are laid over each other
 * @param plant the name of a hydro plant
 */
public record Focus(
    @Nullable Path project, @Nullable Path study, List<Path> runs, @Nullable String plant) {
  private static final List<Consumer<Focus>> FOLLOWERS = new CopyOnWriteArrayList<>();
  private static Focus current = new Focus(null, null, List.of(), null);

  public Focus {
    runs = List.copyOf(runs);
  }

  public static Focus current() {
    return current;
  }

  /** Calls the follower now, and after each change until its owner is disposed. */
  public static void follow(Control owner, Consumer<Focus> follower) {
    FOLLOWERS.add(follower);
    owner.addDisposeListener(event -> FOLLOWERS.remove(follower));
    follower.accept(current);
  }

  /** Moves to a project. A study of another project is let go. */
  public static void selectProject(Path project) {
    if (!project.equals(current.project)) {
      publish(new Focus(project, null, current.runs, current.plant));
    }
  }

  /** Moves to a study and its newest run, unless it is the current study already. */
  public static void selectStudy(Path study) {
    if (!study.equals(current.study)) {
      selectRuns(study, Workspace.runsOf(study).stream().limit(1).toList());
    }
  }

  public static void selectRuns(Path study, List<Path> runs) {
    Optional<Path> project = Workspace.projectOf(study);
    publish(new Focus(project.isPresent() ? project.get() : null, study, runs, current.plant));
  }

  public static void selectPlant(String name) {
    publish(new Focus(current.project, current.study, current.runs, name));
  }

  /** Lets go of what has been deleted or moved. */
  static void dropMissing() {
    List<Path> runs = current.runs.stream().filter(Files::exists).toList();
    publish(new Focus(existing(current.project), existing(current.study), runs, current.plant));
  }

  private static @Nullable Path existing(@Nullable Path path) {
    return path != null && Files.exists(path) ? path : null;
  }

  private static void publish(Focus focus) {
    if (!focus.equals(current)) {
      current = focus;
      FOLLOWERS.forEach(follower -> SafeRunner.run(() -> follower.accept(current)));
    }
  }
}
