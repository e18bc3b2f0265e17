package org.forebay.cli.versioning;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.TextTable;
import org.forebay.files.BadInputException;
import org.forebay.versioning.Project;
import org.forebay.versioning.Snapshot;
import org.forebay.versioning.Variant;
import picocli.CommandLine.Option;

/** {@code forebay history DIR}. */
public final class HistoryCommand extends ProjectCommand {
  @Option(
      names = {"-n", "--limit"},
      paramLabel = "N",
      description = "List only the newest N.")
  private int limit = Integer.MAX_VALUE;

  private record Listing(@Nullable String variant, List<Snapshot> snapshots) {}

  @Override
  protected int execute() {
    if (limit < 1) {
      throw new BadInputException("--limit", "", "must be at least 1");
    }
    Project project = project();
    List<Snapshot> snapshots = project.history(limit);
    Optional<Variant> current = project.variants().current();
    String variant = current.isPresent() ? current.get().name() : null;
    result(
        new Listing(variant, snapshots),
        out -> {
          if (snapshots.isEmpty()) {
            out.println(folder + " has no snapshots yet. Take the first with forebay snapshot.");
            return;
          }
          out.println("Snapshots of the variant " + variant + ", newest first:");
          var table = new TextTable("Version", "Taken", "By", "Description");
          snapshots.forEach(s -> table.row(s.shortId(), s.localTime(), s.author(), s.message()));
          table.print(out);
        });
    return OK;
  }
}
