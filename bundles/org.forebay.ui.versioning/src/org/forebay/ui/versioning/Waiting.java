package org.forebay.ui.versioning;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.ui.PlatformUI;
import org.forebay.engine.EngineFailure;
import org.forebay.ui.Messages;
import org.forebay.versioning.remote.Access;

/** Work during which the window takes no input. If it fails, the user is told and it is empty. */
final class Waiting {
  private interface Host {
    void run(IRunnableWithProgress work) throws InvocationTargetException, InterruptedException;
  }

  private Waiting() {}

  static <T> Optional<T> forDisk(String task, String failure, Supplier<T> work) {
    Host host = PlatformUI.getWorkbench().getProgressService()::busyCursorWhile;
    return run(host, task, failure, monitor -> work.get());
  }

  /** Under a dialog with a Cancel button, above which a server may ask for a password. */
  static <T> Optional<T> forServer(String task, String failure, Function<Access, T> work) {
    Host host = each -> new ProgressMonitorDialog(Messages.shell()).run(true, true, each);
    return run(
        host,
        task,
        failure,
        monitor -> {
          Access.Prompt prompt =
              (address, user, again) -> {
                var login = SignInDialog.ask(address, user, again);
                monitor.setCanceled(login.isEmpty());
                return login;
              };
          return work.apply(new Access(System.getenv(), false, prompt, monitor::isCanceled));
        });
  }

  private static <T> Optional<T> run(
      Host host, String task, String failure, Function<IProgressMonitor, T> work) {
    List<T> result = new ArrayList<>();
    try {
      host.run(
          monitor -> {
            monitor.beginTask(task, IProgressMonitor.UNKNOWN);
            result.add(work.apply(monitor));
          });
    } catch (InvocationTargetException | InterruptedException e) {
      if (e.getCause() instanceof EngineFailure server) {
        Messages.error(failure, String.valueOf(server.getMessage()));
      } else if (!(e.getCause() instanceof CancellationException)) {
        Messages.error(failure, e);
      }
    }
    return result.stream().findFirst();
  }
}
