package org.forebay.ui.editor.grid;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.forebay.ui.editor.sheets.Selection;
import org.forebay.ui.editor.sheets.SheetCell;

/** What the mouse and the keys do in a grid. */
final class Gestures {
  private static final int GRIP = 4;
  private static final int END = Integer.MAX_VALUE / 2;

  private final GridControl grid;
  private final Geometry geometry;
  private final CellEditor editor;
  private int resizing = -1;
  private boolean dragging;
  private boolean wholeRows;

  Gestures(GridControl grid, Geometry geometry, CellEditor editor) {
    this.grid = grid;
    this.geometry = geometry;
    this.editor = editor;
  }

  void install() {
    grid.addListener(SWT.MouseDown, this::press);
    grid.addListener(SWT.MouseMove, this::move);
    grid.addListener(
        SWT.MouseUp,
        event -> {
          resizing = -1;
          dragging = false;
        });
    grid.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (event.button == 1 && isOnCursor(event)) {
            dragging = false;
            editor.open();
          }
        });
    grid.addListener(SWT.KeyDown, this::key);
    grid.addListener(SWT.Traverse, this::traverse);
  }

  private void press(Event event) {
    editor.leave();
    grid.forceFocus();
    Selection selection = grid.selection();
    int row = geometry.rowAt(event.y);
    int column = geometry.columnAt(event.x);
    boolean extend = (event.stateMask & SWT.SHIFT) != 0;
    if (event.button != 1) {
      if (event.y >= geometry.headerHeight && !selection.contains(row, Math.max(0, column))) {
        grid.moveTo(row, column, false);
      }
    } else if (event.y < geometry.headerHeight) {
      pressHeading(event, column);
    } else if (isOnCursor(event)
        && event.x > geometry.left(column) + geometry.width(column) - geometry.rowHeight
        && selection.cell(row, column).kind() == SheetCell.Kind.CHOICE) {
      editor.open();
    } else {
      dragging = true;
      wholeRows = column < 0;
      if (wholeRows && !extend) {
        selection.moveTo(row, END, false);
      }
      grid.moveTo(row, column, extend || wholeRows);
    }
  }

  private void pressHeading(Event event, int column) {
    Selection selection = grid.selection();
    resizing = edgeAt(event);
    if (resizing >= 0 || column >= selection.columns()) {
      return;
    }
    if (column < 0) {
      grid.selectAll();
    } else if (selection.sheet().sortable()) {
      selection.sortBy(column);
      grid.moveTo(0, column, false);
    } else {
      selectColumn(column);
    }
  }

  private void selectColumn(int column) {
    grid.selection().moveTo(END, column, false);
    grid.moveTo(0, column, true);
  }

  private void move(Event event) {
    if (resizing >= 0) {
      geometry.resize(resizing, event.x - geometry.left(resizing));
      grid.updateBars();
    } else if (dragging && (event.stateMask & SWT.BUTTON1) != 0) {
      grid.moveTo(geometry.rowAt(event.y), wholeRows ? 0 : geometry.columnAt(event.x), true);
    } else {
      grid.setCursor(
          edgeAt(event) >= 0 ? grid.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE) : null);
    }
  }

  /** The column whose heading ends under the pointer, or -1. */
  private int edgeAt(Event event) {
    int column = geometry.columnAt(event.x - GRIP);
    return event.y < geometry.headerHeight && column != geometry.columnAt(event.x + GRIP)
        ? column
        : -1;
  }

  private boolean isOnCursor(Event event) {
    Selection selection = grid.selection();
    return selection.rows() > 0
        && event.y >= geometry.headerHeight
        && geometry.rowAt(event.y) == selection.row()
        && geometry.columnAt(event.x) == selection.column();
  }

  private void key(Event event) {
    boolean far = (event.stateMask & SWT.MOD1) != 0;
    int step = far ? END : 1;
    int page = geometry.rowsIn(grid.getClientArea());
    switch (event.keyCode) {
      case SWT.ARROW_UP -> step(event, -step, 0);
      case SWT.ARROW_DOWN -> step(event, step, 0);
      case SWT.ARROW_LEFT -> step(event, 0, -step);
      case SWT.ARROW_RIGHT -> step(event, 0, step);
      case SWT.PAGE_UP -> step(event, -page, 0);
      case SWT.PAGE_DOWN -> step(event, page, 0);
      case SWT.HOME -> step(event, far ? -END : 0, -END);
      case SWT.END -> step(event, far ? END : 0, END);
      case SWT.DEL, SWT.BS -> grid.clear();
      case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> editor.open();
      case SWT.SPACE -> {
        if (far) {
          selectColumn(grid.selection().column());
        } else {
          editor.open();
        }
      }
      default -> {
        if (far && event.keyCode == 'd') {
          grid.fillDown();
        } else if (!far && !Character.isISOControl(event.character)) {
          editor.type(event.character);
        }
      }
    }
  }

  private void step(Event event, int rows, int columns) {
    event.doit = false;
    grid.moveTo(
        grid.selection().row() + rows,
        grid.selection().column() + columns,
        (event.stateMask & SWT.SHIFT) != 0);
  }

  /** Tab moves along a row, and out of the grid at either end. */
  private void traverse(Event event) {
    if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      int column = grid.selection().column() + (event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
      event.doit = column < 0 || column >= grid.selection().columns();
      grid.moveTo(grid.selection().row(), column, false);
    }
  }
}
