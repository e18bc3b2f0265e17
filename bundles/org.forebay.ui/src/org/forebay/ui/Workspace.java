package org.forebay.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.StudyNode;
import org.osgi.service.prefs.BackingStoreException;

/**
 * The folder that holds the planner's projects. The disk is the only truth: it is scanned in the
 * background, so what the command line or another program writes appears by itself.
 */
public final class Workspace {
  /** The id of the view that shows the projects. */
  public static final String NAVIGATOR = "org.forebay.ui.navigator";

  private static final String LINKED = "linkedProjects";
  private static final long LEAST_PAUSE_MS = 1500;
  private static final int PAUSE_PER_SCAN_TIME = 20;
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
  private static final Job WATCH =
      Job.createSystem(
          "Watching the workspace",
          monitor -> {
            watch();
          });
  private static final RunNotes RUNS = new RunNotes();
  private static volatile ProjectTree tree = ProjectTree.EMPTY;

  private Workspace() {}

  public static Path root() {
    return new File(Platform.getInstanceLocation().getURL().getPath())
        .toPath()
        .toAbsolutePath()
        .normalize();
  }

  /** The workspace's own folders and the linked ones that exist, by name. */
  public static List<Path> projects() {
    return Stream.concat(ProjectScan.entries(root()).stream(), linked().stream())
        .filter(Files::isDirectory)
        .sorted(ProjectScan.BY_NAME)
        .toList();
  }

  /** The innermost project that holds a file or folder. */
  public static Optional<Path> projectOf(Path path) {
    return projects().stream()
        .filter(path.toAbsolutePath().normalize()::startsWith)
        .max(Comparator.comparingInt(Path::getNameCount));
  }

  /** Where a new project can go: the name as given, or with a number if that is taken. */
  public static Path unusedFolder(String name) {
    return FileNames.unused(root(), name, "");
  }

  /** Shows a folder from elsewhere as a project. Nothing is copied, or written into it. */
  public static void link(Path folder) {
    Path path = folder.toAbsolutePath().normalize();
    if (projectOf(path).isEmpty() && !path.equals(root())) {
      storeLinked(Stream.concat(linked().stream(), Stream.of(path)));
    }
  }

  /** Stops showing a linked folder, and leaves its files alone. */
  public static void unlink(Path folder) {
    storeLinked(linked().stream().filter(path -> !path.equals(folder)));
  }

  public static boolean isLinked(Path project) {
    return linked().contains(project);
  }

  /** A study's run folders as of the last scan, newest first. */
  public static List<Path> runsOf(Path study) {
    return tree.children(new StudyNode(study)).stream().map(Node::path).toList();
  }

  /** The studies in the workspace whose files name this system file. */
  public static List<StudyNode> studiesUsing(Path system) {
    return tree.nodes()
        .filter(StudyNode.class::isInstance)
        .map(StudyNode.class::cast)
        .filter(
            study ->
                StudyOutline.of(study.path())
                    .flatMap(StudyOutline::system)
                    .filter(system::equals)
                    .isPresent())
        .sorted(Comparator.comparing(Node::label))
        .toList();
  }

  /** What the last scan found. */
  public static ProjectTree tree() {
    return tree;
  }

  /**
   * Looks at the disk now; call it after writing files. On the UI thread, the navigator and the
   * editors are up to date when it returns; on another, soon after.
   */
  public static void refresh() {
    scan();
    if (Display.getCurrent() != null) {
      announce();
    } else {
      Widgets.later(Workspace::announce);
    }
  }

  /** Refreshes, then selects a file or folder in the navigator. For the UI thread. */
  public static void reveal(Path path) {
    refresh();
    if (Editors.page().findView(NAVIGATOR) instanceof ISetSelectionTarget navigator) {
      tree.find(path.toAbsolutePath().normalize())
          .ifPresent(node -> navigator.selectReveal(new StructuredSelection(node)));
    }
  }

  /** Calls a listener on the UI thread after every scan, whether or not anything changed. */
  public static void onRefresh(Widget owner, Runnable listener) {
    LISTENERS.add(listener);
    owner.addListener(SWT.Dispose, event -> LISTENERS.remove(listener));
  }

  /** Scans for as long as the workbench is open. */
  public static void startWatching() {
    scan();
    WATCH.schedule(LEAST_PAUSE_MS);
    Display.getCurrent().disposeExec(WATCH::cancel);
  }

  // Polling, because file watch services miss changes on network drives and in new folders.
  private static void watch() {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
      long start = System.currentTimeMillis();
      refresh();
      WATCH.schedule(
          Math.max(LEAST_PAUSE_MS, PAUSE_PER_SCAN_TIME * (System.currentTimeMillis() - start)));
    }
  }

  private static synchronized void scan() {
    tree = ProjectScan.of(projects(), RUNS);
  }

  private static void announce() {
    Focus.dropMissing();
    LISTENERS.forEach(listener -> SafeRunner.run(listener::run));
  }

  private static List<Path> linked() {
    return preferences().get(LINKED, "").lines().map(Path::of).toList();
  }

  private static void storeLinked(Stream<Path> folders) {
    preferences().put(LINKED, folders.map(Path::toString).collect(Collectors.joining("\n")));
    try {
      preferences().flush();
    } catch (BackingStoreException e) {
      Messages.error("The list of projects could not be saved", e);
    }
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.forebay.ui");
  }
}
