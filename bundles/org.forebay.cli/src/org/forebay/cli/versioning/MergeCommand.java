package org.forebay.cli.versioning;

import org.forebay.versioning.Merge;
import picocli.CommandLine.Parameters;

/** {@code forebay merge DIR VARIANT}. */
public final class MergeCommand extends MergingCommand {
  @Parameters(index = "1", paramLabel = "VARIANT", description = "The variant to bring in.")
  private String variant = "";

  @Override
  protected int execute() {
    Merge merge = project().planMerge(variant);
    Attempt attempt = attempt(merge);
    result(attempt, out -> tell(out, merge, attempt));
    return status(attempt);
  }
}
