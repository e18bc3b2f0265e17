package org.forebay.versioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.forebay.versioning.git.Contents;
import org.forebay.versioning.git.Ignored;
import org.forebay.versioning.git.WorkFolder;

/**
 * Some files on disk, beside the latest snapshot of the project that they are in.
 *
 * @param held those of them that the snapshot has
 * @param edited those that were changed, added or removed since
 */
public record ProjectState(Snapshot latest, Set<Path> held, Set<Path> edited) {
  /**
   * Empty without a snapshot.
   *
   * @param folder a real path, which may lie deep in its project
   */
  public static Optional<ProjectState> around(Path folder, Predicate<Path> wanted) {
    return project(folder)
        .flatMap(project -> Session.find(project, session -> of(session, wanted)))
        .flatMap(state -> state);
  }

  /** The current variant of the project around a real path, if there is another to tell it from. */
  public static Optional<String> variant(Path folder) {
    return project(folder).flatMap(project -> new Variants(project).distinguishingName());
  }

  private static Optional<Path> project(Path folder) {
    for (Path at = folder; at != null; at = at.getParent()) {
      boolean declared = Ignored.isDeclared(at);
      if (declared || Files.exists(at.resolve(Constants.DOT_GIT))) {
        return Optional.of(declared ? at : folder);
      }
    }
    return Optional.empty();
  }

  private static Optional<ProjectState> of(Session session, Predicate<Path> wanted)
      throws IOException {
    Contents last = session.store().contents(session.branches().tip());
    Set<Path> held = files(last, last.files().keySet(), wanted);
    if (last.files().isEmpty()) {
      return Optional.empty();
    }
    Contents work = WorkFolder.look(last, path -> wanted.test(last.file(path)));
    return Optional.of(
        new ProjectState(session.latest(), held, files(last, work.differing(last), wanted)));
  }

  private static Set<Path> files(Contents contents, Set<String> paths, Predicate<Path> wanted) {
    return paths.stream().map(contents::file).filter(wanted).collect(Collectors.toSet());
  }
}
