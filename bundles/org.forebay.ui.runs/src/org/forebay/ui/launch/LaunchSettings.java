package org.forebay.ui.launch;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.forebay.engine.runs.RunRequest;
import org.forebay.engine.runs.StudyInput;
import org.forebay.ui.Workspace;

/**
 * What a launch configuration holds.
 *
 * @param study the study file
 * @param solver a solver's id; empty for the one that the study names
 * @param options those that differ from the study's
 * @param threads 0 for one on each processor
 */
record LaunchSettings(Path study, String solver, Map<String, String> options, int threads) {
  private static final int FORMAT = 1;
  private static final String PREFIX = "org.forebay.";

  /** The study as it stands, with a solver. */
  static LaunchSettings plain(Path study, String solver) {
    return new LaunchSettings(study, solver, Map.of(), 0);
  }

  static LaunchSettings read(ILaunchConfiguration stored) throws CoreException {
    if (stored.getAttribute(PREFIX + "format", FORMAT) > FORMAT) {
      throw new CoreException(
          Status.error(
              "The run configuration " + stored.getName() + " was made by a newer Forebay."));
    }
    return new LaunchSettings(
        Workspace.root().resolve(stored.getAttribute(PREFIX + "study", "")),
        stored.getAttribute(PREFIX + "solver", ""),
        Map.copyOf(stored.getAttribute(PREFIX + "options", Map.of())),
        stored.getAttribute(PREFIX + "threads", 0));
  }

  /** A study within the workspace is stored relative to it, so the workspace can be moved. */
  void write(ILaunchConfigurationWorkingCopy stored) {
    stored.setAttribute(PREFIX + "format", FORMAT);
    stored.setAttribute(PREFIX + "study", shortPath(study));
    stored.setAttribute(PREFIX + "solver", solver);
    stored.setAttribute(PREFIX + "options", new TreeMap<>(options));
    stored.setAttribute(PREFIX + "threads", threads);
  }

  static String shortPath(Path file) {
    return (file.startsWith(Workspace.root()) ? Workspace.root().relativize(file) : file)
        .toString();
  }

  /** A name for a new configuration. */
  String suggestedName() {
    return String.valueOf(study.getFileName()).replaceFirst("\\.[^.]*$", "")
        + (solver.isEmpty()
            ? ""
            : " ("
                + solver
                + (Boolean.parseBoolean(options.get("certify")) ? ", certified)" : ")"));
  }

  /** The run that these settings ask of the loaded study. */
  RunRequest request(StudyInput input) {
    return RunRequest.of(input)
        .withSolver(solver)
        .withOptions(options)
        .withThreads(threads > 0 ? threads : allThreads());
  }

  static int allThreads() {
    return Runtime.getRuntime().availableProcessors();
  }
}
