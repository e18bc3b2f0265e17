package org.forebay.ui.welcome;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.forebay.engine.runs.RunFolder;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;
import org.forebay.ui.FileNames;
import org.forebay.ui.StudyOutline;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.StudyNode;

/**
 * The studies that come with the product. They are opened as copies, in a project of the workspace.
 */
final class Examples {
  private static final String PROJECT = "Examples";
  private static final int DEEPEST = 3;

  private Examples() {}

  /** Each study of the top folder alone, then those of each subfolder together. */
  static List<List<StudyOutline>> groups() {
    Map<Path, List<StudyOutline>> groups = new LinkedHashMap<>();
    files().stream()
        .filter(file -> file.toString().endsWith(StudyNode.EXTENSION))
        .sorted(
            Comparator.comparingInt(Path::getNameCount)
                .thenComparing(Path::getParent)
                .thenComparing(FileNames::stem))
        .flatMap(file -> StudyOutline.of(file).stream())
        .forEach(
            study ->
                groups
                    .computeIfAbsent(
                        study.path().getParent().equals(home())
                            ? study.path()
                            : study.path().getParent(),
                        key -> new ArrayList<>())
                    .add(study));
    return List.copyOf(groups.values());
  }

  /**
   * Copies the files that the workspace lacks, so that edits stay, and returns the example's copy.
   */
  static Path install(Path example) {
    for (Path file : files()) {
      try {
        if (!Files.exists(copyOf(file))) {
          AtomicFiles.write(copyOf(file), Files.readAllBytes(file));
        }
      } catch (IOException e) {
        throw BadInputException.cannotWrite(copyOf(file), e);
      }
    }
    return copyOf(example);
  }

  private static Path copyOf(Path file) {
    return Workspace.root().resolve(PROJECT).resolve(home().relativize(file));
  }

  private static Path home() {
    return Path.of(System.getProperty("forebay.examples", "examples")).toAbsolutePath().normalize();
  }

  private static List<Path> files() {
    try (Stream<Path> files = Files.walk(home(), DEEPEST)) {
      return files
          .filter(file -> Node.ofFile(file).isPresent() && !RunFolder.isRun(file.getParent()))
          .toList();
    } catch (IOException | UncheckedIOException missing) {
      return List.of();
    }
  }
}
