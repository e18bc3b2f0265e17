package org.forebay.ui.navigator;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunPlaces;
import org.forebay.files.BadInputException;
import org.forebay.model.io.ModelFiles;
import org.forebay.ui.Editors;
import org.forebay.ui.FileNames;
import org.forebay.ui.Losses;
import org.forebay.ui.Messages;
import org.forebay.ui.NodeInput;
import org.forebay.ui.ProjectTree;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.FolderNode;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.ProjectNode;
import org.forebay.ui.nodes.ReportNode;
import org.forebay.ui.nodes.RunNode;
import org.forebay.ui.nodes.StudyNode;
import org.forebay.ui.nodes.SystemNode;

/**
 * Renames, copies and deletes what the navigator shows, keeping studies, systems and runs together.
 */
final class FileActions {
  private FileActions() {}

  private interface Work {
    void run() throws IOException;
  }

  static boolean canRename(Node node) {
    return !(node instanceof FolderNode || node instanceof ReportNode)
        && !Workspace.isLinked(node.path());
  }

  static void rename(Node node) {
    askName("Rename", node, false)
        .ifPresent(
            target ->
                attempt(
                    node,
                    "Nothing was renamed",
                    () -> {
                      requireIdle(node);
                      List<Path> users =
                          node instanceof SystemNode
                              ? Workspace.studiesUsing(node.path()).stream()
                                  .map(Node::path)
                                  .toList()
                              : List.of();
                      boolean open = Editors.page().findEditor(new NodeInput(node)) != null;
                      if (Stream.concat(Stream.of(node.path()), users.stream())
                          .allMatch(path -> Editors.closeAll(path, true))) {
                        move(node, target, users);
                        Workspace.reveal(target);
                        if (open) {
                          Editors.open(target);
                        }
                      }
                    }));
  }

  /** A copy of a study goes on using the same system. */
  static void duplicate(Node node) {
    askName("Duplicate", node, true)
        .filter(target -> Editors.saveAll(node.path()))
        .ifPresent(
            target ->
                attempt(
                    node,
                    "Nothing was copied",
                    () -> {
                      EObject copy = ModelFiles.load(node.path());
                      copy.eSet(
                          copy.eClass().getEStructuralFeature("name"), FileNames.stem(target));
                      ModelFiles.save(copy, target);
                      Workspace.reveal(target);
                      Editors.open(target);
                    }));
  }

  /** A linked project is only taken off the list. */
  static void delete(List<Node> nodes) {
    List<Node> doomed = nodes.stream().filter(node -> !Workspace.isLinked(node.path())).toList();
    if (!doomed.isEmpty() && !Messages.confirm("Delete", question(doomed), "Delete")) {
      return;
    }
    for (Node node : nodes) {
      attempt(
          node,
          node.label() + " was not deleted",
          () -> {
            if (doomed.contains(node)) {
              requireIdle(node);
              Editors.closeAll(node.path(), false);
              for (Path path : withRuns(node)) {
                deleteTree(path);
              }
            } else if (Editors.closeAll(node.path(), true)) {
              Workspace.unlink(node.path());
            }
          });
    }
    Workspace.refresh();
  }

  private static void move(Node node, Path target, List<Path> users) throws IOException {
    ResourceSet set = ModelFiles.newResourceSet();
    List<EObject> studies = users.stream().map(study -> ModelFiles.load(set, study)).toList();
    EcoreUtil.resolveAll(set);
    Files.move(node.path(), target);
    if (!studies.isEmpty()) {
      set.getResource(ModelFiles.uri(node.path()), false).setURI(ModelFiles.uri(target));
      IntStream.range(0, users.size()).forEach(k -> ModelFiles.save(studies.get(k), users.get(k)));
    }
    if (node instanceof StudyNode
        && Files.exists(reportOf(node.path()))
        && !Files.exists(reportOf(target))) {
      Files.move(reportOf(node.path()), reportOf(target));
    }
    if (node instanceof StudyNode
        && Files.exists(RunPlaces.runsOf(node.path()))
        && !Files.exists(RunPlaces.runsOf(target))) {
      Files.move(RunPlaces.runsOf(node.path()), RunPlaces.runsOf(target));
    }
  }

  private static Path reportOf(Path study) {
    return study.resolveSibling(FileNames.stem(study) + ReportNode.ENDING);
  }

  private static String question(List<Node> nodes) {
    List<String> lines = new ArrayList<>();
    for (Node node : nodes) {
      int runs = node instanceof StudyNode ? withRuns(node).size() - 1 : 0;
      List<String> users =
          node instanceof SystemNode
              ? Workspace.studiesUsing(node.path()).stream().map(Node::label).toList()
              : List.of();
      lines.add(
          "• "
              + node.label()
              + (Files.isDirectory(node.path()) ? ", with every file in it" : "")
              + (node instanceof ProjectNode ? Losses.of(node.path()) : "")
              + (runs > 0 ? ", with its " + (runs == 1 ? "run" : runs + " runs") : "")
              + (users.isEmpty() ? "" : ", which is used by " + String.join(", ", users)));
    }
    return "Delete from the disk? This cannot be undone.\n\n" + String.join("\n", lines);
  }

  private static List<Path> withRuns(Node node) {
    return Stream.concat(
            Stream.of(node.path()),
            (node instanceof StudyNode ? RunFolder.runsOf(node.path()) : List.<Path>of()).stream())
        .toList();
  }

  private static void requireIdle(Node node) {
    Workspace.refresh();
    ProjectTree tree = Workspace.tree();
    tree.nodes()
        .filter(
            each ->
                each instanceof RunNode run
                    && (run.path().startsWith(node.path()) || run.study().equals(node.path()))
                    && tree.isRunning(run))
        .findFirst()
        .ifPresent(
            run -> {
              throw new BadInputException(
                  "The run " + run.label() + " is under way. Wait for it, or cancel it.");
            });
  }

  private static Optional<Path> askName(String title, Node node, boolean copy) {
    String stem = Files.isDirectory(node.path()) ? node.label() : FileNames.stem(node.path());
    String extension = node.label().substring(stem.length());
    Function<String, Path> target = name -> node.path().resolveSibling(name + extension);
    String suggestion =
        copy ? FileNames.stem(FileNames.unused(node.path().getParent(), stem, extension)) : stem;
    var dialog =
        new InputDialog(
            Messages.shell(),
            title,
            "New name for " + Widgets.literal(node.label()),
            suggestion,
            name -> {
              String fault =
                  FileNames.fault(name)
                      .orElseGet(
                          () -> Files.exists(target.apply(name)) ? "That name is taken." : "");
              return fault.isEmpty() ? null : fault;
            });
    return dialog.open() == Window.OK && !Files.exists(target.apply(dialog.getValue()))
        ? Optional.of(target.apply(dialog.getValue()))
        : Optional.empty();
  }

  private static void attempt(Node node, String failure, Work work) {
    try {
      work.run();
    } catch (IOException e) {
      Messages.error(failure, BadInputException.cannotWrite(node.path(), e));
    } catch (BadInputException e) {
      Messages.error(failure, e);
    }
  }

  /** Links are removed, and never followed. */
  private static void deleteTree(Path root) throws IOException {
    if (Files.isDirectory(root, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(root)) {
        for (Path entry : entries) {
          deleteTree(entry);
        }
      }
    }
    Files.deleteIfExists(root);
  }
}
