package org.forebay.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.forebay.ui.Workspace;

/** The navigator on the left, editors with results beside them, and messages below. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.forebay.ui.perspective";

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("org.forebay.ui.folder.left", IPageLayout.LEFT, 0.18f, editors)
        .addView(Workspace.NAVIGATOR);
    IFolderLayout bottom =
        layout.createFolder("org.forebay.ui.folder.bottom", IPageLayout.BOTTOM, 0.82f, editors);
    bottom.addView("org.forebay.ui.problems");
    bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout.createPlaceholderFolder(
        "org.forebay.ui.folder.results", IPageLayout.RIGHT, 0.5f, editors);
  }
}
