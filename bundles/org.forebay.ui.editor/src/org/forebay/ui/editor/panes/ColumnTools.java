package org.forebay.ui.editor.panes;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.grid.GridControl;
import org.forebay.ui.editor.sheets.Sheet;

/** Adds and removes the columns of a sheet that stand for one value of one element. */
final class ColumnTools {
  private final EditContext context;
  private final GridControl grid;

  ColumnTools(EditContext context, GridControl grid) {
    this.context = context;
    this.grid = grid;
  }

  void add() {
    context.commitTyping();
    var dialog = new ElementListSelectionDialog(grid.getShell(), new LabelProvider());
    dialog.setTitle("Add Column");
    dialog.setMessage(
        "Choose one or more values. Type the start of a name, or *.cost for every cost.");
    dialog.setHelpAvailable(false);
    dialog.setMultipleSelection(true);
    dialog.setElements(grid.selection().sheet().offeredColumns().toArray());
    if (dialog.open() != Window.OK) {
      return;
    }
    List<String> headings = Arrays.stream(dialog.getResult()).map(String::valueOf).toList();
    if (!headings.isEmpty()
        && grid.edit(
            "Add Column",
            "Nothing was added",
            () -> headings.forEach(grid.selection().sheet()::column))) {
      List<String> shown =
          grid.selection().sheet().columns().stream().map(Sheet.Column::label).toList();
      grid.moveTo(grid.selection().row(), shown.indexOf(headings.getFirst()), false);
      grid.forceFocus();
    }
  }

  void remove() {
    context.commitTyping();
    if (canRemove()) {
      grid.edit(
          "Remove Column",
          "Nothing was removed",
          () -> grid.selection().sheet().removeColumn(grid.selection().column()));
    }
  }

  boolean canRemove() {
    return grid.selection().sheet().isOptional(grid.selection().column());
  }
}
