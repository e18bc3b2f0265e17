package org.forebay.cli.versioning;

import org.forebay.versioning.Sharing;
import org.forebay.versioning.Snapshot;
import picocli.CommandLine.Option;

/** {@code forebay send DIR}. It fails if the remote did not take a variant. */
public final class SendCommand extends ProjectCommand {
  @Option(
      names = {"-m", "--message"},
      paramLabel = "TEXT",
      description = "Describes the snapshot that is taken first, of edits that have none.")
  private String message = "";

  @Option(names = "--all", description = "Send every variant, not only the current one.")
  private boolean all;

  @Override
  protected int execute() {
    Sharing.Sent sent = project().sharing().send(message, all, Terminal.access());
    result(
        sent,
        out -> {
          if (sent.snapshot() instanceof Snapshot taken) {
            out.println("Took the snapshot " + taken.label() + ".");
          }
          sent.variants().forEach(each -> out.println(each.text()));
          sent.waiting().forEach(each -> out.println(each.text() + " Send it with --all."));
          warn(out, sent.warnings());
        });
    return sent.failed() ? FAILED : OK;
  }
}
