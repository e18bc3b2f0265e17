package org.forebay.ui.versioning;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.engine.runs.RunFolder;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.PowerSystem;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.Node;
import org.forebay.ui.nodes.SystemNode;

/** Finds the runs whose inputs have changed. A study is read again only when its files change. */
final class StaleRuns {

  private Map<Question, Answer> answers = new HashMap<>();

  /** Runs that solved the same input of the same study share their answer. */
  private record Question(Optional<Path> study, Map<String, String> settings, String hash) {}

  private record Answer(List<Path> files, Object stamp, boolean stale) {}

  /** For one thread. */
  Set<Path> among(List<Path> runs) {
    Map<Question, Answer> asked = new HashMap<>();
    Set<Path> stale = new HashSet<>();
    for (Path path : runs) {
      try {
        RunFolder run = RunFolder.open(path);
        var question =
            new Question(run.source(), run.record().settings(), run.record().inputHash());
        if (asked.computeIfAbsent(question, each -> answer(each, run)).stale) {
          stale.add(path);
        }
      } catch (BadInputException saidByTheNavigator) {
        continue;
      }
    }
    answers = asked;
    return stale;
  }

  private Answer answer(Question question, RunFolder run) {
    if (answers.get(question) instanceof Answer known && known.stamp.equals(stamp(known.files))) {
      return known;
    }
    List<Path> files = question.study.map(StaleRuns::files).orElse(List.of());
    // Taken first, so that a save during the reading is noticed next time.
    Object stamp = stamp(files);
    return new Answer(files, stamp, run.inputsChanged());
  }

  private static List<Path> files(Path study) {
    if (study.toFile().listFiles() instanceof File[] tables) {
      return Stream.concat(Stream.of(study), Stream.of(tables).map(File::toPath)).toList();
    }
    try {
      PowerSystem system = StudyFiles.load(study).getSystem();
      return system != null && ModelFiles.file(system) instanceof Path file
          ? List.of(study, file)
          : List.of(study);
    } catch (BadInputException broken) {
      // The fault may be in a system whose name cannot be learnt now.
      Stream<Node> systems = Workspace.tree().nodes().filter(SystemNode.class::isInstance);
      return Stream.concat(Stream.of(study, study.getParent()), systems.map(Node::path)).toList();
    }
  }

  static Object stamp(List<Path> files) {
    return files.stream()
        .map(Path::toFile)
        .map(f -> List.of(f.length(), f.lastModified()))
        .toList();
  }
}
