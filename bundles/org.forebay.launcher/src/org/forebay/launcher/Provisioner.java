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
   * Installs and starts the bundles.
   *
   * @return whether all of them started; each third-party one that did not is named on standard
   *     error
   */
  static boolean provision(BundleContext framework, List<BundleFile> files) throws BundleException {
    Map<BundleFile, Bundle> installed = new LinkedHashMap<>();
    boolean complete = true;
    for (BundleFile file : files) {
      try {
        installed.put(file, framework.installBundle("reference:file:" + file.path()));
      } catch (BundleException failure) {
        complete = false;
        skip(file, failure);
      }
    }
    framework.getBundle().adapt(FrameworkWiring.class).resolveBundles(installed.values());
    for (var entry : installed.entrySet()) {
      try {
        start(entry.getValue(), entry.getKey());
      } catch (BundleException failure) {
        complete = false;
        skip(entry.getKey(), failure);
        entry.getValue().uninstall();
      }
    }
    return complete;
  }

  private static void start(Bundle bundle, BundleFile file) throws BundleException {
    var headers = bundle.getHeaders("");
    if (headers.get(Constants.FRAGMENT_HOST) != null) {
      return;
    }
    if (file.eager()) {
      bundle.start();
    } else if (file.thirdParty()
        || headers.get(Constants.BUNDLE_ACTIVATIONPOLICY) != null
        || headers.get("Service-Component") != null) {
      bundle.start(Bundle.START_ACTIVATION_POLICY);
    }
  }

  private static void skip(BundleFile file, BundleException failure) throws BundleException {
    if (!file.thirdParty()) {
      throw failure;
    }
    String cause = String.valueOf(failure.getMessage()).strip().replaceAll("\\s+", " ");
    System.err.println("forebay: the plug-in " + file.path() + " is left out. " + cause);
  }
}
