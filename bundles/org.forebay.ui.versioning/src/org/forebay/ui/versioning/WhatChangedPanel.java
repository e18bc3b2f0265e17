package org.forebay.ui.versioning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.forebay.charts.ChartNumbers;
import org.forebay.engine.runs.RunFolder;
import org.forebay.ui.Focus;
import org.forebay.ui.Widgets;
import org.forebay.ui.Workspace;
import org.forebay.versioning.diff.Change;
import org.forebay.versioning.runs.ResultChange;
import org.forebay.versioning.runs.RunDiff;

/** The content of the What Changed view. It follows the selected runs. */
final class WhatChangedPanel {
  private static final String STUDY_NOW = "the study as it is now";
  private static final int MOST_ELEMENTS = 500;

  private final Label title;
  private final Combo against;
  private final Label remark;
  private final Label inputsHeading;
  private final ChangesTree inputs;
  private final Composite lower;
  private final Label resultsHeading;
  private final Table results;
  private final SashForm sash;
  private final VersioningJobs reader;
  private final List<Path> candidates = new ArrayList<>();
  private List<Path> runs = List.of();
  private Object stamp = "";

  WhatChangedPanel(Composite parent) {
    sash = new SashForm(parent, SWT.VERTICAL);
    Composite upper = Tables.pane(sash);
    Composite head = Widgets.columns(upper, 3);
    title = Widgets.heading(head, "", 2);
    Widgets.label(head, "compared with");
    against = new Combo(head, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(against);
    against.addListener(SWT.Selection, event -> read());
    remark = Widgets.note(upper, "");
    inputsHeading = heading(upper);
    inputs = new ChangesTree(upper);
    lower = Tables.pane(sash);
    resultsHeading = heading(lower);
    results =
        Tables.table(
            lower,
            SWT.SINGLE,
            "Results",
            new Tables.Column("Result", 38),
            new Tables.Column("Before", 19, SWT.RIGHT),
            new Tables.Column("After", 19, SWT.RIGHT),
            new Tables.Column("Unit", 11),
            new Tables.Column("Change", 13, SWT.RIGHT));
    sash.setWeights(42, 58);
    reader = new VersioningJobs(sash, this::showNothing);
    showNothing("Select one run, or two, in the navigator.");
    Focus.follow(sash, this::follow);
    Workspace.onRefresh(sash, this::poll);
  }

  private static Label heading(Composite parent) {
    Label heading = Widgets.heading(parent, "", 0);
    GridDataFactory.fillDefaults().applyTo(heading);
    return heading;
  }

  void setFocus() {
    against.setFocus();
  }

  private void follow(Focus focus) {
    if (focus.runs().equals(runs)) {
      return;
    }
    runs = focus.runs();
    candidates.clear();
    if (runs.isEmpty() || runs.size() > 2) {
      title.setText("");
      against.removeAll();
      reader.request(() -> "Select one run, or two, in the navigator.", this::showNothing);
      return;
    }
    Path run = runs.getFirst();
    List<Path> siblings = focus.study() instanceof Path study ? Workspace.runsOf(study) : List.of();
    Stream.concat(siblings.stream(), runs.stream())
        .distinct()
        .filter(other -> !other.equals(run))
        .forEach(candidates::add);
    title.setText(Widgets.literal(name(run, run)));
    title.requestLayout();
    against.setItems(candidates.stream().map(other -> name(other, run)).toArray(String[]::new));
    against.add(STUDY_NOW);
    // Runs are listed newest first, so the one before this run has taken its place in the list.
    boolean sinceRun = NavigatorMarks.isStale(run) || !siblings.contains(run);
    int usual = sinceRun ? candidates.size() : siblings.indexOf(run);
    against.select(runs.size() == 2 ? candidates.indexOf(runs.getLast()) : usual);
    read();
  }

  /** A run of another study is told by that study's name. */
  private static String name(Path run, Path beside) {
    return run.getParent().equals(beside.getParent())
        ? run.getFileName().toString()
        : run.getParent().getFileName() + "/" + run.getFileName();
  }

  /** A run may finish, and its study be saved, while it is shown. */
  private void poll() {
    Object now =
        List.of(
            NavigatorMarks.modelStamp(),
            runs.stream().map(run -> run.toFile().lastModified()).toList());
    if (sash.isVisible() && !now.equals(stamp)) {
      stamp = now;
      read();
    }
  }

  private void read() {
    int index = against.getSelectionIndex();
    if (index < 0) {
      return;
    }
    Path run = runs.getFirst();
    if (index == candidates.size()) {
      reader.request(() -> sinceRun(RunFolder.open(run)), Runnable::run);
    } else {
      Path other = candidates.get(index);
      reader.request(() -> between(RunFolder.open(run), RunFolder.open(other)), this::show);
    }
  }

  private static RunDiff between(RunFolder one, RunFolder other) {
    return one.record().started().isBefore(other.record().started())
        ? RunDiff.between(one, other)
        : RunDiff.between(other, one);
  }

  private Runnable sinceRun(RunFolder run) {
    List<Change> changes = RunDiff.inputsSince(run);
    String label = RunDiff.Run.of(run).label();
    return () -> {
      showNothing(
          changes.isEmpty()
              ? "The study is as " + label + " solved it."
              : "Before is what " + label + " solved. Run the study again to see the effect.");
      showInputs(changes);
    };
  }

  private void showNothing(String text) {
    Tables.say(remark, text);
    Tables.say(inputsHeading, "");
    inputs.show(List.of());
    inputs.control().setVisible(false);
    results.removeAll();
    lower.setVisible(false);
    sash.layout();
  }

  private void showInputs(List<Change> changes) {
    Tables.say(inputsHeading, changes.isEmpty() ? "No input changed" : "These inputs changed");
    inputs.show(changes);
    inputs.control().setVisible(!changes.isEmpty());
  }

  private void show(RunDiff diff) {
    String order = "Before: " + diff.before().label() + ". After: " + diff.after().label() + ". ";
    showNothing((order + String.join(" ", diff.notes())).strip());
    showInputs(diff.inputs());
    Tables.say(
        resultsHeading, diff.inputs().isEmpty() ? "The results" : "And these results with them");
    diff.totals().forEach(this::add);
    if (!diff.elements().isEmpty()) {
      var heading = new TableItem(results, SWT.NONE);
      heading.setText("Means over the horizon");
      heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      diff.elements().stream().limit(MOST_ELEMENTS).forEach(this::add);
    }
    lower.setVisible(results.getItemCount() > 0);
    sash.layout();
  }

  private void add(ResultChange result) {
    new TableItem(results, SWT.NONE)
        .setText(
            new String[] {
              result.name(),
              ChartNumbers.text(result.before()),
              ChartNumbers.text(result.after()),
              result.unit().replace("m3", "m³"),
              result.move()
            });
  }
}
