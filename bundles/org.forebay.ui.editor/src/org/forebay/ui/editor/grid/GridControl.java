package org.forebay.ui.editor.grid;

import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.forebay.files.BadInputException;
import org.forebay.model.Elements;
import org.forebay.model.plants.HydroPlant;
import org.forebay.ui.Messages;
import org.forebay.ui.Widgets;
import org.forebay.ui.editor.documents.Deletion;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Replacements;
import org.forebay.ui.editor.sheets.Blocks;
import org.forebay.ui.editor.sheets.Fills;
import org.forebay.ui.editor.sheets.Selection;
import org.forebay.ui.editor.sheets.Sheet;
import org.forebay.ui.editor.sheets.SheetCell;

/**
 * Shows a sheet, and edits it as a spreadsheet would. The workbench's Cut, Copy, Paste and Select
 * All find the methods of those names on the control that has the focus.
 */
public final class GridControl extends Canvas {
  private final EditContext context;
  private final Geometry geometry;
  private final CellEditor editor;
  private final List<Runnable> moveListeners = new ArrayList<>();
  private Supplier<Sheet> source;
  private Selection selection;
  private String refusal = "";
  private String report = "";
  private int reportedAt;
  private boolean painted;

  public GridControl(Composite parent, EditContext context, Supplier<Sheet> source) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.context = context;
    this.source = source;
    selection = new Selection(source.get(), this::shownValue);
    // Bars that hide themselves would not show that there are more columns.
    setScrollbarsMode(SWT.NONE);
    geometry = new Geometry(this);
    geometry.measure(selection.sheet(), context);
    editor = new CellEditor(this, context);
    new Gestures(this, geometry, editor).install();
    addListener(
        SWT.Paint,
        event ->
            new Painter(
                    event.gc,
                    getClientArea(),
                    geometry,
                    selection,
                    context,
                    isFocusControl(),
                    editor.isOpen())
                .paint());
    addListener(SWT.Resize, event -> updateBars());
    addListener(SWT.Paint, event -> showFirstCursor());
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    for (ScrollBar bar : List.of(getVerticalBar(), getHorizontalBar())) {
      bar.setVisible(false);
      bar.addListener(SWT.Selection, event -> scrolled());
    }
  }

  public Selection selection() {
    return selection;
  }

  /** Why the last entry or paste was not taken; empty once the cursor has moved on. */
  public String refusal() {
    return refusal;
  }

  /** What the last paste or fill did, until the cursor moves or the model changes. */
  public String report() {
    return reportedAt == context.revision() ? report : "";
  }

  /** Calls a listener when the cursor has moved, or an entry was refused. */
  public void onMove(Runnable listener) {
    moveListeners.add(listener);
  }

  /** Shows another sheet, from its start. */
  public void show(Supplier<Sheet> other) {
    source = other;
    selection = new Selection(other.get(), this::shownValue);
    geometry.reset();
    geometry.measure(selection.sheet(), context);
    moved();
  }

  /** Reads the sheet again after a change to the model. */
  public void refresh(Supplier<Sheet> same) {
    source = same;
    editor.closeUnlessTyping();
    selection.update(source.get());
    geometry.measure(selection.sheet(), context);
    updateBars();
  }

  public void moveTo(int row, int column, boolean extend) {
    selection.moveTo(row, column, extend);
    moved();
  }

  /** Shows the cursor, after the selection was changed from outside. */
  public void moved() {
    refusal = "";
    report = "";
    showCursor();
    moveListeners.forEach(Runnable::run);
  }

  /** Scrolls the cursor into view. */
  public void showCursor() {
    // A scroll bar that comes with the new size takes room as well.
    updateBars();
    if (!getClientArea().isEmpty()) {
      geometry.scrollTo(selection.row(), selection.column(), getClientArea());
    }
    updateBars();
  }

  /**
   * Puts text in the cell at the cursor, and says whether it was taken. A change such as *1.2 is
   * for the whole selection.
   */
  public boolean enter(String text) {
    if (isArithmetic(text)) {
      return edit(
          "Change by " + text.strip(),
          "Nothing was changed",
          () -> Fills.calculate(selection, text));
    }
    String label = selection.sheet().columns().get(selection.column()).label();
    return edit(
        "Set " + label,
        label + " was not changed",
        () -> selection.current().ifPresent(cell -> cell.enter(text)));
  }

  boolean isArithmetic(String text) {
    return selection.current().filter(cell -> Fills.isArithmetic(cell, text)).isPresent();
  }

  /** As {@link #enter}, for every selected cell. */
  boolean enterEverywhere(String text) {
    return isArithmetic(text)
        ? enter(text)
        : edit("Fill", "Nothing was filled", () -> Fills.all(selection, text));
  }

  public void fillDown() {
    edit("Fill Down", "Nothing was filled", () -> Fills.down(selection));
  }

  /** Changes the sheet in one step of the history, or not at all. */
  public boolean edit(String label, String failure, Runnable change) {
    try {
      refusal = "";
      report = "";
      context.edit(
          label,
          () -> {
            change.run();
            selection.sheet().finish();
          });
    } catch (BadInputException e) {
      refusal = failure + ": " + e.getMessage();
    }
    reportedAt = context.revision();
    selection.update(source.get());
    redraw();
    moveListeners.forEach(Runnable::run);
    return refusal.isEmpty();
  }

  public void copy() {
    copyUnder("");
  }

  public void copyWithHeadings() {
    copyUnder(Blocks.headings(selection));
  }

  private void copyUnder(String headings) {
    if (selection.rows() > 0) {
      var clipboard = new Clipboard(getDisplay());
      clipboard.setContents(
          new Object[] {headings + Blocks.copy(selection, decimalMark())},
          new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  public void cut() {
    copy();
    clear();
  }

  public void paste() {
    var clipboard = new Clipboard(getDisplay());
    Object contents = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    if (contents instanceof String text) {
      // No dialog may open within an edit, so a paste that needs an answer is taken back first.
      List<String> doubtful = new ArrayList<>();
      paste(
          text,
          plants -> {
            plants.forEach(plant -> doubtful.add(Elements.name(plant)));
            throw new BadInputException("say whether the flows are natural or incremental");
          });
      int kind = doubtful.isEmpty() ? -1 : askKind(doubtful);
      if ((kind == 0 || kind == 1) && !isDisposed()) {
        paste(text, plants -> kind == 0);
      }
    }
  }

  private void paste(String text, Predicate<List<HydroPlant>> areNatural) {
    edit(
        "Paste",
        "Nothing was pasted",
        () -> report = Blocks.paste(selection, text, decimalMark(), areNatural));
  }

  private static int askKind(List<String> plants) {
    return Messages.choose(
        "Paste Flows",
        "Other plants lie above "
            + Deletion.listed(plants)
            + ". Which kind of flows are these?\n\n"
            + "• Natural flows include all the water from upstream, as gauges record it. The flows of the plants above will be taken off.\n"
            + "• Incremental flows are only what joins the river below those plants. This table holds that kind.",
        "Natural",
        "Incremental",
        "Cancel");
  }

  /** A cell is sorted by what it shows. */
  private double shownValue(SheetCell cell) {
    return cell.replacement(context, -1)
        .filter(found -> !found.shown().isEmpty())
        .map(Replacements.Replacement::most)
        .orElseGet(cell::value);
  }

  public void selectAll() {
    selection.moveTo(selection.rows(), selection.columns(), false);
    moveTo(0, 0, true);
  }

  /** Empties the selected cells. */
  public void clear() {
    if (selection.rows() > 0) {
      edit("Clear Cells", "Nothing was cleared", () -> Blocks.clear(selection));
    }
  }

  Rectangle cursorBounds() {
    geometry.scrollTo(selection.row(), selection.column(), getClientArea());
    updateBars();
    return geometry.bounds(selection.row(), selection.column());
  }

  /** A page that was built to show a field gets its size after the cursor was put there. */
  private void showFirstCursor() {
    if (!painted) {
      painted = true;
      Widgets.later(
          () -> {
            if (!isDisposed()) {
              showCursor();
            }
          });
    }
  }

  void updateBars() {
    Rectangle area = getClientArea();
    int page = geometry.rowsIn(area);
    int width = geometry.widthBefore(selection.columns());
    geometry.topRow = Math.max(0, Math.min(geometry.topRow, selection.rows() - page));
    geometry.scrollX = Math.max(0, Math.min(geometry.scrollX, width - area.width));
    boolean roomy = Math.min(getSize().x, getSize().y) > 3 * geometry.rowHeight;
    getVerticalBar().setVisible(roomy && selection.rows() > page);
    getHorizontalBar().setVisible(roomy && width > area.width);
    getVerticalBar().setValues(geometry.topRow, 0, Math.max(1, selection.rows()), page, 1, page);
    getHorizontalBar()
        .setValues(
            geometry.scrollX,
            0,
            width,
            Math.max(1, area.width),
            geometry.rowHeight,
            Math.max(1, area.width / 2));
    redraw();
  }

  private void scrolled() {
    int row = getVerticalBar().getSelection();
    int x = getHorizontalBar().getSelection();
    editor.leave();
    geometry.topRow = row;
    geometry.scrollX = x;
    updateBars();
  }

  private static char decimalMark() {
    return DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? ',' : '.';
  }
}
