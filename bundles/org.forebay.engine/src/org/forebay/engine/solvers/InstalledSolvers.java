package org.forebay.engine.solvers;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.Json;
import org.forebay.engine.Services;
import org.forebay.files.BadInputException;
import org.forebay.solver.Solver;
import org.forebay.solver.stages.ModelSolver;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;

/** Reads solvers from the extension registry, and finds their services. */
final class InstalledSolvers {
  private InstalledSolvers() {}

  static SolverCatalog read() {
    Map<String, SolverCatalog.Entry> entries = new TreeMap<>();
    List<String> faults = unresolved();
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(Solver.EXTENSION_POINT)) {
      String plugin = element.getContributor().getName();
      try {
        SolverDescriptor solver = descriptor(element, plugin);
        SolverCatalog.Entry first =
            entries.putIfAbsent(
                solver.id(), new SolverCatalog.Entry(solver, () -> service(solver)));
        if (first != null) {
          faults.add(
              "Plug-in %s is ignored: %s already declares solver %s."
                  .formatted(plugin, first.descriptor().plugin(), solver.id()));
        }
      } catch (IllegalArgumentException | BadInputException e) {
        faults.add("Plug-in " + plugin + " declares its solver wrongly: " + e.getMessage() + ".");
      }
    }
    return new SolverCatalog(entries, faults, true);
  }

  private static SolverDescriptor descriptor(IConfigurationElement element, String plugin) {
    Set<Capability> capabilities = new HashSet<>();
    for (IConfigurationElement capability : element.getChildren("capability")) {
      // One that only a later release knows is left out: no study here can need it.
      String name = required(capability, "name");
      Stream.of(Capability.values())
          .filter(known -> known.id().equals(name))
          .forEach(capabilities::add);
    }
    return new SolverDescriptor(
        required(element, "id"),
        required(element, "label"),
        optional(element, "description"),
        plugin,
        capabilities,
        Stream.of(element.getChildren("option")).map(InstalledSolvers::option).toList());
  }

  private static OptionDeclaration option(IConfigurationElement element) {
    String type = required(element, "type");
    OptionDeclaration option =
        new OptionDeclaration(
            required(element, "name"),
            required(element, "label"),
            Stream.of(OptionDeclaration.Type.values())
                .filter(known -> Json.name(known).equals(type))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown option type " + type)),
            required(element, "default"),
            limit(element, "min"),
            limit(element, "max"),
            optional(element, "unit"),
            optional(element, "description"),
            Stream.of(element.getChildren("choice"))
                .map(
                    choice ->
                        new OptionDeclaration.Choice(
                            required(choice, "value"), required(choice, "label")))
                .toList());
    option.canonical(option.defaultValue());
    return option;
  }

  private static String required(IConfigurationElement element, String attribute) {
    String value = element.getAttribute(attribute);
    if (value == null) {
      throw new IllegalArgumentException("<" + element.getName() + "> has no " + attribute);
    }
    return value;
  }

  private static String optional(IConfigurationElement element, String attribute) {
    String value = element.getAttribute(attribute);
    return value == null ? "" : value;
  }

  private static @Nullable Double limit(IConfigurationElement element, String attribute) {
    String value = optional(element, attribute);
    return value.isEmpty() ? null : Double.valueOf(value);
  }

  private static ModelSolver service(SolverDescriptor solver) {
    Bundle bundle = Platform.getBundle(solver.plugin());
    try {
      if (bundle != null && bundle.getState() != Bundle.ACTIVE) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    } catch (BundleException e) {
      throw new SolverFailure(solver, "does not start: " + e.getMessage(), e);
    }
    Predicate<ServiceReference<?>> named =
        reference -> solver.id().equals(reference.getProperty(Solver.ID));
    return Services.first(ModelSolver.class, named)
        .or(
            () ->
                Services.first(Solver.class, named)
                    .map(found -> SolverCatalog.general(solver, found)))
        .orElseThrow(
            () ->
                new SolverFailure(
                    solver,
                    "has no working service whose " + Solver.ID + " is " + solver.id(),
                    null));
  }

  /** The registry never sees a bundle that does not resolve, so these are found by their files. */
  private static List<String> unresolved() {
    List<String> faults = new ArrayList<>();
    for (Bundle bundle : Services.context().getBundles()) {
      if (bundle.getState() == Bundle.INSTALLED && declaresSolver(bundle)) {
        try {
          bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
          faults.add(
              "Plug-in "
                  + bundle.getSymbolicName()
                  + " does not resolve: "
                  + String.valueOf(e.getMessage()).strip().replaceAll("\\s+", " "));
        }
      }
    }
    return faults;
  }

  private static boolean declaresSolver(Bundle bundle) {
    URL declaration = bundle.getEntry("plugin.xml");
    if (declaration == null) {
      return false;
    }
    try (InputStream in = declaration.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).contains(Solver.EXTENSION_POINT);
    } catch (IOException e) {
      return false;
    }
  }
}
