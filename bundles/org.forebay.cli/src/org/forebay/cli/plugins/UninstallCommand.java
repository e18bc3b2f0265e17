package org.forebay.cli.plugins;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.forebay.cli.BaseCommand;
import org.forebay.plugins.Plugin;
import org.forebay.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code forebay uninstall}. */
@Command(
    description =
        "Removes a plug-in and the libraries that only it needed. Studies keep its options.")
public final class UninstallCommand extends BaseCommand {
  @Parameters(paramLabel = "NAME", description = "The plug-in's name, or the id of its solver.")
  private String name = "";

  @Override
  protected int execute() throws IOException {
    List<Plugin> removed = Plugins.ofUser().uninstall(name);
    result(
        Map.of("removed", removed),
        out ->
            removed.forEach(plugin -> out.println("Removed " + PluginsCommand.describe(plugin))));
    return OK;
  }
}
