package org.forebay.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;
import org.osgi.framework.Bundle;

/**
 * The installed plug-ins: one file, NAME.jar, for each. The folder lies outside the product, so a
 * rebuild or an upgrade keeps it, and the launcher reads it at every start.
 */
record PluginFolder(Path path) {
  private static final String JAR = ".jar";

  List<Path> files() {
    try {
      return PluginSource.jarsIn(path);
    } catch (IOException e) {
      throw BadInputException.cannotRead(path, e);
    }
  }

  /** The files that can be read as bundles. */
  List<PluginJar> jars() {
    List<PluginJar> jars = new ArrayList<>();
    for (Path file : files()) {
      try {
        jars.add(PluginJar.read(file));
      } catch (BadInputException damaged) {
        // Plugins.list reports it.
      }
    }
    return jars;
  }

  static String stem(Path file) {
    String name = file.getFileName().toString();
    return name.substring(0, name.length() - JAR.length());
  }

  /** Whether a running bundle came from the user and not with the product. */
  boolean owns(Bundle bundle) {
    String location = bundle.getLocation();
    return location.startsWith(LiveBundles.LOCATION)
        || location.startsWith("reference:" + path.toUri());
  }

  /** Stores a copy, in place of any other version. */
  void store(PluginJar jar) throws IOException {
    Path file = path.resolve(jar.name() + JAR);
    AtomicFiles.write(file, Files.readAllBytes(jar.path()));
    for (PluginJar other : jars()) {
      if (other.name().equals(jar.name()) && !other.path().equals(file)) {
        Files.delete(other.path());
      }
    }
  }
}
