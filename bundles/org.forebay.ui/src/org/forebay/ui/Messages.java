package org.forebay.ui;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.forebay.files.BadInputException;

/** Tells the user what went wrong, in words. */
public final class Messages {
  private Messages() {}

  /** Shows a failure from any thread. One that is not the input's fault goes to the log as well. */
  public static void error(String title, Throwable failure) {
    Throwable cause = failure;
    while ((cause instanceof java.lang.reflect.InvocationTargetException
            || cause instanceof ExecutionException)
        && cause.getCause() instanceof Throwable inner) {
      cause = inner;
    }
    if (!(cause instanceof BadInputException)) {
      ILog.of(Messages.class).error(title, cause);
    }
    error(title, Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
  }

  /** Shows a message from any thread, without waiting for it to be read. */
  public static void error(String title, String message) {
    Widgets.later(
        () ->
            MessageDialog.openError(
                shell(), "Forebay", Widgets.literal(title + ".\n\n" + message)));
  }

  /**
   * Asks before something that cannot be taken back. The verb labels the button that goes ahead.
   */
  public static boolean confirm(String title, String question, String verb) {
    return choose(title, question, verb, "Cancel") == 0;
  }

  /** The index of the button pressed, or -1 if the dialog was closed. */
  public static int choose(String title, String question, String... buttons) {
    return MessageDialog.open(
        MessageDialog.QUESTION, shell(), title, Widgets.literal(question), SWT.NONE, buttons);
  }

  /** The parent for a dialog. */
  public static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
