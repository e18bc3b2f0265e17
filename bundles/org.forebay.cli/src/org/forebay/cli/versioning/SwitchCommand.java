package org.forebay.cli.versioning;

import org.forebay.versioning.StepResult;
import picocli.CommandLine.Parameters;

/** {@code forebay switch DIR VARIANT}. */
public final class SwitchCommand extends ProjectCommand {
  @Parameters(index = "1", paramLabel = "VARIANT", description = "The variant to go to.")
  private String variant = "";

  @Override
  protected int execute() {
    StepResult outcome = project().variants().switchTo(variant);
    return report(outcome, "The current variant is " + outcome.variant() + ".");
  }
}
