package org.forebay.cli.versioning;

import org.forebay.versioning.Project;
import org.forebay.versioning.Snapshot;
import org.forebay.versioning.StepResult;
import picocli.CommandLine.Parameters;

/** {@code forebay restore DIR VERSION}. */
public final class RestoreCommand extends ProjectCommand {
  @Parameters(index = "1", paramLabel = "VERSION", description = "What to bring back: " + VERSION)
  private String version = "";

  @Override
  protected int execute() {
    Project project = project();
    Snapshot wanted = project.find(version);
    StepResult outcome = project.restore(wanted.id());
    return report(
        outcome,
        outcome.created()
            ? "Restored " + wanted.label() + ". To undo this, restore the version previous."
            : "The files are those of " + wanted.label() + " already.");
  }
}
