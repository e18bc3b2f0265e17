package org.forebay.ui.launch;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.ILaunchConfigurationDelegate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forebay.engine.runs.Runner;
import org.forebay.engine.runs.StudyInput;
import org.forebay.engine.solvers.SolverCatalog;

/** Runs the study of a launch configuration on the calling thread, as the command line does. */
public final class StudyDelegate implements ILaunchConfigurationDelegate {
  @Override
  @NonNullByDefault({})
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    LaunchSettings settings = LaunchSettings.read(configuration);
    StudyInput input = StudyInput.load(settings.study());

    RunProgress.follow(
        settings.study(),
        monitor,
        listener -> new Runner(SolverCatalog.installed()).run(settings.request(input), listener));
  }
}
