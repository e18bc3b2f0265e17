package org.forebay.cli.versioning;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.TextTable;
import org.forebay.engine.runs.RunFolder;
import org.forebay.files.BadInputException;
import org.forebay.versioning.Project;
import org.forebay.versioning.Snapshot;
import org.forebay.versioning.diff.Change;
import org.forebay.versioning.runs.ResultChange;
import org.forebay.versioning.runs.RunDiff;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forebay diff DIR [A [B]]} and {@code forebay diff RUN [RUN]}. */
@Command(
    customSynopsis = {
      "forebay diff DIR [A [B]] [OPTIONS]",
      "       forebay diff RUN [RUN] [OPTIONS]"
    },
    description = {
      "Show what has changed in a project since version A, or from A to B.",
      "With two run folders: which inputs changed, and which results with them.",
      "With one: what has changed in its study since it ran."
    })
public final class DiffCommand extends ProjectCommand {
  private static final int MOST_ELEMENTS = 15;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "A",
      description = "The earlier version: " + VERSION + " Default: latest.")
  private @Nullable String from;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "B",
      description = "The later version. Default: the files as they are now.")
  private @Nullable String to;

  @Option(names = "--all", description = "List each value of a long series, and each result.")
  private boolean all;

  /** {@code to} is null for the files on disk. */
  private record Versions(Snapshot from, @Nullable Snapshot to, List<Change> changes) {}

  private record SinceRun(Path run, List<Change> changes) {}

  @Override
  protected int execute() {
    if (!RunFolder.isRun(folder)) {
      versions(project());
    } else if (to != null) {
      throw new BadInputException(folder, "is a run, and can be compared with one other run only");
    } else if (from instanceof String other) {
      RunDiff diff = RunDiff.between(RunFolder.open(folder), RunFolder.open(Path.of(other)));
      result(diff, out -> runs(out, diff));
    } else {
      RunFolder run = RunFolder.open(folder);
      List<Change> changes = RunDiff.inputsSince(run);
      result(
          new SinceRun(run.path(), changes),
          out -> changes(out, changes, "in the study since the run " + run.name()));
    }
    return OK;
  }

  private void versions(Project project) {
    Snapshot before = project.find(from instanceof String version ? version : "latest");
    Snapshot after = to instanceof String version ? project.find(version) : null;
    List<Change> changes =
        after == null
            ? project.changesSince(before.id())
            : project.changesBetween(before.id(), after.id());
    String span =
        after == null
            ? "since " + before.label()
            : "from " + before.label() + " to " + after.label();
    result(new Versions(before, after, changes), out -> changes(out, changes, span));
  }

  private void changes(PrintWriter out, List<Change> changes, String span) {
    out.println(changes.isEmpty() ? "No changes " + span + "." : "Changes " + span + ":");
    list(out, all ? singles(changes) : changes, Integer.MAX_VALUE);
  }

  private static List<Change> singles(List<Change> changes) {
    return changes.stream()
        .flatMap(
            change -> change.details().isEmpty() ? Stream.of(change) : change.details().stream())
        .toList();
  }

  private void runs(PrintWriter out, RunDiff diff) {
    out.println("From " + diff.before().label() + " to " + diff.after().label());
    out.println();
    out.println(diff.inputs().isEmpty() ? "No input changed." : "These inputs changed:");
    list(out, all ? singles(diff.inputs()) : diff.inputs(), Integer.MAX_VALUE);
    if (!diff.totals().isEmpty()) {
      out.println();
      out.println(diff.inputs().isEmpty() ? "The results:" : "And these results with them:");
      table(out, "Total", diff.totals());
    }
    List<ResultChange> elements = diff.elements();
    int shown = all ? elements.size() : Math.min(elements.size(), MOST_ELEMENTS);
    if (shown > 0) {
      out.println();
      table(out, "Mean over the horizon", elements.subList(0, shown));
    }
    if (shown < elements.size()) {
      out.println("  and " + (elements.size() - shown) + " smaller changes, which --all lists");
    }
    diff.notes().forEach(note -> out.println("Note: " + note));
  }

  private static void table(PrintWriter out, String heading, List<ResultChange> results) {
    var table = new TextTable(heading, "Before", "After", "Unit", "Change");
    results.forEach(r -> table.row(r.name(), r.before(), r.after(), r.unit(), r.move()));
    table.print(out);
  }
}
