package org.forebay.ui.versioning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.forebay.ui.Focus;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.versioning.Snapshot;
import org.forebay.versioning.Variant;

/** The content of the Versions view. */
final class VersionsPanel {
  private static final String NO_SNAPSHOT =
      "This project has no snapshots yet. A snapshot saves its studies and systems as they are, so"
          + " that you can see later what changed, go back, or try a what-if in a variant.";

  private final Composite top;
  private final Label title;
  private final Label remark;
  private final Combo variant;
  private final List<Button> needProject = new ArrayList<>();
  private final List<Button> needRemote = new ArrayList<>();
  private final Button merge;
  private final Table history;
  private final SnapshotPane details;
  private final VersioningJobs reader;
  private Optional<Operations> project = Optional.empty();
  private SnapshotList timeline = SnapshotList.NONE;
  private String report = "";

  VersionsPanel(Composite parent) {
    var sash = new SashForm(parent, SWT.VERTICAL);
    top = Tables.pane(sash);
    Composite head = Widgets.columns(top, 3);
    title = Widgets.heading(head, "", 2);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(title);
    Widgets.label(head, "Variant");
    variant = new Combo(head, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(variant);
    variant.setToolTipText("Switch to another variant. Your edits stay in the one you leave.");
    variant.addListener(SWT.Selection, event -> switchTo(variant.getText()));
    // Scrolling past the list must not change the files.
    variant.addListener(SWT.MouseWheel, event -> event.doit = false);
    Composite buttons = Widgets.columns(top, 5);
    needProject.add(
        Widgets.button(buttons, "Take Snapshot…", () -> project.ifPresent(Operations::snapshot)));
    needProject.add(
        Widgets.button(buttons, "New Variant…", () -> project.get().newVariant(Optional.empty())));
    merge = Widgets.button(buttons, "Merge From…", this::chooseMerge);
    needRemote.add(Widgets.button(buttons, "Fetch", () -> sharing().fetch()));
    needRemote.add(Widgets.button(buttons, "Send", () -> sharing().send(false)));
    remark = Widgets.note(top, "");
    history =
        Tables.table(
            top,
            SWT.MULTI,
            "Snapshots",
            new Tables.Column("Snapshot", 46),
            new Tables.Column("Taken", 26),
            new Tables.Column("By", 13),
            new Tables.Column("Version", 15));
    history.addListener(SWT.Selection, event -> showSelected());
    details = new SnapshotPane(Tables.pane(sash));
    sash.setWeights(50, 50);
    reader = new VersioningJobs(top, this::showFault);
    show(SnapshotList.NONE);
    Focus.follow(top, focus -> follow());
    Workspace.onRefresh(top, this::poll);
  }

  private SharingOperations sharing() {
    return new SharingOperations(project.orElseThrow());
  }

  void setFocus() {
    history.setFocus();
  }

  private void follow() {
    if (!Operations.ofFocus().equals(project)) {
      project = Operations.ofFocus();
      report = "";
      show(SnapshotList.NONE);
      reload("");
    }
  }

  /** Reads the versions again, and shows a sentence until the next change. */
  void reload(String text) {
    project.ifPresent(
        each ->
            reader.request(
                () -> SnapshotList.NONE.refreshed(each.project()),
                read -> {
                  report = text;
                  history.deselectAll();
                  show(read);
                }));
  }

  private void poll() {
    follow();
    SnapshotList known = timeline;
    if (top.isVisible() && project.isPresent()) {
      Operations each = project.get();
      reader.poll(
          () -> known.refreshed(each.project()),
          read -> {
            if (read != known) {
              report = "";
              show(read);
            }
          });
    }
  }

  private void showFault(String fault) {
    show(SnapshotList.NONE);
    Tables.say(remark, fault);
  }

  private void show(SnapshotList read) {
    List<Object> selected = Stream.of(history.getSelection()).map(TableItem::getData).toList();
    timeline = read;
    title.setText(Widgets.literal(project.map(Operations::name).orElse("No project")));
    variant.setItems(read.variants().stream().map(Variant::name).toArray(String[]::new));
    read.variants().stream().filter(Variant::current).forEach(each -> variant.setText(each.name()));
    variant.setEnabled(!read.variants().isEmpty());
    needProject.forEach(button -> button.setEnabled(project.isPresent()));
    merge.setEnabled(!read.others().isEmpty());
    needRemote.forEach(button -> button.setVisible(!read.standings().isEmpty()));
    String news = (report + " " + read.exchange()).strip();
    Tables.say(
        remark,
        project.isEmpty()
            ? "Select a project in the navigator."
            : read != SnapshotList.NONE && read.snapshots().isEmpty() ? NO_SNAPSHOT : news);
    history.removeAll();
    if (!read.pending().isEmpty()) {
      var item = new TableItem(history, SWT.NONE);
      item.setText(new String[] {"Now: " + ChangesTree.count(read.pending()), "not in a snapshot"});
      item.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.DIALOG_FONT));
    }
    for (Snapshot snapshot : read.snapshots()) {
      var item = new TableItem(history, SWT.NONE);
      item.setData(snapshot);
      item.setText(
          new String[] {
            snapshot.message(), snapshot.localTime(), snapshot.author(), snapshot.shortId()
          });
      if (selected.contains(snapshot)) {
        history.select(history.getItemCount() - 1);
      }
    }
    if (history.getSelectionCount() == 0) {
      history.select(0);
    }
    showSelected();
  }

  /** Of several rows, the oldest and the newest count. */
  private void showSelected() {
    int[] rows = IntStream.of(history.getSelectionIndices()).sorted().toArray();
    if (rows.length == 0 || project.isEmpty()) {
      details.clear();
    } else {
      details.show(project.get(), timeline, snapshot(rows[rows.length - 1]), snapshot(rows[0]));
    }
  }

  private Optional<Snapshot> snapshot(int row) {
    return history.getItem(row).getData() instanceof Snapshot snapshot
        ? Optional.of(snapshot)
        : Optional.empty();
  }

  private void switchTo(String name) {
    if (timeline.others().stream().anyMatch(other -> other.name().equals(name))) {
      project.ifPresent(each -> each.switchTo(name));
    }
  }

  private void chooseMerge() {
    Operations each = project.orElseThrow();
    if (timeline.others().size() == 1) {
      each.merge(timeline.others().getFirst().name());
      return;
    }
    Menu menu =
        VariantsMenu.menu("", timeline.others(), other -> each.merge(other.name()))
            .createContextMenu(merge);
    menu.setLocation(merge.toDisplay(0, merge.getSize().y));
    menu.setVisible(true);
  }
}
