package org.forebay.guards;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder of one release: what it was given, and what it wrote and answered. */
record Release(String version) {
  private static final Path ALL = Path.of(System.getProperty("forebay.releases"));

  static List<Release> all() throws IOException {
    return names(ALL).stream().map(Release::new).toList();
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.startsWith("."))
          .sorted()
          .toList();
    }
  }

  Path file(String name) {
    return ALL.resolve(version).resolve(name);
  }

  Path recorded(String name) {
    return file("recorded").resolve(name);
  }

  JsonObject answers(String name) throws IOException {
    return JsonParser.parseString(Files.readString(recorded(name + ".json"))).getAsJsonObject();
  }

  List<Script> scripts() throws IOException {
    return names(file("calls")).stream()
        .map(name -> new Script(this, name.replaceFirst("\\.txt$", "")))
        .toList();
  }

  /** Fills a new folder with the inputs, the files that the release wrote, and its plug-in. */
  Path unpack(Path folder) throws IOException {
    copy(file("inputs"), folder);
    try (FileSystem zip = FileSystems.newFileSystem(recorded("files.zip"))) {
      copy(zip.getPath("/"), folder);
    }
    Files.copy(recorded("plugin.jar"), folder.resolve("plugin.jar"));
    return folder.toRealPath();
  }

  static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> tree = Files.walk(from)) {
      for (Path source : tree.toList()) {
        Path target = to.resolve(from.relativize(source).toString());
        if (Files.isDirectory(source)) {
          Files.createDirectories(target);
        } else {
          Files.write(target, Files.readAllBytes(source));
        }
      }
    }
  }

  @Override
  public String toString() {
    return version;
  }
}
