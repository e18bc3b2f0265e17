package org.forebay.ui.editor.grid;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.forebay.ui.Theme.Ink;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.sheets.SheetCell;

/** Edits the cell at a grid's cursor: in a text box over it, or from a list of its choices. */
final class CellEditor {
  private final GridControl grid;
  private final EditContext context;
  private Optional<Text> box = Optional.empty();
  private boolean typed;

  /** While Ctrl+Enter puts the text in all of the selection. */
  private boolean everywhere;

  CellEditor(GridControl grid, EditContext context) {
    this.grid = grid;
    this.context = context;
  }

  boolean isOpen() {
    return box.isPresent();
  }

  /** Starts on the cell's present value. */
  void open() {
    grid.selection()
        .current()
        .ifPresent(
            cell -> {
              switch (cell.kind()) {
                case FLAG ->
                    grid.enter(cell.text().equals(SheetCell.YES) ? SheetCell.NO : SheetCell.YES);
                case CHOICE -> offer(cell);
                case FIXED -> {
                  if (cell.place() instanceof Place source) {
                    context.show(source);
                  }
                }
                default ->
                    openBox()
                        .ifPresent(
                            text -> {
                              text.setText(cell.text());
                              text.selectAll();
                              listen(text);
                            });
              }
            });
  }

  /** Starts afresh with a character that was typed. */
  void type(char first) {
    openBox()
        .ifPresent(
            text -> {
              listen(text);
              text.setText(String.valueOf(first));
              text.setSelection(1);
            });
  }

  /** Takes what was typed if it can be taken, and closes. */
  void leave() {
    commit();
    close();
  }

  /** Closes after an undo or a reload has taken the typing back. */
  void closeUnlessTyping() {
    if (typed && !context.isTyping()) {
      close();
    }
  }

  private Optional<Text> openBox() {
    if (box.isEmpty()
        && grid.selection()
            .current()
            .filter(cell -> cell.kind() != SheetCell.Kind.FIXED)
            .isPresent()) {
      var text = new Text(grid, SWT.SINGLE);
      text.setBackground(Ink.PAPER.color());
      text.setForeground(Ink.TEXT.color());
      Rectangle cell = grid.cursorBounds();
      text.setBounds(cell.x + 2, cell.y + 1, cell.width - 5, cell.height - 3);
      box = Optional.of(text);
      text.setFocus();
      return box;
    }
    return Optional.empty();
  }

  private void listen(Text text) {
    text.addListener(
        SWT.Modify,
        event -> {
          typed = true;
          context.typing(this::leave);
        });
    text.addListener(SWT.FocusOut, event -> leave());
    text.addListener(
        SWT.Traverse,
        event -> {
          switch (event.detail) {
            case SWT.TRAVERSE_ESCAPE -> {
              context.stopTyping();
              close();
              grid.moved();
            }
            case SWT.TRAVERSE_RETURN -> {
              everywhere = (event.stateMask & SWT.MOD1) != 0;
              typed |= everywhere;
              commitAndMove(1, 0);
              everywhere = false;
            }
            case SWT.TRAVERSE_TAB_NEXT -> commitAndMove(0, 1);
            case SWT.TRAVERSE_TAB_PREVIOUS -> commitAndMove(0, -1);
            default -> {
              return;
            }
          }
          event.detail = SWT.TRAVERSE_NONE;
          event.doit = true;
        });
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            event.doit = false;
            commitAndMove(event.keyCode == SWT.ARROW_DOWN ? 1 : -1, 0);
          }
        });
  }

  private void commitAndMove(int rows, int columns) {
    boolean stay = everywhere || box.filter(text -> grid.isArithmetic(text.getText())).isPresent();
    if (commit()) {
      close();
      if (!stay) {
        grid.moveTo(grid.selection().row() + rows, grid.selection().column() + columns, false);
      }
    } else {
      typed = true;
      context.typing(this::leave);
    }
  }

  private boolean commit() {
    if (box.isEmpty() || !typed) {
      return true;
    }
    typed = false;
    context.stopTyping();
    return everywhere ? grid.enterEverywhere(box.get().getText()) : grid.enter(box.get().getText());
  }

  private void close() {
    Optional<Text> open = box;
    box = Optional.empty();
    typed = false;
    open.ifPresent(
        text -> {
          if (text.isFocusControl()) {
            grid.forceFocus();
          }
          text.dispose();
          grid.redraw();
        });
  }

  private void offer(SheetCell cell) {
    var menu = new Menu(grid);
    for (String choice : cell.choices().get()) {
      var item = new MenuItem(menu, SWT.CHECK);
      item.setText(choice.isEmpty() ? "(none)" : Widgets.literal(choice));
      item.setSelection(choice.equals(cell.text()));
      item.addListener(SWT.Selection, event -> grid.enter(choice));
    }
    menu.addListener(SWT.Hide, event -> Widgets.later(menu::dispose));
    Rectangle bounds = grid.cursorBounds();
    menu.setLocation(grid.toDisplay(bounds.x, bounds.y + bounds.height));
    menu.setVisible(true);
  }
}
