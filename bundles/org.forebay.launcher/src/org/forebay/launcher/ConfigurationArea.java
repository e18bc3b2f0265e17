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
  private final boolean temporary;

  private ConfigurationArea(Path folder, FileChannel lock, boolean temporary) {
    this.folder = folder;
    this.lock = lock;
    this.temporary = temporary;
  }

  /** Claims an area under {@code series}, or a temporary one if that cannot be used. */
  static ConfigurationArea claim(Path series) throws IOException {
    // Equinox takes its area as an unescaped URL, in which these characters mean something else.
    if (!series.toString().matches(".*[%#?].*")) {
      try {
        return firstFree(series, false);
      } catch (IOException readOnlyHome) {
        // Starting is slower without a lasting cache, and that is all.
      }
    }
    return firstFree(Files.createTempDirectory("forebay"), true);
  }

  private static ConfigurationArea firstFree(Path series, boolean temporary) throws IOException {
    Files.createDirectories(series);
    for (int number = 1; ; number++) {
      FileChannel lock = FileChannel.open(series.resolve(number + ".lock"), CREATE, WRITE);
      if (lock.tryLock() != null) {
        Path folder = Files.createDirectories(series.resolve(Integer.toString(number)));
        return new ConfigurationArea(folder, lock, temporary);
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
    if (temporary) {
      try (var files = Files.walk(folder.getParent())) {
        files.sorted((a, b) -> b.compareTo(a)).forEach(file -> file.toFile().delete());
      }
    }
  }
}
