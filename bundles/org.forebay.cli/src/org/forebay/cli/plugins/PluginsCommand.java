package org.forebay.cli.plugins;

import java.nio.file.Path;
import java.util.List;
import org.forebay.cli.BaseCommand;
import org.forebay.plugins.Plugin;
import org.forebay.plugins.Plugins;
import picocli.CommandLine.Command;

/** {@code forebay plugins}. */
@Command(description = "Lists the plug-ins that you have installed, and why any does not work.")
public final class PluginsCommand extends BaseCommand {
  record Listing(String folder, List<Plugin> plugins) {}

  @Override
  protected int execute() {
    Plugins plugins = Plugins.ofUser();
    Path folder = plugins.folder();
    List<Plugin> installed = plugins.list();
    result(
        new Listing(folder.toString(), installed),
        out -> {
          out.println((installed.isEmpty() ? "No plug-ins in " : "Plug-ins in ") + folder);
          for (Plugin plugin : installed) {
            out.println("  " + describe(plugin));
            if (!plugin.fault().isEmpty()) {
              out.println("    " + plugin.fault());
            }
          }
        });
    return OK;
  }

  static String describe(Plugin plugin) {
    String solvers =
        plugin.solvers().isEmpty() ? "" : " (solver " + String.join(", ", plugin.solvers()) + ")";
    return (plugin.name() + " " + plugin.version()).strip() + solvers;
  }
}
