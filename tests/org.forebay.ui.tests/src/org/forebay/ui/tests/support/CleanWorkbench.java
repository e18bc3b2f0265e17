package org.forebay.ui.tests.support;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.forebay.ui.Editors;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Fails a test during which an error is logged or a dialog is left open, and closes its editors.
 */
public final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @Override
  public void beforeEach(ExtensionContext context) {
    errors.clear();
    Platform.addLogListener(listener);
    Ui.watchDialogs();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    try {
      Ui.pump();
      Editors.page().closeAllEditors(false);
      Ui.pump();
      Ui.checkDialogs();
    } finally {
      Platform.removeLogListener(listener);
    }
    if (!errors.isEmpty()) {
      fail(
          "Logged: " + errors.stream().map(IStatus::getMessage).toList(),
          errors.getFirst().getException());
    }
  }
}
