package org.forebay.cli.versioning;

import java.nio.file.Files;
import java.nio.file.Path;
import org.forebay.files.BadInputException;
import org.forebay.versioning.ZipContents;
import org.forebay.versioning.ZipExport;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forebay zip DIR FILE}. */
public final class ZipCommand extends ProjectCommand {
  @Parameters(index = "1", paramLabel = "FILE", description = "The zip to write.")
  private Path file = Path.of("");

  @Option(names = "--runs", description = "Include the runs.")
  private boolean runs;

  @Option(names = "--no-history", description = "Leave out the snapshots and the other variants.")
  private boolean noHistory;

  @Option(names = "--force", description = "Replace FILE if it exists.")
  private boolean force;

  @Override
  protected int execute() {
    if (!force && Files.exists(file)) {
      throw new BadInputException(
          file, "already exists. Name a new file, or replace it with --force");
    }
    ZipContents packed = ZipExport.write(project(), file, !noHistory, runs);
    result(
        packed,
        out -> {
          out.println("Packed " + packed.text() + " into " + file + ".");
          warn(out, packed.warnings());
        });
    return OK;
  }
}
