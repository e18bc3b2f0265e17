package org.forebay.cli.versioning;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.TextTable;
import org.forebay.files.BadInputException;
import org.forebay.versioning.Snapshot;
import org.forebay.versioning.StepResult;
import org.forebay.versioning.Variant;
import org.forebay.versioning.Variants;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forebay variant DIR [NAME]}. */
public final class VariantCommand extends ProjectCommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NAME",
      description = "Start this variant and switch to it. Without a name, list the variants.")
  private @Nullable String name;

  @Option(
      names = "--from",
      paramLabel = "VERSION",
      description = "Where to start it: " + VERSION + " Default: the files as they are now.")
  private @Nullable String from;

  @Option(names = "--remove", description = "Remove the variant NAME instead.")
  private boolean remove;

  @Override
  protected int execute() {
    Variants variants = project().variants();
    if (remove && from != null) {
      throw new BadInputException("--remove and --from do not go together");
    }
    if (!(name instanceof String given)) {
      if (remove || from != null) {
        throw new BadInputException("Give the variant's name after the folder");
      }
      List<Variant> all = variants.list();
      result(Map.of("variants", all), out -> list(out, all));
      return OK;
    }
    if (remove) {
      Variant removed = variants.remove(given);
      result(
          Map.of("removed", removed),
          out ->
              out.printf(
                  "Removed the variant %s. To bring it back, start it again with --from %s.%n",
                  removed.name(), removed.latest().shortId()));
      return OK;
    }
    StepResult outcome =
        from instanceof String version ? variants.create(given, version) : variants.create(given);
    return report(
        outcome,
        "Started the variant %s from %s, and switched to it."
            .formatted(outcome.variant(), outcome.snapshot().label()));
  }

  private void list(PrintWriter out, List<Variant> variants) {
    if (variants.isEmpty()) {
      out.println(folder + " has no snapshots yet. Take the first with forebay snapshot.");
      return;
    }
    var table = new TextTable("Variant", "Latest", "Taken", "Description");
    for (Variant variant : variants) {
      Snapshot latest = variant.latest();
      String label = variant.name() + (variant.current() ? " (current)" : "");
      table.row(label, latest.shortId(), latest.localTime(), latest.message());
    }
    table.print(out);
  }
}
