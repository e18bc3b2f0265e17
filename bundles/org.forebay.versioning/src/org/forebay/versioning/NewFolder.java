package org.forebay.versioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.jgit.util.FileUtils;
import org.forebay.files.BadInputException;
import org.forebay.files.HeldFiles;

/** Makes a project's folder appear whole or not at all, and never in place of another. */
final class NewFolder {
  /** Fills a hidden draft, given by its real path. */
  interface Filling<T> {
    T fill(Path draft) throws IOException;
  }

  private NewFolder() {}

  /** The folder may exist if it is empty. */
  static <T> T create(Path given, Filling<T> filling) {
    Path folder = given.toAbsolutePath().normalize();
    boolean exists = Files.exists(folder, LinkOption.NOFOLLOW_LINKS);
    String hidden = "." + UUID.randomUUID() + ".tmp";
    Path draft = exists ? folder.resolve(hidden) : folder.resolveSibling(hidden);
    try {
      if (exists && !(Files.isDirectory(folder) && children(folder).isEmpty())) {
        throw new BadInputException(
            given, "already exists, and is never replaced. Name a new folder");
      }
      try {
        T result = filling.fill(Files.createDirectories(draft).toRealPath());
        if (exists) {
          for (Path child : children(draft)) {
            HeldFiles.move(child, folder.resolve(child.getFileName()));
          }
        } else {
          HeldFiles.move(draft, folder);
        }
        return result;
      } finally {
        discard(draft);
      }
    } catch (IOException e) {
      throw BadInputException.cannotWrite(given, e);
    }
  }

  static void discard(Path draft) throws IOException {
    FileUtils.delete(
        draft.toFile(), FileUtils.RECURSIVE | FileUtils.RETRY | FileUtils.IGNORE_ERRORS);
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> inside = Files.list(folder)) {
      return inside.toList();
    }
  }
}
