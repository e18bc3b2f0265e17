package org.forebay.ui.versioning;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.forebay.files.BadInputException;
import org.forebay.ui.Editors;
import org.forebay.ui.Losses;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.ProjectNode;
import org.forebay.ui.nodes.RunNode;
import org.forebay.ui.nodes.StudyNode;
import org.forebay.ui.nodes.SystemNode;
import org.forebay.versioning.Project;

/** In the navigator: a project's current variant, and a mark on runs whose inputs have changed. */
public final class NavigatorMarks extends BaseLabelProvider implements ILightweightLabelDecorator {
  private static final String ID = "org.forebay.ui.versioning.marks";
  private static volatile Marks marks = new Marks(Set.of(), Map.of());
  private static Runnable update = () -> {};

  private final ImageDescriptor warning =
      ResourceLocator.imageDescriptorFromBundle(NavigatorMarks.class, "icons/stale.svg")
          .orElseThrow();

  private record Marks(Set<Path> stale, Map<Path, String> variants) {}

  /** The workbench makes one, when the navigator first shows a project. */
  public NavigatorMarks() {
    Widgets.later(NavigatorMarks::watch);
  }

  private static void watch() {
    Shell window = Editors.page().getWorkbenchWindow().getShell();
    var reader = new VersioningJobs(window, fault -> {});
    var runs = new StaleRuns();
    Losses.askAlso(SharingOperations::unsent);
    update = () -> reader.request(() -> read(runs), NavigatorMarks::show);
    Workspace.onRefresh(window, () -> reader.poll(() -> read(runs), NavigatorMarks::show));
    update();
  }

  /** Looks again now, without waiting for the next scan. For the UI thread. */
  static void update() {
    update.run();
  }

  static boolean isStale(Path run) {
    return marks.stale.contains(run);
  }

  /** Changes when a study or system in the navigator does. */
  static Object modelStamp() {
    return StaleRuns.stamp(paths(node -> node instanceof StudyNode || node instanceof SystemNode));
  }

  private static List<Path> paths(Predicate<Node> wanted) {
    return Workspace.tree().nodes().filter(wanted).map(Node::path).toList();
  }

  private static Marks read(StaleRuns runs) {
    Map<Path, String> variants = new HashMap<>();
    for (Node project : Workspace.tree().projects()) {
      variant(project.path()).ifPresent(name -> variants.put(project.path(), name));
    }
    return new Marks(runs.among(paths(RunNode.class::isInstance)), variants);
  }

  private static Optional<String> variant(Path project) {
    try {
      return Project.at(project).variants().distinguishingName();
    } catch (BadInputException shownByTheVersionsView) {
      return Optional.empty();
    }
  }

  private static void show(Marks read) {
    if (!read.equals(marks)) {
      marks = read;
      PlatformUI.getWorkbench().getDecoratorManager().update(ID);
    }
  }

  @Override
  @NonNullByDefault({})
  public void decorate(Object element, IDecoration decoration) {
    if (element instanceof RunNode run && isStale(run.path())) {
      decoration.addOverlay(warning);
      decoration.addSuffix(" · inputs changed");
    } else if (element instanceof ProjectNode(Path folder)
        && marks.variants.get(folder) instanceof String variant) {
      decoration.addSuffix("  [" + variant + "]");
    }
  }
}
