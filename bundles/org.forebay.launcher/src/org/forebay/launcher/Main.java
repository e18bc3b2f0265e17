package org.forebay.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/**
 * The entry point of the start scripts, which pass the properties {@code forebay.install} (the
 * product's folder) and {@code forebay.home} (the user's plug-ins and caches).
 *
 * <p>Eclipse's own launcher takes words such as {@code -data} and {@code -clean} for itself
 * wherever they stand, and shares one cache between processes. This one hands a command its
 * arguments untouched.
 */
public final class Main {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final int FAILED = 1;

  private Main() {}

  /**
   * Opens the workbench if there is no argument or the first is "workbench"; else runs a command.
   */
  public static void main(String[] args) {
    int status;
    try {
      status = launch(args);
    } catch (Exception failure) {
      System.err.println("forebay: cannot start: " + failure);
      status = FAILED;
    }
    System.exit(status);
  }

  private static int launch(String[] args) throws Exception {
    boolean workbench = args.length == 0 || args[0].equals("workbench");
    Path home = Path.of(System.getProperty("forebay.home")).toAbsolutePath();
    Path install = Path.of(System.getProperty("forebay.install")).toAbsolutePath();
    List<BundleFile> bundles =
        new Installation(install, home.resolve("plugins")).bundles(workbench);
    Path caches = home.resolve("cache").resolve(Integer.toHexString(install.hashCode()));
    loadVectorModule();
    try (var area = ConfigurationArea.claim(caches.resolve(workbench ? "workbench" : "command"))) {
      boolean warm = area.holds(bundles);
      Map<String, String> settings = settings(area.folder(), warm);
      List<String> arguments = new ArrayList<>(List.of(args));
      if (workbench) {
        arguments.remove("workbench");
        settings.put("osgi.instance.area", takeWorkspace(arguments));
        settings.put("eclipse.product", "org.forebay.ui.product");
      }
      String application = workbench ? "org.forebay.ui.application" : "org.forebay.cli.application";
      settings.put("eclipse.application", System.getProperty("eclipse.application", application));
      EclipseStarter.setInitialProperties(settings);
      return run(area, warm, bundles, arguments.toArray(String[]::new));
    }
  }

  /** Removes {@code -data FOLDER} from the arguments. Without it the workbench picks a folder. */
  private static String takeWorkspace(List<String> arguments) {
    int flag = arguments.indexOf("-data");
    if (flag < 0 || flag == arguments.size() - 1) {
      return "@noDefault";
    }
    arguments.remove(flag);
    return url(Path.of(arguments.remove(flag)).toAbsolutePath());
  }

  private static int run(
      ConfigurationArea area, boolean warm, List<BundleFile> bundles, String[] args)
      throws Exception {
    if (!warm) {
      area.forget();
    }
    BundleContext framework = EclipseStarter.startup(new String[0], null);
    boolean complete = warm || Provisioner.provision(framework, bundles);
    long provisioned = lastChange(framework);
    Object result = EclipseStarter.run(args);
    boolean unchanged = lastChange(framework) == provisioned;
    EclipseStarter.shutdown();
    // Only now are the caches on disk. Without the stamp, a broken plug-in is named at every start.
    if (!unchanged) {
      area.forget();
    } else if (!warm && complete) {
      area.remember(bundles);
    }
    return result instanceof Integer status ? status : 0;
  }

  /** Differs once a bundle has been installed or uninstalled. */
  private static long lastChange(BundleContext framework) {
    return Arrays.stream(framework.getBundles()).mapToLong(Bundle::getLastModified).sum();
  }

  private static Map<String, String> settings(Path area, boolean warm) {
    Map<String, String> settings = new HashMap<>();
    settings.put("osgi.install.area", url(area));
    settings.put("osgi.configuration.area", url(area));
    settings.put("osgi.configuration.cascaded", "false");
    settings.put("osgi.instance.area", "@none");
    settings.put("osgi.clean", Boolean.toString(!warm));
    settings.put("osgi.framework.useSystemProperties", "true");
    settings.put("osgi.compatibility.bootdelegation", "true");
    settings.put("org.osgi.framework.bootdelegation", VECTOR_MODULE);
    return settings;
  }

  /** Equinox reads a location as a plain path behind "file:", with no percent-decoding. */
  private static String url(Path folder) {
    return "file:" + folder + "/";
  }

  /**
   * Does what {@code --add-modules} would, without the warning that the flag prints at each start.
   */
  private static void loadVectorModule() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, VECTOR_MODULE);
    } catch (ReflectiveOperationException missing) {
      // This Java was built without it. The solvers then use their scalar loops.
    }
  }
}
