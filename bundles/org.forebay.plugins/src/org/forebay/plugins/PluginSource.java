package org.forebay.plugins;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipException;
import org.forebay.files.BadInputException;

/** The bundles that jars, folders of jars and p2 repositories (folders or zips) offer. */
final class PluginSource implements AutoCloseable {
  private final Map<String, PluginJar> newest = new TreeMap<>();
  private final List<Path> unpacked = new ArrayList<>();

  void add(Path source) {
    try {
      if (Files.isDirectory(source)) {
        for (Path jar : repositoryJars(source)) {
          offer(jar);
        }
      } else if (source.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
        unpack(source);
      } else {
        offer(source);
      }
    } catch (ZipException | ProviderNotFoundException e) {
      throw new BadInputException(source, "is not a zip, or is damaged");
    } catch (IOException e) {
      throw BadInputException.cannotRead(source, e);
    }
  }

  /** The newest version of each bundle. */
  List<PluginJar> bundles() {
    return List.copyOf(newest.values());
  }

  private void unpack(Path archive) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      for (Path entry : repositoryJars(zip.getPath("/"))) {
        Path copy = Files.createTempFile("forebay-plugin", ".jar");
        unpacked.add(copy);
        Files.write(copy, Files.readAllBytes(entry));
        try {
          offer(copy);
        } catch (BadInputException e) {
          throw new BadInputException(archive, entry.toString(), e.reason());
        }
      }
    }
  }

  private void offer(Path file) {
    PluginJar jar = PluginJar.read(file);
    newest.merge(jar.name(), jar, (a, b) -> a.version().compareTo(b.version()) >= 0 ? a : b);
  }

  private static List<Path> repositoryJars(Path folder) throws IOException {
    Path plugins = folder.resolve("plugins");
    return jarsIn(Files.isDirectory(plugins) ? plugins : folder);
  }

  /** Sorted by name; none if the folder does not exist. */
  static List<Path> jarsIn(Path folder) throws IOException {
    List<Path> jars = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "*.jar")) {
        for (Path entry : entries) {
          jars.add(entry);
        }
      }
    }
    jars.sort(Path::compareTo);
    return jars;
  }

  @Override
  public void close() throws IOException {
    for (Path copy : unpacked) {
      Files.deleteIfExists(copy);
    }
  }
}
