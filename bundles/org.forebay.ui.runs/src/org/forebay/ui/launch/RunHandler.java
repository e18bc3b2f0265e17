package org.forebay.ui.launch;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.forebay.ui.Focus;
import org.forebay.ui.Messages;

/** Runs the given study, else the selected one, else what was run last. */
public final class RunHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    String given = event.getParameter("study");
    Path study =
        given == null ? Focus.current().study() : Path.of(given).toAbsolutePath().normalize();
    if (study != null) {
      String solver = event.getParameter("solver");
      Launches.start(LaunchSettings.plain(study, solver == null ? "" : solver));
      return null;
    }
    Launches.history().entrySet().stream()
        .findFirst()
        .ifPresentOrElse(
            last -> Launches.start(last.getValue(), last::getKey),
            () ->
                MessageDialog.openInformation(
                    Messages.shell(),
                    "Run",
                    "Open a study, or select one in Projects, and run it."));
    return null;
  }
}
