package org.forebay.cli.plugins;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.forebay.cli.BaseCommand;
import org.forebay.files.BadInputException;
import org.forebay.plugins.Plugin;
import org.forebay.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code forebay install}. */
@Command(
    description =
        "Installs solver plug-ins for this user. A plug-in runs with your rights: install only what you trust.")
public final class InstallCommand extends BaseCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "JAR_OR_REPOSITORY",
      description = "A plug-in's jar, a folder of jars, or a p2 repository as a folder or a zip.")
  private List<String> sources = new ArrayList<>();

  @Override
  protected int execute() throws IOException {
    List<Plugin> installed =
        Plugins.ofUser().install(sources.stream().map(InstallCommand::path).toList());
    result(
        Map.of("installed", installed),
        out ->
            installed.forEach(
                plugin -> out.println("Installed " + PluginsCommand.describe(plugin))));
    return OK;
  }

  /** Repositories are often named by a file: address. */
  private static Path path(String source) {
    if (source.matches("(?i)https?://.*")) {
      throw new BadInputException(
          source, "", "download the jar or the repository's zip, then install that file");
    }
    try {
      return source.startsWith("file:")
          ? Path.of(URI.create(source.replace(" ", "%20")))
          : Path.of(source);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(source, "", "is not a path: " + e.getMessage());
    }
  }
}
