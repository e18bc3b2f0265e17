package org.forebay.ui.editor.panes;

import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.forebay.model.validation.Finding;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.grid.GridControl;
import org.forebay.ui.editor.sheets.Selection;

/**
 * The line under a grid: the help or the problem of the cell at the cursor, and what can be done.
 */
final class StatusLine {
  private final EditContext context;
  private final Label label;
  private final Link links;
  private CellRemark remark = CellRemark.NONE;

  StatusLine(Composite parent, EditContext context) {
    this.context = context;
    Composite body = Widgets.columns(parent, 1);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 8, 3, 2).spacing(0, 0).applyTo(body);
    label = Widgets.note(body, "");
    links = new Link(body, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .exclude(true)
        .applyTo(links);
    links.setVisible(false);
    links.addListener(SWT.Selection, event -> remark.follow(event.text));
  }

  Map<String, Runnable> actions() {
    return remark.actions();
  }

  void show(GridControl grid) {
    Selection selection = grid.selection();
    int row = selection.rows() == 0 ? -1 : selection.sheetRow(selection.row());
    remark =
        grid.refusal().isEmpty()
            ? selection
                .current()
                .map(cell -> CellRemark.of(context, cell, row, Finding::message))
                .orElse(CellRemark.NONE)
            : CellRemark.refusal(grid.refusal());
    String help =
        (row < 0 ? "" : selection.sheet().note(row))
            + selection.sheet().columns().get(selection.column()).help();
    String plain = grid.report().isEmpty() ? help : grid.report();
    String text = Widgets.literal(remark.text().isEmpty() ? plain : remark.text());
    if (!text.equals(label.getText()) || !remark.links().equals(links.getText())) {
      label.setText(text);
      links.setText(remark.links());
      links.setVisible(!remark.actions().isEmpty());
      ((GridData) links.getLayoutData()).exclude = remark.actions().isEmpty();
      Point before = grid.getSize();
      label.getParent().getParent().layout(new Control[] {label, links});
      if (grid.getSize().y < before.y && !remark.text().isEmpty()) {
        grid.showCursor();
      }
    }
    Widgets.restyle(
        label, remark.isProblem() ? "error" : remark.text().isEmpty() ? "muted" : "accent");
  }
}
