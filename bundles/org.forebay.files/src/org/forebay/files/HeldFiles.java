package org.forebay.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Renames and deletes files that another program may hold for a moment. On Windows and its network
 * shares both fail while any reader, indexer or virus scanner has the file open, and a folder
 * cannot be renamed while a file in it is.
 */
public final class HeldFiles {
  /** The pauses double from this one, and come to two seconds in all. */
  private static final Duration FIRST_PAUSE = Duration.ofMillis(8);

  private static final int PAUSES = 8;

  private HeldFiles() {}

  /** Renames in one step. It replaces a file, but no folder that holds anything. */
  public static void move(Path source, Path target) throws IOException {
    for (int failures = 0; ; failures++) {
      try {
        Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (FileSystemException e) {
        // Waiting does not take a folder out of the way.
        if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
          throw e;
        }
        pauseOrThrow(e, failures);
      }
    }
  }

  /** Deletes a file or an empty folder, if it exists. */
  public static void delete(Path file) throws IOException {
    for (int failures = 0; ; failures++) {
      try {
        Files.deleteIfExists(file);
        return;
      } catch (FileSystemException e) {
        pauseOrThrow(e, failures);
      }
    }
  }

  /** Whether a failure is of the kinds that Java gives for a file in another program's hands. */
  public static boolean mayBeHeld(IOException failure) {
    return failure instanceof AccessDeniedException
        || failure.getClass() == FileSystemException.class && !StorageFailure.caused(failure);
  }

  private static void pauseOrThrow(FileSystemException failure, int earlier) throws IOException {
    if (earlier == PAUSES || !mayBeHeld(failure)) {
      throw failure;
    }
    LockSupport.parkNanos(FIRST_PAUSE.toNanos() << earlier);
  }
}
