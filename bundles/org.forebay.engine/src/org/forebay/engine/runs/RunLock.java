package org.forebay.engine.runs;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.forebay.files.BadInputException;

/** Marks a run folder as being written. The system drops the lock when the process dies. */
final class RunLock implements Closeable {
  static final String FILE = ".lock";

  /** Closing any channel to a file drops the process's lock on it, so ours are never probed. */
  private static final Set<Path> HELD = new HashSet<>();

  private static final int ATTEMPTS = 20;

  private final Path folder;
  private final FileChannel channel;

  private RunLock(Path folder, FileChannel channel) {
    this.folder = folder;
    this.channel = channel;
  }

  static synchronized RunLock acquire(Path given) throws IOException {
    Path folder = given.toRealPath();
    if (!HELD.contains(folder)) {
      FileChannel channel =
          FileChannel.open(
              folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      // Another process holds the lock for an instant when it asks isHeld.
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        if (channel.tryLock() != null) {
          HELD.add(folder);
          return new RunLock(folder, channel);
        }
        LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
      }
      channel.close();
    }
    throw new BadInputException(given, "is being written by a run that is still going");
  }

  static synchronized boolean isHeld(Path folder) {
    try {
      if (HELD.contains(folder.toRealPath())) {
        return true;
      }
      try (FileChannel channel = FileChannel.open(folder.resolve(FILE), StandardOpenOption.READ)) {
        return channel.tryLock(0, Long.MAX_VALUE, true) == null;
      }
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (RunLock.class) {
      HELD.remove(folder);
      channel.close();
    }
  }

  Path folder() {
    return folder;
  }
}
