package org.forebay.ui.charts;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** Brings the results of the selected runs to the front. */
public final class ShowHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    ChartsView.open();
    return null;
  }
}
