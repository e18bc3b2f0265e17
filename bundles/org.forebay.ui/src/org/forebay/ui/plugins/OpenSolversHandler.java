package org.forebay.ui.plugins;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.ui.Messages;

/** Help &gt; Install or Remove Solvers. */
public final class OpenSolversHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    new SolversDialog(Messages.shell()).open();
    return null;
  }
}
