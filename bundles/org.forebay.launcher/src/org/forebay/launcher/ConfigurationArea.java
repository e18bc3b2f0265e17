package org.forebay.launcher;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A folder for Equinox's caches that no other process uses meanwhile. Runs that overlap each take
 * the first free one of a numbered series, so they start warm and never write the same file.
 */
final class ConfigurationArea implements AutoCloseable {
  private final Path folder;
  private final FileChannel lock;

  private ConfigurationArea(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Claims an area under {@code series}, or a temporary one if that cannot be written. */
  static ConfigurationArea claim(Path series) throws IOException {
    try {
      return firstFree(series);
    } catch (IOException readOnlyHome) {
      return firstFree(Files.createTempDirectory("forebay"));
    }
  }

  private static ConfigurationArea firstFree(Path series) throws IOException {
    Files.createDirectories(series);
    for (int number = 1; ; number++) {
      FileChannel lock = FileChannel.open(series.resolve(number + ".lock"), CREATE, WRITE);
      if (lock.tryLock() != null) {
        Path folder = Files.createDirectories(series.resolve(Integer.toString(number)));
        return new ConfigurationArea(folder, lock);
      }
      lock.close();
    }
  }

  Path folder() {
    return folder;
  }

  /** Whether the caches here were made from exactly these files, on this Java. */
  boolean holds(List<BundleFile> bundles) throws IOException {
    return Files.exists(stamp()) && Files.readString(stamp()).equals(fingerprint(bundles));
  }

  void remember(List<BundleFile> bundles) throws IOException {
    Files.writeString(stamp(), fingerprint(bundles));
  }

  void forget() throws IOException {
    Files.deleteIfExists(stamp());
  }

  private Path stamp() {
    return folder.resolve("bundles.stamp");
  }

  private static String fingerprint(List<BundleFile> bundles) throws IOException {
    StringBuilder text = new StringBuilder().append(Runtime.version());
    for (BundleFile bundle : bundles) {
      Path path = bundle.path();
      text.append('\n').append(path).append(' ').append(Files.size(path));
      text.append(' ').append(Files.getLastModifiedTime(path).toMillis());
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
