package org.forebay.ui;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Runs commands that other bundles define. */
public final class Commands {
  public static final String RUN = "org.forebay.ui.launch.run";
  public static final String SHOW_CHARTS = "org.forebay.ui.charts.show";
  public static final String NEW_STUDY = "org.forebay.ui.newStudy";
  public static final String OPEN_FILE = "org.forebay.ui.openFile";
  public static final String OPEN_FOLDER = "org.forebay.ui.openFolder";

  private Commands() {}

  public static void execute(String id) {
    execute(id, Map.of());
  }

  /** Runs a command, and tells the user if it fails. */
  public static void execute(String id, Map<String, String> parameters) {
    IWorkbenchWindow window = Editors.page().getWorkbenchWindow();
    try {
      org.eclipse.core.commands.Command command =
          window.getService(ICommandService.class).getCommand(id);
      ParameterizedCommand call =
          parameters.isEmpty()
              ? new ParameterizedCommand(command, null)
              : ParameterizedCommand.generateCommand(command, parameters);
      window.getService(IHandlerService.class).executeCommand(call, null);
    } catch (CommandException e) {
      Messages.error("The command failed", e);
    }
  }

  /** Saves and solves a study with its own solver, then shows the charts. */
  public static void run(Path study) {
    execute(RUN, Map.of("study", study.toString()));
  }

  /** A menu or toolbar action. */
  public static Action action(String label, Runnable work) {
    return new Action(label) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** A handler that is enabled while a condition holds. */
  public static IHandler handler(BooleanSupplier enabled, Runnable work) {
    return new AbstractHandler() {
      @Override
      public @Nullable Object execute(@Nullable ExecutionEvent event) {
        work.run();
        return null;
      }

      @Override
      public void setEnabled(@Nullable Object context) {
        setBaseEnabled(enabled.getAsBoolean());
      }
    };
  }
}
