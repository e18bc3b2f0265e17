package org.forebay.cli.versioning;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.forebay.cli.BaseCommand;
import org.forebay.versioning.Project;
import org.forebay.versioning.Snapshot;
import org.forebay.versioning.StepResult;
import org.forebay.versioning.diff.Change;
import picocli.CommandLine.Parameters;

/** A command about a project's folder. */
abstract class ProjectCommand extends BaseCommand {
  static final String VERSION =
      "a snapshot's id or description, a variant's name, latest or previous.";
  private static final int MOST_LISTED = 20;

  @Parameters(index = "0", paramLabel = "DIR", description = "The project's folder.")
  Path folder = Path.of("");

  final Project project() {
    return Project.at(folder);
  }

  /** Prints what an operation did, under a headline. */
  final int report(StepResult outcome, String headline) {
    result(outcome, out -> tell(out, outcome, headline));
    return OK;
  }

  static void tell(PrintWriter out, StepResult outcome, String headline) {
    if (outcome.kept() instanceof Snapshot kept) {
      out.println(
          "Your latest edits were in no snapshot. They are kept as " + kept.shortId() + ".");
    }
    out.println(headline);
    list(out, outcome.changes(), MOST_LISTED);
    warn(out, outcome.warnings());
  }

  static void warn(PrintWriter out, List<String> warnings) {
    warnings.forEach(warning -> out.println("Warning: " + warning));
  }

  /** A line for each change, under the name of its file. */
  static void list(PrintWriter out, List<Change> changes, int most) {
    String file = "";
    for (Change change : changes.subList(0, Math.min(most, changes.size()))) {
      boolean inside = change.needsHeading();
      if (inside && !change.file().equals(file)) {
        out.println("  " + change.file());
      }
      file = inside ? change.file() : "";
      out.println((inside ? "    " : "  ") + change.text());
    }
    if (changes.size() > most) {
      out.println("  and " + (changes.size() - most) + " more");
    }
  }
}
