package org.forebay.plugins;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverFailure;
import org.forebay.files.BadInputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** One installation: tries the bundles in the running framework, and stores them if they work. */
final class Installer {
  private final PluginFolder folder;
  private final String origin;
  private final Map<PluginJar, Bundle> trial = new LinkedHashMap<>();

  /** Errors name the origin. */
  Installer(PluginFolder folder, String origin) {
    this.folder = folder;
    this.origin = origin;
  }

  /** Returns the jars that were stored. */
  List<PluginJar> install(List<PluginJar> offered) throws IOException {
    List<PluginJar> candidates = offered.stream().filter(jar -> !inProduct(jar)).toList();
    if (candidates.stream().noneMatch(PluginJar::declaresSolver)) {
      throw refusal(
          offered.stream().anyMatch(PluginJar::declaresSolver)
              ? "its solvers are part of the product already"
              : "holds no plug-in whose plugin.xml declares a solver");
    }
    Set<String> names = candidates.stream().map(PluginJar::name).collect(Collectors.toSet());
    LiveBundles.remove(
        LiveBundles.all().stream()
            .filter(bundle -> folder.owns(bundle) && names.contains(bundle.getSymbolicName()))
            .toList());
    try {
      for (PluginJar jar : candidates) {
        add(jar);
      }
      LiveBundles.resolve();
      List<PluginJar> needed = needed();
      for (PluginJar jar : needed) {
        if (jar.declaresSolver()) {
          check(jar);
        }
      }
      for (PluginJar jar : needed) {
        store(jar);
      }
      trial.keySet().removeAll(needed);
      return needed;
    } finally {
      restore(names);
    }
  }

  /** Another version of one of the product's libraries may be installed beside it. */
  private boolean inProduct(PluginJar jar) {
    return LiveBundles.all().stream()
        .filter(bundle -> !folder.owns(bundle) && jar.name().equals(bundle.getSymbolicName()))
        .anyMatch(
            bundle ->
                jar.name().startsWith("org.forebay.") || bundle.getVersion().equals(jar.version()));
  }

  private void add(PluginJar jar) throws IOException {
    try {
      trial.put(jar, LiveBundles.add(jar));
    } catch (BundleException e) {
      throw refusal("plug-in " + jar.name() + " cannot be installed: " + e.getMessage());
    }
  }

  /** The solver plug-ins and the libraries that they are wired to. */
  private List<PluginJar> needed() {
    Set<Bundle> wired =
        LiveBundles.withRequirements(
            trial.keySet().stream().filter(PluginJar::declaresSolver).map(trial::get).toList());
    return trial.keySet().stream().filter(jar -> wired.contains(trial.get(jar))).toList();
  }

  private void check(PluginJar jar) {
    SolverCatalog catalog = SolverCatalog.installed();
    String fault = Plugins.faultOf(jar.name(), catalog);
    if (!fault.isEmpty()) {
      throw refusal(fault);
    }
    List<String> solvers = Plugins.solversOf(jar.name(), catalog);
    if (solvers.isEmpty()) {
      throw refusal(
          "the solver of plug-in "
              + jar.name()
              + " is not seen: its plugin.xml must be well formed,"
              + " and its Bundle-SymbolicName must end in ;singleton:=true");
    }
    try {
      solvers.forEach(catalog::solver);
    } catch (SolverFailure e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  private void store(PluginJar jar) {
    try {
      folder.store(jar);
    } catch (IOException e) {
      throw BadInputException.cannotWrite(folder.path(), e);
    }
  }

  /** Takes out what was tried and not stored, and brings back what it had displaced. */
  private void restore(Set<String> displaced) throws IOException {
    LiveBundles.remove(List.copyOf(trial.values()));
    for (PluginJar jar : folder.jars()) {
      if (displaced.contains(jar.name())) {
        try {
          // Where the stored jar is running already, this returns that bundle.
          LiveBundles.add(jar);
        } catch (BundleException e) {
          throw new IOException("Plug-in " + jar.name() + " is back at the next start", e);
        }
      }
    }
    LiveBundles.resolve();
  }

  private BadInputException refusal(String reason) {
    return new BadInputException(origin, "not installed", reason);
  }
}
