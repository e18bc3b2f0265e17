package org.forebay.ui.editor.documents;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.command.BasicCommandStack;

/**
 * One history for all open files, since an edit can span several. An editor undoes the latest edit
 * to its own files, passing over later ones to other files where those do not depend on it.
 */
final class EditHistory extends BasicCommandStack {
  Optional<String> undoLabel(Set<Document> scope) {
    return next(done(), scope).map(Edit::getLabel);
  }

  Optional<String> redoLabel(Set<Document> scope) {
    return next(undone(), scope).map(Edit::getLabel);
  }

  /** Returns the files that changed. */
  Set<Document> undo(Set<Document> scope) {
    return next(done(), scope).map(edit -> replay(edit, top, this::undo)).orElse(Set.of());
  }

  Set<Document> redo(Set<Document> scope) {
    return next(undone(), scope).map(edit -> replay(edit, top + 1, this::redo)).orElse(Set.of());
  }

  /** Drops a file's edits, and those of every file that shares an edit with it. */
  void forget(Document document) {
    Set<Document> lost = new HashSet<>(Set.of(document));
    int known = 0;
    while (known < lost.size()) {
      known = lost.size();
      edits(0, commandList.size()).stream()
          .filter(edit -> edit.touches(lost))
          .forEach(edit -> lost.addAll(edit.touched()));
    }
    top -= (int) done().stream().filter(edit -> edit.touches(lost)).count();
    commandList.removeIf(edit -> ((Edit) edit).touches(lost));
  }

  private Set<Document> replay(Edit edit, int position, Runnable step) {
    commandList.remove(edit);
    commandList.add(position, edit);
    step.run();
    return edit.touched();
  }

  /** The nearest edit in scope or, if a nearer one stands in its way, that one. */
  private static Optional<Edit> next(List<Edit> nearestFirst, Set<Document> scope) {
    return nearestFirst.stream()
        .filter(edit -> edit.touches(scope))
        .findFirst()
        .map(edit -> unblocked(edit, nearestFirst));
  }

  private static Edit unblocked(Edit edit, List<Edit> nearestFirst) {
    for (Edit nearer : nearestFirst.subList(0, nearestFirst.indexOf(edit))) {
      if (nearer.dependsOn(edit)) {
        return unblocked(nearer, nearestFirst);
      }
    }
    return edit;
  }

  private List<Edit> done() {
    return edits(0, top + 1).reversed();
  }

  private List<Edit> undone() {
    return edits(top + 1, commandList.size());
  }

  private List<Edit> edits(int from, int to) {
    return commandList.subList(from, to).stream().map(Edit.class::cast).toList();
  }
}
