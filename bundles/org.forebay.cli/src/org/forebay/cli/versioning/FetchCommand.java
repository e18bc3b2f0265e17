package org.forebay.cli.versioning;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.versioning.Merge;
import org.forebay.versioning.Sharing;
import org.forebay.versioning.remote.RemoteState;

/** {@code forebay fetch DIR}: downloads every variant, and merges the current one. */
public final class FetchCommand extends MergingCommand {
  /** {@code merge} is null if the remote lacks the current variant. */
  private record Result(
      String remote, @Nullable Attempt merge, List<RemoteState> variants, List<String> warnings) {}

  @Override
  protected int execute() {
    Sharing sharing = project().sharing();
    // The numbers are those that the last fetch listed. A new download could shift them.
    List<String> warnings = choosesByNumber() ? List.of() : sharing.fetch(Terminal.access());
    Optional<Merge> merge = sharing.planMerge();
    Attempt attempt = merge.isPresent() ? attempt(merge.get()) : null;
    List<RemoteState> variants = sharing.standings();
    result(
        new Result(sharing.address().orElseThrow().toString(), attempt, variants, warnings),
        out -> {
          if (attempt == null) {
            out.println("The remote does not have the current variant, so nothing was merged.");
          } else {
            tell(out, merge.get(), attempt);
          }
          variants.stream()
              .filter(each -> !each.isEven())
              .forEach(each -> out.println(each.text()));
          warn(out, warnings);
        });
    return attempt == null ? OK : status(attempt);
  }
}
