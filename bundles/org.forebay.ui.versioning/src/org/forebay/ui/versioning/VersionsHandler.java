package org.forebay.ui.versioning;

import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PartInitException;
import org.forebay.ui.Editors;
import org.forebay.ui.Messages;

/** The commands that have a fixed place in the menus. */
public final class VersionsHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    switch (event.getCommand().getId().replace("org.forebay.ui.versioning.", "")) {
      case "snapshot" -> onProject("Take Snapshot", Operations::snapshot);
      case "zip" -> onProject("Export", ExportProjectDialog::export);
      case "unzip" -> ImportProjectDialog.unzip();
      case "clone" -> ImportProjectDialog.cloneRemote();
      default -> show(VersionsView.ID);
    }
    return null;
  }

  private static void onProject(String title, Consumer<Operations> work) {
    Operations.ofFocus()
        .ifPresentOrElse(
            work, () -> Dialogs.inform(title, "First select a project in the navigator."));
  }

  static void show(String view) {
    try {
      Editors.page().showView(view);
    } catch (PartInitException e) {
      Messages.error("The view could not be opened", e);
    }
  }
}
