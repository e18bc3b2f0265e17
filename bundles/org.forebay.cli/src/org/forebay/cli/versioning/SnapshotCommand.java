package org.forebay.cli.versioning;

import org.forebay.versioning.StepResult;
import picocli.CommandLine.Option;

/** {@code forebay snapshot DIR -m TEXT}. */
public final class SnapshotCommand extends ProjectCommand {
  @Option(
      names = {"-m", "--message"},
      paramLabel = "TEXT",
      description = "What changed and why. Default: the changes themselves.")
  private String message = "";

  @Override
  protected int execute() {
    StepResult outcome = project().snapshot(message);
    String label = outcome.snapshot().label();
    return report(
        outcome,
        outcome.created()
            ? "Took the snapshot " + label + " in the variant " + outcome.variant() + "."
            : "Nothing has changed since the snapshot " + label + ".");
  }
}
