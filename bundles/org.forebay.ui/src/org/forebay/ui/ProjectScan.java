package org.forebay.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.RunPlaces;
import org.forebay.ui.nodes.FolderNode;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.ProjectNode;
import org.forebay.ui.nodes.ReportNode;
import org.forebay.ui.nodes.RunNode;
import org.forebay.ui.nodes.StudyNode;
import org.forebay.ui.nodes.SystemNode;

/** Walks project folders for systems, studies and runs. */
final class ProjectScan {
  static final Comparator<Path> BY_NAME =
      Comparator.comparing(FileNames::stem, String.CASE_INSENSITIVE_ORDER)
          .thenComparing(Comparator.naturalOrder());

  // A project may be any folder, even a whole home folder or one with a loop of links.
  private static final int DEEPEST = 6;
  private static final int MOST_FOLDERS = 5000;

  private final Map<Node, List<Node>> children = new HashMap<>();
  private final Map<Node, String> details = new HashMap<>();
  private final Set<Path> studies = new HashSet<>();
  private final Map<Path, RunNotes.Note> runs = new HashMap<>();
  private final RunNotes notes;
  private int foldersLeft;

  private ProjectScan(RunNotes notes) {
    this.notes = notes;
  }

  static ProjectTree of(List<Path> folders, RunNotes notes) {
    var scan = new ProjectScan(notes);
    List<Node> projects = folders.stream().<Node>map(ProjectNode::new).toList();
    for (Path folder : folders) {
      scan.foldersLeft = MOST_FOLDERS;
      scan.visit(folder, 0).forEach(node -> scan.attach(node, folder));
    }
    scan.attachRuns(folders);
    scan.children.values().forEach(nodes -> nodes.sort(Comparator.comparingInt(ProjectScan::rank)));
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

  /** Returns the studies, systems and import reports under a folder, and notes the runs. */
  private List<Node> visit(Path folder, int depth) {
    List<Node> found = new ArrayList<>();
    for (Path entry : entries(folder)) {
      if (!Files.isDirectory(entry)) {
        Node.ofFile(entry).or(() -> ReportNode.ofFile(entry)).ifPresent(found::add);
      } else if (RunFolder.isRun(entry)) {
        runs.put(entry, notes.of(entry));
      } else if (depth < DEEPEST && foldersLeft-- > 0) {
        found.addAll(visit(entry, depth + 1));
      }
    }
    return found;
  }

  /** A run goes under the study in whose runs folder it lies, else under the one that it names. */
  private void attachRuns(List<Path> projects) {
    Map<Path, Path> owners = new HashMap<>();
    studies.forEach(study -> owners.put(RunPlaces.runsOf(study), study));
    Comparator<Path> oldestFirst = Comparator.comparing(run -> runs.get(run).started());
    for (Path folder :
        runs.keySet().stream().sorted(oldestFirst.thenComparing(BY_NAME).reversed()).toList()) {
      var run =
          new RunNode(folder, owners.getOrDefault(folder.getParent(), runs.get(folder).study()));
      details.put(run, runs.get(folder).text());
      if (studies.contains(run.study())) {
        childrenOf(new StudyNode(run.study())).add(run);
      } else {
        projects.stream()
            .filter(folder::startsWith)
            .findFirst()
            .ifPresent(project -> attach(run, project));
      }
    }
  }

  /** Puts a node under its folder, and that under its own, up to the project. */
  private void attach(Node node, Path project) {
    Path folder = node.path().getParent();
    Node parent = folder.equals(project) ? new ProjectNode(project) : new FolderNode(folder);
    if (parent instanceof FolderNode && !children.containsKey(parent)) {
      attach(parent, project);
    }
    childrenOf(parent).add(node);
    if (node instanceof StudyNode) {
      studies.add(node.path());
    }
  }

  private List<Node> childrenOf(Node parent) {
    return children.computeIfAbsent(parent, key -> new ArrayList<>());
  }

  private static int rank(Node node) {
    return node instanceof StudyNode
        ? 0
        : node instanceof SystemNode ? 1 : node instanceof ReportNode ? 2 : 3;
  }
}
