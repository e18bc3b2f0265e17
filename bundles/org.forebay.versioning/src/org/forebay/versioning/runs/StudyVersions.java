package org.forebay.versioning.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.forebay.engine.runs.RunFolder;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.runs.VersionSource;
import org.forebay.files.BadInputException;
import org.forebay.io.tables.StudyFiles;
import org.forebay.model.io.ModelFiles;
import org.forebay.versioning.ProjectState;
import org.forebay.versioning.diff.Change;
import org.forebay.versioning.git.SnapshotHistory;

/** Gives a run the id of its project's latest snapshot, marked if the study has changed since. */
public final class StudyVersions implements VersionSource {
  private static final String EDITED = "+edited";

  @Override
  public Optional<String> versionOf(Path study) {
    try {
      Path real = study.toRealPath();
      boolean tables = Files.isDirectory(real);
      Predicate<Path> own = file -> real.equals(tables ? file.getParent() : file);
      return ProjectState.around(
              tables ? real : real.getParent(),
              own.or(file -> !tables && StudyInput.isSystem(file)))
          .filter(
              state -> state.held().stream().anyMatch(own) || state.edited().stream().anyMatch(own))
          .map(state -> state.latest().id() + (isEdited(state, own, real) ? EDITED : ""));
    } catch (IOException | BadInputException damaged) {
      // A run must not fail over its label. The history commands say what is wrong.
      return Optional.empty();
    }
  }

  @Override
  public Optional<String> variantOf(Path study) {
    try {
      Path real = study.toRealPath();
      return ProjectState.variant(Files.isDirectory(real) ? real : real.getParent())
          .filter(name -> !name.equals("main") && !name.equals("master"));
    } catch (IOException | BadInputException damaged) {
      return Optional.empty();
    }
  }

  @Override
  public List<String> differences(RunFolder before, RunFolder after) {
    return RunDiff.inputsBetween(before, after).stream().map(Change::text).toList();
  }

  private static boolean isEdited(ProjectState state, Predicate<Path> own, Path study) {
    return state.edited().stream().anyMatch(own)
        || !state.edited().isEmpty()
            && ModelFiles.file(StudyFiles.load(study).getSystem()) instanceof Path system
            && state.edited().contains(system);
  }

  /** A recorded version for people: "3f2a9c1", or "3f2a9c1 + edits". */
  public static String label(String version) {
    return version.substring(0, Math.min(version.length(), SnapshotHistory.SHORT_ID))
        + (version.endsWith(EDITED) ? " + edits" : "");
  }
}
