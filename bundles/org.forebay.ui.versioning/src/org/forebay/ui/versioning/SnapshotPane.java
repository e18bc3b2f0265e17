package org.forebay.ui.versioning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.forebay.ui.Widgets;
import org.forebay.versioning.Snapshot;
import org.forebay.versioning.Variant;
import org.forebay.versioning.diff.Change;

/** The differences for what is selected in the history, and what can be done with it. */
final class SnapshotPane {
  private static final String PREVIOUS = "the snapshot before";
  private static final String NOW = "the project now";

  private final Composite pane;
  private final Combo against;
  private final Label caption;
  private final ChangesTree changes;
  private final Button restore;
  private final Button branch;
  private final VersioningJobs reader;
  private @Nullable Selection selection;

  /** An empty snapshot stands for the files on disk; the two are equal for a single row. */
  private record Selection(
      Operations project,
      SnapshotList timeline,
      Optional<Snapshot> oldest,
      Optional<Snapshot> newest) {
    boolean isOneSnapshot() {
      return oldest.equals(newest) && oldest.isPresent();
    }
  }

  SnapshotPane(Composite pane) {
    this.pane = pane;
    Composite row = Widgets.columns(pane, 2);
    Widgets.label(row, "Compare with");
    against = new Combo(row, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(against);
    against.addListener(SWT.Selection, event -> read());
    caption = Widgets.note(pane, "");
    changes = new ChangesTree(pane);
    Composite buttons = Widgets.columns(pane, 2);
    restore = Widgets.button(buttons, "Restore…", () -> act(Operations::restore));
    branch =
        Widgets.button(
            buttons,
            "New Variant from Here…",
            () -> act((project, snapshot) -> project.newVariant(Optional.of(snapshot))));
    reader = new VersioningJobs(pane, fault -> Tables.say(caption, fault));
  }

  private void act(BiConsumer<Operations, Snapshot> work) {
    if (selection instanceof Selection chosen) {
      chosen.oldest.ifPresent(snapshot -> work.accept(chosen.project, snapshot));
    }
  }

  void clear() {
    selection = null;
    pane.setVisible(false);
    changes.show(List.of());
  }

  void show(
      Operations project,
      SnapshotList timeline,
      Optional<Snapshot> oldest,
      Optional<Snapshot> newest) {
    var chosen = new Selection(project, timeline, oldest, newest);
    selection = chosen;
    List<String> options = new ArrayList<>(List.of(PREVIOUS));
    if (oldest.isPresent()) {
      options.add(NOW);
    }
    timeline.others().forEach(other -> options.add(option(other)));
    if (!options.equals(List.of(against.getItems()))) {
      String before = against.getText();
      against.setItems(options.toArray(String[]::new));
      against.select(Math.max(0, options.indexOf(before)));
    }
    against.setEnabled(oldest.equals(newest));
    restore.setEnabled(chosen.isOneSnapshot());
    branch.setEnabled(chosen.isOneSnapshot());
    pane.setVisible(true);
    pane.requestLayout();
    read();
  }

  private static String option(Variant variant) {
    return "the variant " + variant.name();
  }

  private void read() {
    if (!(selection instanceof Selection chosen)) {
      return;
    }
    Optional<Variant> other =
        chosen.timeline.others().stream()
            .filter(v -> option(v).equals(against.getText()))
            .findAny();
    if (!chosen.oldest.equals(chosen.newest)) {
      between(chosen, chosen.oldest.orElseThrow(), name(chosen.oldest), chosen.newest);
    } else if (other.isPresent()) {
      between(chosen, other.get().latest(), option(other.get()), chosen.newest);
    } else if (chosen.oldest.isEmpty()) {
      request("since the latest snapshot", chosen.timeline::pending);
    } else if (against.getText().equals(NOW)) {
      between(chosen, chosen.oldest.get(), name(chosen.oldest), Optional.empty());
    } else {
      request(
          "in " + name(chosen.oldest),
          () -> chosen.project.project().changesIn(chosen.oldest.get().id()));
    }
  }

  private void between(Selection chosen, Snapshot from, String name, Optional<Snapshot> to) {
    request(
        "from " + name + " to " + name(to),
        () ->
            to.isPresent()
                ? chosen.project.project().changesBetween(from.id(), to.get().id())
                : chosen.project.project().changesSince(from.id()));
  }

  private static String name(Optional<Snapshot> snapshot) {
    return snapshot.map(Dialogs::quoted).orElse(NOW);
  }

  private void request(String span, Supplier<List<Change>> read) {
    Tables.say(caption, "Comparing…");
    reader.request(
        read,
        found -> {
          Tables.say(
              caption, (found.isEmpty() ? "No changes" : ChangesTree.count(found)) + " " + span);
          changes.show(found);
        });
  }
}
