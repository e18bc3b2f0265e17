package org.forebay.cli.versioning;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.versioning.Sharing;
import org.forebay.versioning.remote.Address;
import org.forebay.versioning.remote.RemoteState;
import picocli.CommandLine.Parameters;

/** {@code forebay remote DIR [ADDRESS]}. It calls no server. */
public final class RemoteCommand extends ProjectCommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ADDRESS",
      description = Terminal.ADDRESS + " An empty folder is made a repository.")
  private @Nullable String address;

  /** {@code remote} is null if the project has none. */
  private record Result(@Nullable String remote, boolean created, List<RemoteState> variants) {}

  @Override
  protected int execute() {
    Sharing sharing = project().sharing();
    boolean created = address instanceof String text && sharing.connect(Address.typed(text));
    String remote = sharing.address().isPresent() ? sharing.address().get().toString() : null;
    List<RemoteState> variants = sharing.standings();
    result(
        new Result(remote, created, variants),
        out -> {
          out.println(
              remote == null
                  ? "The project has no remote. Give an address to name one."
                  : "The remote is " + remote + (created ? ", a new repository." : "."));
          variants.forEach(each -> out.println("  " + each.text()));
        });
    return OK;
  }
}
