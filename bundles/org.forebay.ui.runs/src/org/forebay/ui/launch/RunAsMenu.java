package org.forebay.ui.launch;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.jface.action.Action;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.ui.Editors;
import org.forebay.ui.Widgets;

/**
 * An item for each solver, with the reason under one that cannot take the study. An open menu
 * cannot grow, so the study is read ahead; if that is late, picking such a solver gives the reason.
 */
public final class RunAsMenu extends ActionMenu {
  private static final int LONGEST_REASON = 140;
  private static final long PATIENCE_MS = 100;
  private static final Duration FRESH = Duration.ofSeconds(10);

  private record Reading(
      Path study, long modified, Instant started, CompletableFuture<StudyFacts> facts) {}

  private static Optional<Reading> latest = Optional.empty();

  /** Starts to read a study, unless that has just been done. */
  static CompletableFuture<StudyFacts> readAhead(Path study) {
    long modified = study.toFile().lastModified();
    Reading reading =
        latest
            .filter(
                last ->
                    last.study.equals(study)
                        && last.modified == modified
                        && last.started.plus(FRESH).isAfter(Instant.now()))
            .orElseGet(() -> new Reading(study, modified, Instant.now(), StudyFacts.read(study)));
    latest = Optional.of(reading);
    return reading.facts;
  }

  @Override
  protected List<Action> actions() {
    return study().map(RunAsMenu::solvers).orElseGet(() -> List.of(remark("Select a study first")));
  }

  private static List<Action> solvers(Path study) {
    // Reasons come from the file, which says nothing of edits that running would first save.
    Optional<StudyFacts> facts =
        Editors.page().getDirtyEditors().length == 0 ? known(study) : Optional.empty();
    List<Action> actions = new ArrayList<>();
    for (SolverDescriptor solver : SolverCatalog.installed().descriptors()) {
      Optional<String> refusal = facts.flatMap(known -> known.refusal(solver.id(), Map.of()));
      actions.add(
          action(
              Widgets.literal(solver.label()),
              Optional.of(LaunchSettings.plain(study, solver.id()))
                  .filter(any -> refusal.isEmpty()),
              Launches::start));
      refusal
          .map(
              reason ->
                  reason.length() > LONGEST_REASON
                      ? reason.substring(0, LONGEST_REASON) + "…"
                      : reason)
          .ifPresent(reason -> actions.add(remark("      " + Widgets.literal(reason))));
    }
    return actions;
  }

  private static Optional<StudyFacts> known(Path study) {
    return readAhead(study)
        .thenApply(Optional::of)
        .completeOnTimeout(Optional.empty(), PATIENCE_MS, TimeUnit.MILLISECONDS)
        .exceptionally(toldOnRunning -> Optional.empty())
        .join();
  }
}
