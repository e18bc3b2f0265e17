package org.forebay.ui.versioning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;
import org.forebay.ui.Editors;
import org.forebay.ui.Focus;
import org.forebay.ui.Messages;
import org.forebay.ui.NodeInput;
import org.forebay.ui.Workspace;
import org.forebay.ui.nodes.Node;
import org.forebay.versioning.Merge;
import org.forebay.versioning.Project;
import org.forebay.versioning.Snapshot;
import org.forebay.versioning.StepResult;
import org.forebay.versioning.Variant;
import org.forebay.versioning.Variants;
import org.forebay.versioning.diff.Change;

/** What a planner can do with a project's versions. Each first saves the project's open editors. */
record Operations(Path folder) {
  /** For the selected project, or else the only one. */
  static Optional<Operations> ofFocus() {
    if (Focus.current().project() instanceof Path project) {
      return Optional.of(new Operations(project));
    }
    List<Path> projects = Workspace.projects();
    return projects.size() == 1
        ? Optional.of(new Operations(projects.getFirst()))
        : Optional.empty();
  }

  Project project() {
    return Project.at(folder);
  }

  String name() {
    return String.valueOf(folder.getFileName());
  }

  void snapshot() {
    Supplier<Optional<List<Change>>> pending =
        () -> project().variants().current().map(any -> project().changesSince("latest"));
    attempt("The changes could not be read", pending)
        .ifPresent(
            changes -> {
              if (changes.filter(List::isEmpty).isPresent()) {
                Dialogs.inform("Take Snapshot", "Nothing has changed since the latest snapshot.");
              } else {
                Dialogs.describe(name(), changes).ifPresent(this::snapshot);
              }
            });
  }

  private void snapshot(String message) {
    change(
        "The snapshot could not be taken",
        () -> project().snapshot(message),
        done -> "Took the snapshot " + Dialogs.quoted(done.snapshot()) + ".");
  }

  void restore(Snapshot snapshot) {
    attempt("The version could not be read", () -> project().changesBackTo(snapshot.id()))
        .filter(changes -> Dialogs.confirmRestore(snapshot, changes))
        .ifPresent(
            changes ->
                change(
                    "The version could not be restored",
                    () -> project().restore(snapshot.id()),
                    done -> "Restored " + Dialogs.quoted(snapshot) + "."));
  }

  /** With no snapshot given, from the files as they are. */
  void newVariant(Optional<Snapshot> from) {
    attempt("The variants could not be read", () -> project().variants().list())
        .flatMap(existing -> Dialogs.variantName(name(), from, existing))
        .ifPresent(
            name ->
                change(
                    "The variant could not be started",
                    () -> start(name, from),
                    done -> "You are working in the new variant " + done.variant() + "."));
  }

  private StepResult start(String name, Optional<Snapshot> from) {
    Variants variants = project().variants();
    if (variants.current().isEmpty()) {
      project().snapshot("");
    }
    return from.isPresent() ? variants.create(name, from.get().id()) : variants.create(name);
  }

  void switchTo(String variant) {
    change(
        "The variant could not be opened",
        () -> project().variants().switchTo(variant),
        done -> "You are working in the variant " + variant + ".");
  }

  void merge(String variant) {
    String failure = "The variant could not be merged";
    Optional<Merge> planned = attempt(failure, () -> project().planMerge(variant));
    if (planned.isEmpty()) {
      return;
    }
    Merge merge = planned.get();
    if (merge.upToDate()) {
      Dialogs.inform("Merge", merge.mine() + " has all the changes of " + variant + " already.");
      return;
    }
    var dialog = new MergeDialog(merge);
    if (dialog.open() == Window.OK) {
      change(
          failure,
          () -> merge.apply(dialog.choices()),
          done -> "Merged " + variant + " into " + merge.mine() + ".");
    }
  }

  void remove(Variant variant) {
    String question =
        "Remove the variant %s? Changes that were not merged will be in no other variant.\n\nThe"
            + " command line can still bring it back, from the version %s.";
    if (Messages.confirm(
        "Remove Variant",
        question.formatted(variant.name(), variant.latest().shortId()),
        "Remove")) {
      attempt("The variant could not be removed", () -> project().variants().remove(variant.name()))
          .ifPresent(removed -> finish("Removed the variant " + removed.name() + "."));
    }
  }

  /** Whether it was done. */
  boolean change(String failure, Supplier<StepResult> work, Function<StepResult, String> headline) {
    Optional<StepResult> outcome = attempt(failure, work);
    String kept =
        outcome.isPresent() && outcome.get().kept() != null
            ? " Your earlier edits are kept in a snapshot."
            : "";
    finish(outcome.map(headline).orElse("") + kept);
    outcome
        .filter(done -> !done.warnings().isEmpty())
        .ifPresent(done -> Dialogs.warn(headline.apply(done), done.warnings()));
    return outcome.isPresent();
  }

  void finish(String report) {
    for (IEditorReference reference : Editors.page().getEditorReferences()) {
      if (!reference.isDirty() && isGone(reference)) {
        Editors.page().closeEditors(new IEditorReference[] {reference}, false);
      }
    }
    Workspace.refresh();
    NavigatorMarks.update();
    VersionsView.report(report);
  }

  /** Its file is in the history, but not in the version that is now on disk. */
  private boolean isGone(IEditorReference editor) {
    try {
      return editor.getEditorInput() instanceof NodeInput(Node node)
          && node.path().startsWith(folder)
          && !Files.exists(node.path());
    } catch (PartInitException unrestorable) {
      return false;
    }
  }

  /** The window takes no input meanwhile, so nothing can be edited between saving and the work. */
  <T> Optional<T> attempt(String failure, Supplier<T> work) {
    return Editors.saveAll(folder)
        ? Waiting.forDisk("Working on the versions of " + name(), failure, work)
        : Optional.empty();
  }
}
