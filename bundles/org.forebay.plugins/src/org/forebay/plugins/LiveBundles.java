package org.forebay.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.forebay.engine.Services;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Adds bundles to the running framework and takes them out, with no restart. */
final class LiveBundles {
  /** Starts the location of a bundle added here; the launcher's locations are file names. */
  static final String LOCATION = "forebay-plugin:";

  private LiveBundles() {}

  static List<Bundle> all() {
    return Stream.of(Services.context().getBundles()).toList();
  }

  static Bundle add(PluginJar jar) throws IOException, BundleException {
    try (InputStream in = Files.newInputStream(jar.path())) {
      return Services.context().installBundle(LOCATION + jar.name(), in);
    }
  }

  static void resolve() {
    wiring().resolveBundles(null);
  }

  /** Returns once their extensions and services are gone. */
  static void remove(Collection<Bundle> bundles) {
    if (bundles.isEmpty()) {
      return;
    }
    for (Bundle bundle : bundles) {
      try {
        bundle.uninstall();
      } catch (BundleException e) {
        throw new IllegalStateException(bundle.getSymbolicName() + " cannot be removed", e);
      }
    }
    Semaphore refreshed = new Semaphore(0);
    wiring().refreshBundles(bundles, event -> refreshed.release());
    refreshed.acquireUninterruptibly();
  }

  /** The bundles, and all that they are wired to, directly or not. */
  static Set<Bundle> withRequirements(Collection<Bundle> bundles) {
    Set<Bundle> reached = new HashSet<>();
    Deque<Bundle> pending = new ArrayDeque<>(bundles);
    while (!pending.isEmpty()) {
      Bundle bundle = pending.remove();
      BundleWiring wiring = bundle.adapt(BundleWiring.class);
      if (reached.add(bundle) && wiring != null) {
        for (BundleWire wire : wiring.getRequiredWires(null)) {
          pending.add(wire.getProvider().getBundle());
        }
      }
    }
    return reached;
  }

  private static FrameworkWiring wiring() {
    return Services.context()
        .getBundle(Constants.SYSTEM_BUNDLE_LOCATION)
        .adapt(FrameworkWiring.class);
  }
}
