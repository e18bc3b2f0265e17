package org.forebay.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.files.BadInputException;
import org.osgi.framework.Bundle;

/** Installs and removes plug-ins, both in the running product and for every later start. */
public final class Plugins {
  private final PluginFolder folder;

  private Plugins(PluginFolder folder) {
    this.folder = folder;
  }

  /** The plug-ins in the user's Forebay folder. */
  public static Plugins ofUser() {
    Path home = Path.of(System.getProperty("forebay.home")).toAbsolutePath();
    return new Plugins(new PluginFolder(home.resolve("plugins")));
  }

  public Path folder() {
    return folder.path();
  }

  /** Every installed file, working or not. */
  public List<Plugin> list() {
    SolverCatalog catalog = SolverCatalog.installed();
    return folder.files().stream().map(file -> describe(file, catalog)).toList();
  }

  /**
   * Installs the solver plug-ins found in the sources, with the libraries there that they need. A
   * plug-in replaces an installed one of its name. If any does not load, nothing changes.
   *
   * @param sources jars, folders of jars, and p2 repositories as folders or zips
   * @return what was installed
   */
  public List<Plugin> install(List<Path> sources) throws IOException {
    String origin = sources.stream().map(Path::toString).collect(Collectors.joining(", "));
    try (PluginSource source = new PluginSource()) {
      for (Path path : sources) {
        source.add(path);
      }
      List<PluginJar> stored = new Installer(folder, origin).install(source.bundles());
      Set<String> names = stored.stream().map(PluginJar::name).collect(Collectors.toSet());
      return list().stream().filter(plugin -> names.contains(plugin.name())).toList();
    }
  }

  /**
   * Removes a plug-in, and the libraries that it alone needed.
   *
   * @param word the plug-in's name, or the id of one of its solvers
   * @return what was removed
   */
  public List<Plugin> uninstall(String word) throws IOException {
    SolverCatalog catalog = SolverCatalog.installed();
    List<Plugin> installed = list();
    Plugin target =
        installed.stream()
            .filter(plugin -> plugin.name().equals(word) || plugin.solvers().contains(word))
            .findFirst()
            .orElseThrow(() -> notInstalled(word, installed, catalog));
    Set<String> names = withUnsharedLibraries(target.name());
    List<Path> files = new ArrayList<>();
    List<Plugin> removed = new ArrayList<>();
    for (Path file : folder.files()) {
      Plugin plugin = describe(file, catalog);
      if (names.contains(plugin.name())) {
        files.add(file);
        removed.add(plugin);
      }
    }
    LiveBundles.remove(running(names));
    for (Path file : files) {
      Files.delete(file);
    }
    return removed;
  }

  private Set<String> withUnsharedLibraries(String name) {
    Set<String> others = new HashSet<>();
    for (PluginJar jar : folder.jars()) {
      if (jar.declaresSolver() && !jar.name().equals(name)) {
        others.add(jar.name());
      }
    }
    Set<Bundle> shared = LiveBundles.withRequirements(running(others));
    Set<String> names = new HashSet<>(Set.of(name));
    for (Bundle bundle : LiveBundles.withRequirements(running(Set.of(name)))) {
      if (folder.owns(bundle) && !shared.contains(bundle)) {
        names.add(bundle.getSymbolicName());
      }
    }
    return names;
  }

  private List<Bundle> running(Set<String> names) {
    return LiveBundles.all().stream()
        .filter(
            bundle ->
                folder.owns(bundle) && names.contains(String.valueOf(bundle.getSymbolicName())))
        .toList();
  }

  private static Plugin describe(Path file, SolverCatalog catalog) {
    try {
      PluginJar jar = PluginJar.read(file);
      return new Plugin(
          jar.name(),
          jar.version().toString(),
          solversOf(jar.name(), catalog),
          faultOf(jar.name(), catalog));
    } catch (BadInputException damaged) {
      return new Plugin(
          PluginFolder.stem(file), "", List.of(), String.valueOf(damaged.getMessage()));
    }
  }

  static List<String> solversOf(String plugin, SolverCatalog catalog) {
    return catalog.descriptors().stream()
        .filter(solver -> solver.plugin().equals(plugin))
        .map(SolverDescriptor::id)
        .toList();
  }

  static String faultOf(String plugin, SolverCatalog catalog) {
    return catalog.faults().stream()
        .filter(fault -> fault.startsWith("Plug-in " + plugin + " "))
        .collect(Collectors.joining(" "));
  }

  private static BadInputException notInstalled(
      String word, List<Plugin> installed, SolverCatalog catalog) {
    if (catalog.find(word).isPresent()) {
      return new BadInputException(
          "Solver " + word + " is part of the product and cannot be removed");
    }
    String names = installed.stream().map(Plugin::name).collect(Collectors.joining(", "));
    return new BadInputException(
        "No plug-in or solver \""
            + word
            + "\" is installed. Installed plug-ins: "
            + (names.isEmpty() ? "none" : names));
  }
}
