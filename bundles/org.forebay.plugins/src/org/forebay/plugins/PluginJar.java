package org.forebay.plugins;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.forebay.files.BadInputException;
import org.forebay.solver.Solver;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * An OSGi bundle in a file.
 *
 * @param name its symbolic name
 * @param declaresSolver false for a library
 */
record PluginJar(Path path, String name, Version version, boolean declaresSolver) {
  /** A file that is no bundle is bad input. */
  static PluginJar read(Path path) {
    try (JarFile jar = new JarFile(path.toFile())) {
      Manifest manifest = jar.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String header = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
      String name = header == null ? "" : header.split(";", 2)[0].strip();
      // The name becomes a file name, so it is held to OSGi's own grammar.
      if (!name.matches("[\\w-]+(\\.[\\w-]+)*")) {
        throw new BadInputException(
            path, "is not a plug-in: its manifest has no valid Bundle-SymbolicName");
      }
      Version version = Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION));
      return new PluginJar(path, name, version, declaresSolver(jar));
    } catch (ZipException e) {
      throw new BadInputException(path, "is not a jar, or is damaged");
    } catch (IOException e) {
      throw BadInputException.cannotRead(path, e);
    } catch (IllegalArgumentException | SecurityException e) {
      throw new BadInputException(path, "manifest", String.valueOf(e.getMessage()));
    }
  }

  private static boolean declaresSolver(JarFile jar) throws IOException {
    ZipEntry declaration = jar.getEntry("plugin.xml");
    return declaration != null
        && new String(jar.getInputStream(declaration).readAllBytes(), StandardCharsets.UTF_8)
            .contains(Solver.EXTENSION_POINT);
  }
}
