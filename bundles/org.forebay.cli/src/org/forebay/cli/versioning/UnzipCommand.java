package org.forebay.cli.versioning;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.BaseCommand;
import org.forebay.versioning.ZipContents;
import org.forebay.versioning.ZipImport;
import picocli.CommandLine.Parameters;

/** {@code forebay unzip FILE [DIR]}. */
public final class UnzipCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "A zip of a project's folder.")
  private Path file = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DIR",
      description = "A new or empty folder. Default: the zip's name.")
  private @Nullable Path folder;

  @Override
  protected int execute() {
    Path place = folder instanceof Path given ? given : Path.of(ZipImport.name(file));
    ZipContents unpacked = ZipImport.read(file, place);
    result(
        unpacked,
        out -> {
          out.println("Unpacked " + unpacked.text() + " into " + place + ".");
          ProjectCommand.warn(out, unpacked.warnings());
        });
    return OK;
  }
}
