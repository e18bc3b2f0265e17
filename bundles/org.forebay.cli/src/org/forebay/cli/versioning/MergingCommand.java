package org.forebay.cli.versioning;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.TextTable;
import org.forebay.files.BadInputException;
import org.forebay.versioning.Merge;
import org.forebay.versioning.StepResult;
import org.forebay.versioning.diff.Change;
import org.forebay.versioning.merge.Conflict;
import org.forebay.versioning.merge.Side;
import picocli.CommandLine.Option;

/** A command that ends in a merge. While a conflict is open it changes nothing, and fails. */
abstract class MergingCommand extends ProjectCommand {
  @Option(
      names = "--choose",
      paramLabel = "N=SIDE",
      split = ",",
      description =
          "Settle conflict N. SIDE is mine, theirs or the name of either variant: 1=mine,2=theirs.")
  private Map<Integer, String> chosen = new TreeMap<>();

  @Option(
      names = "--prefer",
      paramLabel = "SIDE",
      description = "Settle every other conflict for this side.")
  private @Nullable String preferred;

  @Option(names = "--dry-run", description = "Show what would come in, and change nothing.")
  private boolean dryRun;

  /** {@code conflicts} are the open ones; {@code outcome} is null unless the merge was made. */
  record Attempt(
      boolean merged,
      String mine,
      String theirs,
      List<Change> incoming,
      List<Conflict> conflicts,
      @Nullable StepResult outcome) {}

  final boolean choosesByNumber() {
    return !chosen.isEmpty();
  }

  /** Merges, unless a conflict is left open or this is a dry run. */
  final Attempt attempt(Merge merge) {
    Map<Integer, Side> choices = choices(merge);
    List<Conflict> open =
        merge.conflicts().stream().filter(each -> !choices.containsKey(each.number())).toList();
    StepResult outcome = dryRun || !open.isEmpty() ? null : merge.apply(choices);
    return new Attempt(
        outcome != null, merge.mine(), merge.theirs(), merge.incoming(), open, outcome);
  }

  final void tell(PrintWriter out, Merge merge, Attempt attempt) {
    if (merge.upToDate()) {
      out.println(merge.mine() + " has all the changes of " + merge.theirs() + " already.");
    } else if (attempt.outcome() instanceof StepResult outcome) {
      tell(out, outcome, "Merged " + merge.theirs() + " into " + merge.mine() + ".");
    } else {
      preview(out, merge, attempt.conflicts());
    }
  }

  final int status(Attempt attempt) {
    return attempt.conflicts().isEmpty() || dryRun ? OK : FAILED;
  }

  private Map<Integer, Side> choices(Merge merge) {
    Map<Integer, Side> choices = new HashMap<>();
    if (preferred instanceof String word) {
      Side side = side(merge, "--prefer", word);
      merge.conflicts().forEach(conflict -> choices.put(conflict.number(), side));
    }
    chosen.forEach(
        (number, word) -> {
          if (number < 1 || number > merge.conflicts().size()) {
            throw new BadInputException("--choose", "", "this merge has no conflict " + number);
          }
          choices.put(number, side(merge, "--choose", word));
        });
    return choices;
  }

  private static Side side(Merge merge, String option, String word) {
    List<String> words = List.of("mine", "theirs", merge.mine(), merge.theirs());
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).equalsIgnoreCase(word.strip().replace(' ', '-'))) {
        return i % 2 == 0 ? Side.MINE : Side.THEIRS;
      }
    }
    throw new BadInputException(option, "", word + " is none of " + String.join(", ", words));
  }

  private void preview(PrintWriter out, Merge merge, List<Conflict> open) {
    if (dryRun) {
      out.println("Changes in " + merge.theirs() + " that " + merge.mine() + " does not have:");
      list(out, merge.incoming(), Integer.MAX_VALUE);
    }
    if (open.isEmpty()) {
      out.println("No conflict is open. Nothing was changed.");
      return;
    }
    out.println("Both variants changed these, so nothing was merged yet:");
    for (Conflict conflict : open) {
      out.printf(
          "%n%d. %s: %s (in %s)%n",
          conflict.number(), conflict.element(), conflict.field(), conflict.file());
      new TextTable("   originally", Change.plain(conflict.original()))
          .row("   mine (" + merge.mine() + ")", Change.plain(conflict.mine()))
          .row("   theirs (" + merge.theirs() + ")", Change.plain(conflict.theirs()))
          .print(out);
    }
    out.printf(
        "%n%s again with --choose %s for each, or with --prefer mine or theirs for all.%n",
        merge.following() ? "Fetch" : "Merge",
        open.getFirst().number() + "=mine or " + open.getFirst().number() + "=theirs");
  }
}
