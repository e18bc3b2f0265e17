package org.forebay.ui.versioning;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.forebay.ui.Editors;

/** The selected project's variants and snapshots, and what each snapshot changed. */
public final class VersionsView extends ViewPart {
  static final String ID = "org.forebay.ui.versioning.versions";

  private @Nullable VersionsPanel panel;

  /** Tells what an operation did: in the view if it can be seen, and else in the status line. */
  static void report(String text) {
    IWorkbenchPage page = Editors.page();
    if (page.findView(ID) instanceof VersionsView view
        && view.panel instanceof VersionsPanel shown) {
      shown.reload(text);
      if (page.isPartVisible(view)) {
        return;
      }
    }
    IActionBars bars =
        switch (page.getActivePart()) {
          case IViewPart view -> view.getViewSite().getActionBars();
          case IEditorPart editor -> editor.getEditorSite().getActionBars();
          case null, default -> null;
        };
    if (bars != null) {
      bars.getStatusLineManager().setMessage(text);
    }
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    panel = new VersionsPanel(parent);
  }

  @Override
  public void setFocus() {
    if (panel != null) {
      panel.setFocus();
    }
  }
}
