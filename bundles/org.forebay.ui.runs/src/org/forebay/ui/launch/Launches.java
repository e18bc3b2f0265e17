package org.forebay.ui.launch;

import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.forebay.ui.Editors;
import org.forebay.ui.Messages;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The stored launch configurations, and starting them. */
final class Launches {
  private static final String TYPE = "org.forebay.ui.launch.study";
  private static final String HISTORY = "history";
  private static final int REMEMBERED = 10;

  private Launches() {}

  /** The configurations by name. One that cannot be read is left alone on disk. */
  static Map<String, LaunchSettings> all() {
    Map<String, LaunchSettings> all = new TreeMap<>();
    try {
      for (ILaunchConfiguration stored : manager().getLaunchConfigurations(type())) {
        try {
          all.put(stored.getName(), LaunchSettings.read(stored));
        } catch (CoreException unreadable) {
          ILog.of(Launches.class).warn(unreadable.getMessage());
        }
      }
    } catch (CoreException failure) {
      Messages.error("The run configurations could not be read", failure);
    }
    return all;
  }

  static String unusedName(String wanted) {
    return manager().generateLaunchConfigurationName(wanted);
  }

  /** Why a name cannot be used, if it cannot. */
  static Optional<String> nameFault(String name) {
    try {
      return !name.isBlank() && manager().isValidLaunchConfigurationName(name)
          ? Optional.empty()
          : Optional.of("Give the configuration a name.");
    } catch (IllegalArgumentException refused) {
      return Optional.of(String.valueOf(refused.getMessage()));
    }
  }

  static ILaunchConfiguration save(String name, LaunchSettings settings) throws CoreException {
    ILaunchConfigurationWorkingCopy copy = type().newInstance(null, name);
    settings.write(copy);
    return copy.doSave();
  }

  static void delete(String name) throws CoreException {
    for (ILaunchConfiguration stored : manager().getLaunchConfigurations(type())) {
      if (stored.getName().equals(name)) {
        stored.delete();
      }
    }
  }

  /** Runs with the configuration that holds these settings, which is made if there is none. */
  static void start(LaunchSettings settings) {
    start(
        settings,
        () ->
            all().entrySet().stream()
                .filter(entry -> entry.getValue().equals(settings))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> unusedName(settings.suggestedName())));
  }

  /** Saves the study's editors, then runs in the background, where the name is asked for. */
  static void start(LaunchSettings settings, Supplier<String> name) {
    if (Editors.saveAll(settings.study())) {
      ConsoleView.open();
      BackgroundWork.start(
          "Running " + settings.suggestedName(),
          monitor -> {
            ILaunchConfiguration configuration;
            synchronized (Launches.class) {
              configuration = save(name.get(), settings);
              remember(configuration.getName());
            }
            configuration.launch(ILaunchManager.RUN_MODE, monitor, false, false);
          });
    }
  }

  /** The configurations that were run, the latest first, whose studies still exist. */
  static Map<String, LaunchSettings> history() {
    List<String> names = preferences().get(HISTORY, "").lines().toList();
    Map<String, LaunchSettings> all = names.isEmpty() ? Map.of() : all();
    Map<String, LaunchSettings> history = new LinkedHashMap<>();
    for (String name : names) {
      if (all.get(name) instanceof LaunchSettings settings && Files.exists(settings.study())) {
        history.put(name, settings);
      }
    }
    return history;
  }

  private static void remember(String name) {
    preferences()
        .put(
            HISTORY,
            Stream.concat(Stream.of(name), preferences().get(HISTORY, "").lines())
                .distinct()
                .limit(REMEMBERED)
                .collect(Collectors.joining("\n")));
    try {
      preferences().flush();
    } catch (BackingStoreException failure) {
      ILog.of(Launches.class).warn("The run history could not be saved", failure);
    }
  }

  private static Preferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.forebay.ui.launch");
  }

  private static ILaunchManager manager() {
    return DebugPlugin.getDefault().getLaunchManager();
  }

  private static ILaunchConfigurationType type() {
    return manager().getLaunchConfigurationType(TYPE);
  }
}
