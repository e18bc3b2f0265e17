package org.forebay.engine.runs;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.files.HeldFiles;

/** Where runs go, and how a new folder appears there whole without ever replacing another. */
public final class RunPlaces {
  private static final String RUNS = "runs";

  /** Writes the first files of a folder. */
  public interface Filling {
    /**
     * @param destination where the folder will be, or a sibling of it
     */
    void fill(Path folder, Path destination) throws IOException;
  }

  private RunPlaces() {}

  /** The folder of a study's runs: runs/NAME beside it. */
  public static Path runsOf(Path study) {
    Path absolute = study.toAbsolutePath().normalize();
    String name = absolute.getFileName() == null ? "study" : absolute.getFileName().toString();
    int dot = name.lastIndexOf('.');
    return absolute
        .resolveSibling(RUNS)
        .resolve(dot > 0 && !Files.isDirectory(absolute) ? name.substring(0, dot) : name);
  }

  /** As {@link #runsOf}, but under the current folder if the study's is read-only. */
  public static Path writableRunsOf(Path study) {
    Path beside = runsOf(study);
    return writable(beside) ? beside : Path.of(RUNS).toAbsolutePath().resolve(beside.getFileName());
  }

  /** The folder, or runs under the current one if it is read-only. */
  static Path writableOrHere(Path folder) {
    return writable(folder) ? folder : Path.of(RUNS).toAbsolutePath();
  }

  /** The permission bits count too, since an administrator may write anywhere. */
  private static boolean writable(Path folder) {
    if (!Files.exists(folder)) {
      return folder.getParent() != null && writable(folder.getParent());
    }
    try {
      return Files.isDirectory(folder)
          && Files.isWritable(folder)
          && (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")
              || Files.getPosixFilePermissions(folder).stream()
                  .anyMatch(bit -> bit.name().endsWith("WRITE")));
    } catch (IOException e) {
      return false;
    }
  }

  /** Makes the folder NAME-N in a parent, with the next N that no folder there has. */
  public static Path createNumbered(Path parent, String name, Filling filling) throws IOException {
    String stem = name.replaceAll("[^\\w.-]", "_");
    return publish(
        parent, filling, parent.resolve(stem), draft -> moveNumbered(draft, parent, stem));
  }

  /** Moves a folder to STEM-N in a parent, with the next N that no folder there has. */
  static Path moveNumbered(Path folder, Path parent, String stem) throws IOException {
    Files.createDirectories(parent);
    for (int number = lastNumber(parent) + 1; ; number++) {
      Path target = parent.resolve(stem + "-" + number);
      if (moved(folder, target)) {
        return target;
      }
    }
  }

  /** Makes the folder that the user named. It may exist only if it is empty. */
  public static Path create(Path given, Filling filling) throws IOException {
    Path target = given.toAbsolutePath().normalize();
    checkFree(given);
    if (Files.isDirectory(target)) {
      try {
        Files.createFile(target.resolve(RunLock.FILE));
      } catch (FileAlreadyExistsException e) {
        throw taken(given);
      } catch (IOException e) {
        throw BadInputException.cannotWrite(given, e);
      }
      fillInPlace(target, filling);
      return target;
    }
    return publish(
        target.getParent(),
        filling,
        target,
        draft -> {
          if (!moved(draft, target)) {
            throw taken(given);
          }
          return target;
        });
  }

  /** A failure leaves the folder empty again, so that the same command can be repeated. */
  private static void fillInPlace(Path target, Filling filling) throws IOException {
    try {
      fill(target, target, filling);
    } catch (IOException | RuntimeException e) {
      for (Path file : children(target)) {
        deleteTree(file);
      }
      throw e;
    }
  }

  /** Refuses a place that holds something already. */
  public static void checkFree(Path target) {
    if (Files.exists(target) && !(Files.isDirectory(target) && children(target).isEmpty())) {
      throw taken(target);
    }
  }

  private static BadInputException taken(Path target) {
    return new BadInputException(
        target, "already exists, and results are never overwritten. Name a new folder");
  }

  private interface Naming {
    Path move(Path draft) throws IOException;
  }

  private static Path publish(Path parent, Filling filling, Path destination, Naming naming)
      throws IOException {
    Path draft = parent.resolve("." + UUID.randomUUID() + ".tmp");
    try {
      Files.createDirectories(draft);
    } catch (IOException e) {
      throw BadInputException.cannotWrite(parent, e);
    }
    try {
      fill(draft, destination, filling);
      return naming.move(draft);
    } finally {
      deleteTree(draft);
    }
  }

  /** Results are bulky and can be made again, so they keep themselves out of git. */
  private static void fill(Path folder, Path destination, Filling filling) throws IOException {
    Files.writeString(folder.resolve(".gitignore"), "*\n");
    filling.fill(folder, destination);
  }

  /** Renaming fails if another process has put a folder with files there first. */
  private static boolean moved(Path draft, Path target) throws IOException {
    if (Files.exists(target)) {
      return false;
    }
    try {
      HeldFiles.move(draft, target);
      return true;
    } catch (FileSystemException e) {
      if (Files.exists(target)) {
        return false;
      }
      throw e;
    }
  }

  private static int lastNumber(Path parent) {
    return children(parent).stream()
        .map(child -> child.getFileName().toString())
        .filter(name -> name.matches(".*-\\d{1,8}"))
        .mapToInt(name -> Integer.parseInt(name.substring(name.lastIndexOf('-') + 1)))
        .max()
        .orElse(0);
  }

  /** Sorted; empty if the folder is missing. */
  static List<Path> children(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (IOException e) {
      throw BadInputException.cannotRead(folder, e);
    }
  }

  static void deleteTree(Path root) throws IOException {
    if (Files.exists(root)) {
      try (Stream<Path> tree = Files.walk(root)) {
        for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
          HeldFiles.delete(path);
        }
      }
    }
  }

  /** Removes the half-written files that a killed process left in a run and its policy folder. */
  static void deleteDrafts(Path run) throws IOException {
    for (Path folder : List.of(run, run.resolve(RunFolder.TABLES))) {
      for (Path file : children(folder)) {
        if (file.getFileName().toString().matches("\\.[0-9a-f-]{36}\\.tmp")) {
          deleteTree(file);
        }
      }
    }
  }
}
