package org.forebay.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The bundles that a start may use.
 *
 * @param folder the unpacked product
 * @param userPlugins the folder of jars that {@code forebay install} fills
 */
record Installation(Path folder, Path userPlugins) {
  private static final String BUNDLE_LIST =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final String CORE_FEATURE = "org.forebay.core.feature_*";
  private static final Pattern FEATURE_PLUGIN = Pattern.compile("<plugin\\s+id=\"([^\"]+)\"");

  /** On the class path already, or with a job that this launcher does itself. */
  private static final Set<String> NOT_INSTALLED =
      Set.of("org.eclipse.osgi", "org.forebay.launcher", "org.eclipse.equinox.simpleconfigurator");

  /** Every bundle for the workbench; for the command line, those of the core feature alone. */
  List<BundleFile> bundles(boolean workbench) throws IOException {
    Set<String> core = coreFeatureBundles();
    List<BundleFile> bundles = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve(BUNDLE_LIST))) {
      // name,version,location,start level,started
      String[] field = line.split(",");
      boolean listed = field.length == 5 && !NOT_INSTALLED.contains(field[0]);
      if (listed && (workbench || core.contains(field[0]))) {
        bundles.add(
            new BundleFile(folder.resolve(field[2]), Boolean.parseBoolean(field[4]), false));
      }
    }
    for (Path jar : children(userPlugins, "*.jar")) {
      bundles.add(new BundleFile(jar, false, true));
    }
    return bundles;
  }

  private Set<String> coreFeatureBundles() throws IOException {
    Set<String> names = new HashSet<>();
    for (Path feature : children(folder.resolve("features"), CORE_FEATURE)) {
      Matcher plugin = FEATURE_PLUGIN.matcher(Files.readString(feature.resolve("feature.xml")));
      while (plugin.find()) {
        names.add(plugin.group(1));
      }
    }
    return names;
  }

  private static List<Path> children(Path parent, String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    if (Files.isDirectory(parent)) {
      try (var entries = Files.newDirectoryStream(parent, glob)) {
        for (Path entry : entries) {
          found.add(entry);
        }
      }
    }
    found.sort(Path::compareTo);
    return found;
  }
}
