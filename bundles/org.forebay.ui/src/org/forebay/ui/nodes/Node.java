package org.forebay.ui.nodes;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** A file or folder that means something to a planner. */
public sealed interface Node
    permits ProjectNode, FolderNode, SystemNode, StudyNode, RunNode, ReportNode {
  /** Absolute and normalised. */
  Path path();

  /** The name that lists show. */
  default String label() {
    Path name = path().getFileName();
    return name == null ? path().toString() : name.toString();
  }

  /** The study or system that a file holds, going by its name. */
  static Optional<Node> ofFile(Path file) {
    Path path = file.toAbsolutePath().normalize();
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(StudyNode.EXTENSION)) {
      return Optional.of(new StudyNode(path));
    }
    return name.endsWith(SystemNode.EXTENSION)
        ? Optional.of(new SystemNode(path))
        : Optional.empty();
  }
}
