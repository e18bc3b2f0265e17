package org.forebay.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.forebay.ui.nodes.FolderNode;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.ProjectNode;
import org.forebay.ui.nodes.SystemNode;

/** Walks project folders for systems, studies and runs. */
final class ProjectScan {
  static final Comparator<Path> BY_NAME =
      Comparator.comparing(
          path -> String.valueOf(path.getFileName()), String.CASE_INSENSITIVE_ORDER);

  // A project may be any folder, even a whole home folder or one with a loop of links.
  private static final int DEEPEST = 6;
  private static final int MOST_FOLDERS = 5000;

  private final Map<Node, List<Node>> children = new HashMap<>();
  private final Map<Node, String> details = new HashMap<>();
  private int foldersLeft;

  private ProjectScan() {}

  static ProjectTree of(List<Path> folders) {
    var scan = new ProjectScan();
    List<Node> projects = folders.stream().<Node>map(ProjectNode::new).toList();
    for (Node project : projects) {
      scan.foldersLeft = MOST_FOLDERS;
      scan.visit(project, 0);
    }
    return new ProjectTree(projects, scan.children, scan.details);
  }

  /** What a folder holds, less hidden entries; nothing if it cannot be read. */
  static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(path -> !path.getFileName().toString().startsWith("."))
          .sorted(BY_NAME)
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  private boolean visit(Node folder, int depth) {
    List<Node> found = new ArrayList<>();
    for (Path entry : entries(folder.path())) {
      if (!Files.isDirectory(entry)) {
        Node.ofFile(entry).ifPresent(found::add);
      } else if (depth < DEEPEST && foldersLeft-- > 0 && visit(new FolderNode(entry), depth + 1)) {
        found.add(new FolderNode(entry));
      }
    }
    found.sort(Comparator.comparingInt(ProjectScan::rank));
    if (!found.isEmpty()) {
      children.put(folder, found);
    }
    return !found.isEmpty();
  }

  private static int rank(Node node) {
    return node instanceof FolderNode ? 0 : node instanceof SystemNode ? 1 : 2;
  }
}
