package org.forebay.ui.versioning;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** Two runs as "these inputs changed, and these results with them"; or one against its study. */
public final class WhatChangedView extends ViewPart {
  static final String ID = "org.forebay.ui.versioning.runs";

  private @Nullable WhatChangedPanel panel;

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    panel = new WhatChangedPanel(parent);
  }

  @Override
  public void setFocus() {
    if (panel != null) {
      panel.setFocus();
    }
  }
}
