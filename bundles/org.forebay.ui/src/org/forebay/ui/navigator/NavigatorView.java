package org.forebay.ui.navigator;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.part.ViewPart;
import org.forebay.ui.Commands;
import org.forebay.ui.Editors;
import org.forebay.ui.Focus;
import org.forebay.ui.Messages;
import org.forebay.ui.ProjectTree;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.ReportNode;
import org.forebay.ui.nodes.RunNode;
import org.forebay.ui.nodes.StudyNode;
import org.forebay.ui.nodes.SystemNode;

/** Projects with their systems and studies, and each study's runs. */
public final class NavigatorView extends ViewPart implements ISetSelectionTarget {
  private static final List<String> MENU_GROUPS =
      List.of(
          "new",
          "open",
          "run",
          "results",
          "versions",
          "edit",
          IWorkbenchActionConstants.MB_ADDITIONS);

  private @Nullable TreeViewer viewer;
  private List<Object> followed = List.of();
  private List<Node> published = List.of();
  private boolean publishing;

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    var tree = new TreeViewer(parent, SWT.MULTI);
    viewer = tree;
    tree.setUseHashlookup(true);
    tree.setContentProvider(new NodeContent());
    tree.setLabelProvider(new NodeLabels());
    tree.setInput(Workspace.tree());
    tree.expandToLevel(2);
    tree.addPostSelectionChangedListener(
        event -> {
          // A selection that only followed the focus comes here late, and must not take it back.
          if (!selection().equals(published)) {
            publish(selection());
          }
        });
    tree.addDoubleClickListener(event -> selection().forEach(this::open));
    getSite().setSelectionProvider(tree);
    Workspace.onRefresh(parent, () -> update(tree));
    tree.getControl().addListener(SWT.KeyDown, event -> key(event.keyCode, selection()));
    createMenu(tree);
    Focus.follow(parent, focus -> follow(tree, focus));
  }

  /** Keeps the selection on the study that Run would run, and on the runs that are charted. */
  private void follow(TreeViewer tree, Focus focus) {
    Path study = focus.study();
    List<Object> subject = study == null ? List.of() : List.of(study, focus.runs());
    boolean moved = !subject.equals(followed);
    followed = subject;
    if (study == null || !moved || publishing) {
      return;
    }
    List<Node> runs =
        focus.runs().stream().flatMap(run -> Workspace.tree().find(run).stream()).toList();
    boolean newest = focus.runs().equals(Workspace.runsOf(study).stream().limit(1).toList());
    List<Node> wanted =
        newest || runs.isEmpty() ? Workspace.tree().find(study).stream().toList() : runs;
    if (!wanted.isEmpty() && (runs.isEmpty() || !selection().equals(runs))) {
      published = wanted;
      tree.setSelection(new StructuredSelection(wanted), true);
    }
  }

  /** Selects a node and shows what is under it. */
  @Override
  @NonNullByDefault({})
  public void selectReveal(ISelection selection) {
    TreeViewer tree = viewer;
    if (tree != null && selection instanceof StructuredSelection nodes) {
      tree.expandToLevel(nodes.getFirstElement(), 1);
      tree.setSelection(nodes, true);
    }
  }

  @Override
  public void setFocus() {
    if (viewer != null) {
      viewer.getControl().setFocus();
    }
  }

  private static void update(TreeViewer tree) {
    ProjectTree now = Workspace.tree();
    if (tree.getInput() instanceof ProjectTree before && !before.equals(now)) {
      Object[] expanded = tree.getExpandedElements();
      tree.getControl().setRedraw(false);
      tree.setInput(now);
      tree.setExpandedElements(expanded);
      // A study that has gained a run opens to show it.
      now.children()
          .forEach(
              (node, runs) -> {
                if (node instanceof StudyNode
                    && !before.projects().isEmpty()
                    && before.find(node.path()).isPresent()
                    && runs.size() > before.children(node).size()) {
                  tree.expandToLevel(node, 1);
                }
              });
      tree.getControl().setRedraw(true);
    }
  }

  private List<Node> selection() {
    TreeViewer tree = viewer;
    return tree == null
        ? List.of()
        : Arrays.stream(tree.getStructuredSelection().toArray()).map(Node.class::cast).toList();
  }

  private void publish(List<Node> nodes) {
    published = List.of();
    publishing = true;
    List<Path> runs = nodes.stream().filter(RunNode.class::isInstance).map(Node::path).toList();
    Optional<Node> first =
        nodes.stream().min(Comparator.comparing(node -> !(node instanceof RunNode)));
    first.ifPresent(
        node -> {
          switch (node) {
            case RunNode run -> Focus.selectRuns(run.study(), runs);
            case StudyNode study -> Focus.selectStudy(study.path());
            default -> Workspace.projectOf(node.path()).ifPresent(Focus::selectProject);
          }
        });
    publishing = false;
  }

  private void open(Node node) {
    if (node instanceof RunNode) {
      publish(selection());
      Commands.execute(Commands.SHOW_CHARTS);
    } else if (node instanceof StudyNode
        || node instanceof SystemNode
        || node instanceof ReportNode) {
      Editors.open(node.path());
    } else if (viewer instanceof TreeViewer tree) {
      tree.setExpandedState(node, !tree.getExpandedState(node));
    }
  }

  private static void key(int key, List<Node> nodes) {
    if (key == SWT.DEL && !nodes.isEmpty()) {
      FileActions.delete(nodes);
    } else if (key == SWT.F2 && nodes.size() == 1 && FileActions.canRename(nodes.getFirst())) {
      FileActions.rename(nodes.getFirst());
    }
  }

  private void createMenu(TreeViewer tree) {
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(shown -> fill(shown, selection()));
    tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
    getSite().registerContextMenu(Workspace.NAVIGATOR, menu, tree);
  }

  private void fill(IMenuManager menu, List<Node> nodes) {
    publish(nodes);
    MENU_GROUPS.forEach(group -> menu.add(new Separator(group)));
    if (nodes.stream().noneMatch(RunNode.class::isInstance)) {
      menu.appendToGroup(
          "new", Commands.action("&New Study…", () -> Commands.execute(Commands.NEW_STUDY)));
    }
    if (nodes.size() == 1) {
      Node node = nodes.getFirst();
      Path folder = Files.isDirectory(node.path()) ? node.path() : node.path().getParent();
      if (!folder.equals(node.path())) {
        menu.appendToGroup("open", Commands.action("&Open", () -> open(node)));
      }
      if (node instanceof StudyNode || node instanceof SystemNode) {
        menu.appendToGroup(
            "edit", Commands.action("D&uplicate…", () -> FileActions.duplicate(node)));
      }
      menu.appendToGroup(
          "open", Commands.action("Show in File &Manager", () -> showFolder(folder)));
      if (FileActions.canRename(node)) {
        menu.appendToGroup("edit", Commands.action("Rena&me…", () -> FileActions.rename(node)));
      }
    }
    if (!nodes.isEmpty()) {
      boolean linked = nodes.stream().map(Node::path).allMatch(Workspace::isLinked);
      menu.appendToGroup(
          "edit",
          Commands.action(
              linked ? "Remove from &Workspace" : "&Delete…", () -> FileActions.delete(nodes)));
    }
  }

  private static void showFolder(Path folder) {
    if (!Program.launch(folder.toString())) {
      Messages.error("No file manager was found", "The folder is " + folder);
    }
  }
}
