package org.forebay.cli;

import java.io.Console;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** The headless application: the commands of the extension registry, on the process's streams. */
public final class Application implements IApplication {
  private static final String COMMANDS = "org.forebay.cli.commands";

  @Override
  public Object start(@Nullable IApplicationContext context) {
    Object given =
        context == null ? null : context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Interruption.install();
    int code =
        new Cli(commands())
            .execute(
                given instanceof String[] args ? args : new String[0],
                writer(System.out),
                writer(System.err));
    Interruption.finished(code);
    return code;
  }

  /** The commands of every installed bundle. */
  public static List<CommandEntry> commands() {
    List<CommandEntry> commands = new ArrayList<>();
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(COMMANDS)) {
      commands.add(
          new CommandEntry(
              String.valueOf(element.getAttribute("name")),
              String.valueOf(element.getAttribute("summary")),
              () -> element.createExecutableExtension("class")));
    }
    return commands;
  }

  /** UTF-8 whatever the locale, except on a Windows console, which has its own code page. */
  private static PrintWriter writer(OutputStream stream) {
    Console console = Platform.OS_WIN32.equals(Platform.getOS()) ? System.console() : null;
    return new PrintWriter(
        stream, true, console == null ? StandardCharsets.UTF_8 : console.charset());
  }

  @Override
  public void stop() {
    // Commands end by themselves, or through Interruption.
  }
}
