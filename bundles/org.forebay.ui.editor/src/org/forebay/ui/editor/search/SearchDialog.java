package org.forebay.ui.editor.search;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.search.StudyIndex.Hit;

/** Lists the fields that match as the planner types. It starts from the last search. */
final class SearchDialog extends Dialog {
  private static final int MOST_SHOWN = 200;
  private static final int LONGEST_VALUE = 80;
  private static String lastQuery = "";

  private final StudyIndex index;
  private List<Hit> hits = List.of();
  private int row;

  SearchDialog(Shell parent, StudyIndex index) {
    super(parent);
    this.index = index;
  }

  /** The field to go to, unless the planner cancels. */
  Optional<Place> ask() {
    return open() == OK && row < hits.size()
        ? Optional.of(hits.get(row).place())
        : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Find");
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Go To", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    var body = (Composite) super.createDialogArea(parent);
    var query = new Text(body, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(query);
    var table = new Table(body, SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(780, 300).applyTo(table);
    table.setHeaderVisible(true);
    column(table, "Where", 380);
    column(table, "Field", 180);
    column(table, "Value", 200);
    Label count = Widgets.note(body, "");
    query.setText(lastQuery);
    query.selectAll();
    query.addListener(SWT.Modify, event -> search(query.getText(), table, count));
    query.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            int last = Math.max(0, table.getItemCount() - 1);
            row = Math.clamp(row + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1), 0, last);
            table.setSelection(row);
            event.doit = false;
          }
        });
    table.addListener(SWT.Selection, event -> row = Math.max(0, table.getSelectionIndex()));
    table.addListener(SWT.DefaultSelection, event -> okPressed());
    search(lastQuery, table, count);
    return body;
  }

  private void search(String query, Table table, Label count) {
    lastQuery = query;
    hits = index.find(query);
    row = 0;
    table.setRedraw(false);
    table.setItemCount(Math.min(hits.size(), MOST_SHOWN));
    for (int k = 0; k < table.getItemCount(); k++) {
      Hit hit = hits.get(k);
      TableItem item = table.getItem(k);
      String value =
          hit.value().length() > LONGEST_VALUE
              ? hit.value().substring(0, LONGEST_VALUE) + "…"
              : hit.value();
      item.setText(new String[] {hit.where(), hit.field(), value});
    }
    table.setSelection(0);
    table.setRedraw(true);
    count.setText(
        query.isBlank()
            ? "Type words of a name, a tag, a field or a value, such as: furnas max storage"
            : hits.size() > MOST_SHOWN
                ? "The first " + MOST_SHOWN + " of " + hits.size() + ". Add a word to narrow them."
                : hits.isEmpty() ? "Nothing has all these words." : hits.size() + " found.");
  }

  private static void column(Table table, String title, int width) {
    var column = new TableColumn(table, SWT.NONE);
    column.setText(title);
    column.setWidth(width);
  }
}
