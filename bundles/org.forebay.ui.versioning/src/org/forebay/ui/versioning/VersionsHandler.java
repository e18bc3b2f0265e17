package org.forebay.ui.versioning;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PartInitException;
import org.forebay.ui.Editors;
import org.forebay.ui.Messages;

/** Take Snapshot and Show History. */
public final class VersionsHandler extends AbstractHandler {
  private static final String SNAPSHOT = "org.forebay.ui.versioning.snapshot";

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    if (event.getCommand().getId().equals(SNAPSHOT)) {
      Operations.ofFocus()
          .ifPresentOrElse(
              Operations::snapshot,
              () -> Dialogs.inform("Take Snapshot", "First select a project in the navigator."));
    } else {
      show(VersionsView.ID);
    }
    return null;
  }

  static void show(String view) {
    try {
      Editors.page().showView(view);
    } catch (PartInitException e) {
      Messages.error("The view could not be opened", e);
    }
  }
}
