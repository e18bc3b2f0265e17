package org.forebay.ui.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forebay.ui.Messages;

/** A small table of text to type or paste into. It always ends in an empty row. */
final class TextGrid {
  private static final int LEAST_WIDTH = 130;

  private final Table table;
  private final TableEditor editor;
  private final Text field;
  private final Runnable changed;
  private int row;
  private int column;
  private boolean moving;

  TextGrid(Composite parent, int height, Runnable changed) {
    this.changed = changed;
    table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.HIDE_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(640, height).applyTo(table);
    field = new Text(table, SWT.BORDER);
    field.setVisible(false);
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    table.addListener(SWT.MouseDown, event -> click(new Point(event.x, event.y)));
    table.addListener(SWT.FocusIn, event -> table.getDisplay().asyncExec(this::resume));
    field.addListener(SWT.Modify, event -> typed());
    field.addListener(SWT.Traverse, this::traverse);
    field.addListener(SWT.KeyDown, this::key);
  }

  /** Replaces everything by a header and rows. */
  void show(List<List<String>> cells) {
    field.setVisible(false);
    editor.setEditor(null);
    table.removeAll();
    List.of(table.getColumns()).forEach(TableColumn::dispose);
    cells.getFirst().forEach(heading -> new TableColumn(table, SWT.NONE).setText(heading));
    cells.stream()
        .skip(1)
        .forEach(line -> new TableItem(table, SWT.NONE).setText(line.toArray(String[]::new)));
    new TableItem(table, SWT.NONE);
    for (TableColumn each : table.getColumns()) {
      each.pack();
      each.setWidth(Math.max(LEAST_WIDTH, each.getWidth()));
    }
    row = 0;
    column = Math.min(column, table.getColumnCount() - 1);
    changed.run();
  }

  /** The header, and the rows that are not empty. */
  List<List<String>> cells() {
    List<List<String>> cells = new ArrayList<>();
    cells.add(List.of(table.getColumns()).stream().map(TableColumn::getText).toList());
    for (TableItem item : table.getItems()) {
      List<String> line =
          IntStream.range(0, table.getColumnCount()).mapToObj(item::getText).toList();
      if (!line.stream().allMatch(String::isBlank)) {
        cells.add(line);
      }
    }
    return cells;
  }

  /** The column that the cursor is in. */
  int column() {
    return column;
  }

  /** Puts the cursor in a cell, or the nearest one. */
  void edit(int toRow, int toColumn) {
    row = Math.clamp(toRow, 0, table.getItemCount() - 1);
    column = Math.clamp(toColumn, 0, table.getColumnCount() - 1);
    TableItem item = table.getItem(row);
    table.showItem(item);
    table.showColumn(table.getColumn(column));
    table.deselectAll();
    moving = true;
    field.setText(item.getText(column));
    moving = false;
    editor.setEditor(field, item, column);
    field.setVisible(true);
    field.selectAll();
    field.setFocus();
  }

  private void resume() {
    if (!table.isDisposed() && table.isFocusControl()) {
      edit(row, column);
    }
  }

  private void click(Point point) {
    TableItem item = table.getItem(point);
    for (int k = 0; item != null && k < table.getColumnCount(); k++) {
      if (item.getBounds(k).contains(point)) {
        int clicked = k;
        int line = table.indexOf(item);
        // The table takes the focus only after this event.
        row = line;
        column = clicked;
        table.getDisplay().asyncExec(() -> editIfOpen(line, clicked));
      }
    }
  }

  private void editIfOpen(int toRow, int toColumn) {
    if (!table.isDisposed()) {
      edit(toRow, toColumn);
    }
  }

  private void typed() {
    if (!moving) {
      put(row, column, field.getText());
      changed.run();
    }
  }

  private void put(int line, int place, String text) {
    while (table.getItemCount() <= line + (text.isBlank() ? 0 : 1)) {
      new TableItem(table, SWT.NONE);
    }
    table.getItem(line).setText(place, text);
  }

  /** Tab leaves the table from its empty last row, and Shift+Tab from its first cell. */
  private void traverse(Event event) {
    int columns = table.getColumnCount();
    int next = row * columns + column + (event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
    if (event.detail == SWT.TRAVERSE_RETURN) {
      event.doit = false;
      event.detail = SWT.TRAVERSE_NONE;
      edit(row + 1, column);
    } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      int direction = event.detail;
      event.doit = false;
      event.detail = SWT.TRAVERSE_NONE;
      if (next < 0 || direction == SWT.TRAVERSE_TAB_NEXT && row == table.getItemCount() - 1) {
        field.setVisible(false);
        table.traverse(direction);
      } else {
        edit(next / columns, next % columns);
      }
    }
  }

  private void key(Event event) {
    if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
      event.doit = false;
      edit(row + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1), column);
    } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'v') {
      Clipboard clipboard = new Clipboard(table.getDisplay());
      Object text = clipboard.getContents(TextTransfer.getInstance());
      clipboard.dispose();
      if (text instanceof String block && block.matches("(?s).*[\\t\\n].*")) {
        event.doit = false;
        paste(block);
      }
    }
  }

  /** A block that begins with the first heading brings its own header, and replaces the table. */
  void paste(String block) {
    List<List<String>> lines = block.lines().map(line -> List.of(line.split("\t", -1))).toList();
    if (lines.getFirst().getFirst().strip().equalsIgnoreCase(table.getColumn(0).getText())) {
      show(lines);
    } else if (lines.stream().anyMatch(line -> column + line.size() > table.getColumnCount())) {
      Messages.error(
          "Nothing was pasted", "The block is wider than the table. Copy it with its headings.");
    } else {
      for (int r = 0; r < lines.size(); r++) {
        for (int c = 0; c < lines.get(r).size(); c++) {
          put(row + r, column + c, lines.get(r).get(c).strip());
        }
      }
      changed.run();
    }
    edit(row, column);
  }
}
