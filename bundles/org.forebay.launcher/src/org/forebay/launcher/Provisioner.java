package org.forebay.launcher;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Fills an empty framework. Equinox remembers the result, so later starts skip this. */
final class Provisioner {
  private Provisioner() {}

  /**
   * Installs the bundles. The product is wired first, so a library that a plug-in brings never
   * replaces the product's own.
   *
   * @return whether every file could be installed; one that could not is named on standard error
   */
  static boolean provision(BundleContext framework, List<BundleFile> files) throws BundleException {
    Map<BundleFile, Bundle> product = new LinkedHashMap<>();
    for (BundleFile file : files) {
      if (!file.thirdParty()) {
        product.put(file, install(framework, file));
      }
    }
    FrameworkWiring wiring = framework.getBundle().adapt(FrameworkWiring.class);
    wiring.resolveBundles(null);
    for (var entry : product.entrySet()) {
      start(entry.getValue(), entry.getKey().eager());
    }
    boolean complete = true;
    for (BundleFile file : files) {
      if (file.thirdParty()) {
        complete &= installPlugin(framework, file);
      }
    }
    wiring.resolveBundles(null);
    return complete;
  }

  private static Bundle install(BundleContext framework, BundleFile file) throws BundleException {
    return framework.installBundle("reference:" + file.path().toUri());
  }

  private static void start(Bundle bundle, boolean eager) throws BundleException {
    var headers = bundle.getHeaders("");
    if (eager) {
      bundle.start();
    } else if (headers.get(Constants.FRAGMENT_HOST) == null
        && (headers.get(Constants.BUNDLE_ACTIVATIONPOLICY) != null
            || headers.get("Service-Component") != null)) {
      bundle.start(Bundle.START_ACTIVATION_POLICY);
    }
  }

  /** The engine starts a plug-in when its solver is first used, and reports one that is unfit. */
  private static boolean installPlugin(BundleContext framework, BundleFile file) {
    try {
      install(framework, file);
      return true;
    } catch (BundleException failure) {
      System.err.println(
          "forebay: the plug-in " + file.path() + " is left out: " + failure.getMessage());
      return false;
    }
  }
}
