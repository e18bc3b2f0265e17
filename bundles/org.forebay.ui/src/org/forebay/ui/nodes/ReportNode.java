package org.forebay.ui.nodes;

import java.nio.file.Path;
import java.util.Optional;

/** What an import read, approximated and ignored. It lies beside the study that was made. */
public record ReportNode(Path path) implements Node {
  public static final String ENDING = ".import.txt";

  /** The report that a file holds, going by its name. */
  public static Optional<Node> ofFile(Path file) {
    return String.valueOf(file.getFileName()).endsWith(ENDING)
        ? Optional.of(new ReportNode(file.toAbsolutePath().normalize()))
        : Optional.empty();
  }
}
