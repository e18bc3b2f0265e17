package org.forebay.ui.editor.grid;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.forebay.ui.Theme.Ink;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Replacements;
import org.forebay.ui.editor.sheets.Selection;
import org.forebay.ui.editor.sheets.Sheet;
import org.forebay.ui.editor.sheets.SheetCell;

/** Paints the part of a grid that is in view. */
record Painter(
    GC gc,
    Rectangle area,
    Geometry geometry,
    Selection selection,
    EditContext context,
    boolean focused,
    boolean editing) {
  private static final int ARROW = 4;

  void paint() {
    fill(Ink.PAPER, area);
    int frozenWidth = geometry.widthBefore(geometry.frozen);
    for (int column = Math.max(geometry.frozen, geometry.columnAt(frozenWidth));
        column < selection.columns() && geometry.left(column) < area.width;
        column++) {
      paintColumn(column);
    }
    for (int column = 0; column < geometry.frozen; column++) {
      paintColumn(column);
    }
    paintGutter();
    if (selection.rows() == 0) {
      String noun = selection.sheet().noun();
      String hint =
          !selection.filter().isEmpty()
              ? "Nothing matches the filter."
              : noun.isEmpty()
                  ? selection.sheet().columns().size() > 1
                          && selection.sheet().inflowOf(1).isPresent()
                      ? "Paste flows here, with their dates and the plants' names."
                      : "Nothing to show."
                  : "No "
                      + noun.replaceFirst("ry$", "rie")
                      + "s yet. Add one, or paste rows from a spreadsheet.";
      text(
          Ink.MUTED,
          hint,
          geometry.gutter + Geometry.PADDING,
          geometry.headerHeight + geometry.rowHeight / 2);
    }
  }

  private int lastRow() {
    return Math.min(selection.rows() - 1, geometry.topRow + geometry.rowsIn(area));
  }

  private void paintColumn(int column) {
    var heading =
        new Rectangle(geometry.left(column), 0, geometry.width(column), geometry.headerHeight);
    gc.setClipping(heading.x, 0, heading.width, area.height);
    box(Ink.PANEL, heading);
    Sheet.Column title = selection.sheet().columns().get(column);
    boolean right =
        selection.rows() > 0 && selection.cell(0, column).kind() == SheetCell.Kind.NUMBER;
    text(Ink.TEXT, title.label(), start(title.label(), heading, right), 2);
    String unit = context.unit(title.unit());
    text(Ink.MUTED, unit, start(unit, heading, right), 1 + geometry.lineHeight);
    int direction = selection.sortDirection(column);
    if (direction != 0) {
      arrow(
          Ink.ACCENT,
          right ? heading.x + 2 * ARROW : heading.x + heading.width - 3 * ARROW,
          heading.height - geometry.lineHeight / 2 - 3,
          -direction);
    }
    for (int row = geometry.topRow; row <= lastRow(); row++) {
      paintCell(row, column);
    }
    gc.setClipping(area);
  }

  private void paintCell(int row, int column) {
    SheetCell cell = selection.cell(row, column);
    Rectangle bounds = geometry.bounds(row, column);
    boolean cursor = row == selection.row() && column == selection.column();
    boolean selected =
        selection.contains(row, column)
            || column == 0 && row == selection.row() && selection.sheet().sortable();
    Ink plain =
        selected ? Ink.SELECTION : cell.kind() == SheetCell.Kind.FIXED ? Ink.PANEL : Ink.PAPER;
    box(
        context
            .findingAt(cell.place())
            .map(finding -> finding.isError() ? Ink.ERROR_FILL : Ink.WARNING_FILL)
            .orElse(plain),
        bounds);
    Optional<Replacements.Replacement> replacement =
        cell.replacement(context, selection.sheetRow(row));
    // Some desktop themes leave the text box over the cell without a background.
    String text = cursor && editing ? "" : Geometry.shown(cell, replacement);
    boolean number = cell.kind() == SheetCell.Kind.NUMBER;
    if (number && gc.textExtent(text).x > bounds.width - Geometry.PADDING) {
      // A number cut short would read as another number.
      text = replacement.filter(found -> !found.shown().isEmpty()).isPresent() ? "varies" : "###";
    }
    Ink ink =
        replacement
            .filter(Replacements.Replacement::whole)
            .map(found -> Double.isNaN(found.most()) ? Ink.MUTED : Ink.ACCENT)
            .orElse(Ink.TEXT);
    int aside = cell.kind() == SheetCell.Kind.FIXED ? text.indexOf(SheetCell.ASIDE) : -1;
    String main = aside < 0 ? text : text.substring(0, aside);
    int x = start(text, bounds, number);
    text(ink, main, x, bounds.y + 1);
    if (aside >= 0) {
      text(Ink.MUTED, text.substring(aside), x + gc.textExtent(main).x, bounds.y + 1);
    }
    if (replacement.isPresent()) {
      gc.setBackground(Ink.ACCENT.color());
      gc.fillPolygon(
          new int[] {
            bounds.x, bounds.y, bounds.x + 2 * ARROW, bounds.y, bounds.x, bounds.y + 2 * ARROW
          });
    }
    if (cursor) {
      if (cell.kind() == SheetCell.Kind.CHOICE) {
        arrow(Ink.MUTED, bounds.x + bounds.width - 3 * ARROW, bounds.y + bounds.height / 2, 1);
      }
      gc.setForeground((focused ? Ink.ACCENT : Ink.MUTED).color());
      for (int inset = 0; inset < (focused ? 2 : 1); inset++) {
        gc.drawRectangle(
            bounds.x + inset,
            bounds.y + inset,
            bounds.width - 2 - 2 * inset,
            bounds.height - 2 - 2 * inset);
      }
    }
  }

  private void paintGutter() {
    box(Ink.PANEL, new Rectangle(0, 0, geometry.gutter, geometry.headerHeight));
    for (int row = geometry.topRow; row <= lastRow(); row++) {
      var bounds = new Rectangle(0, geometry.bounds(row, 0).y, geometry.gutter, geometry.rowHeight);
      Optional<EObject> subject = selection.sheet().subject(selection.sheetRow(row));
      boolean faulty =
          subject.isPresent()
              && context.findings().stream()
                  .anyMatch(
                      finding ->
                          finding.isError()
                              && EcoreUtil.isAncestor(subject.get(), finding.element()));
      box(faulty ? Ink.ERROR_FILL : Ink.PANEL, bounds);
      String number = Integer.toString(selection.sheetRow(row) + 1);
      text(faulty ? Ink.ERROR : Ink.MUTED, number, start(number, bounds, true), bounds.y + 1);
    }
  }

  private int start(String text, Rectangle bounds, boolean right) {
    return bounds.x
        + Math.max(
            right ? 2 : Geometry.PADDING,
            right ? bounds.width - Geometry.PADDING - gc.textExtent(text).x : 0);
  }

  private void box(Ink ink, Rectangle bounds) {
    fill(Ink.LINE, bounds);
    fill(ink, new Rectangle(bounds.x, bounds.y, bounds.width - 1, bounds.height - 1));
  }

  private void fill(Ink ink, Rectangle bounds) {
    gc.setBackground(ink.color());
    gc.fillRectangle(bounds);
  }

  private void text(Ink ink, String text, int x, int y) {
    if (!text.isEmpty()) {
      gc.setForeground(ink.color());
      gc.drawString(text, x, y, true);
    }
  }

  /** Points down for 1, and up for -1. */
  private void arrow(Ink ink, int x, int y, int down) {
    gc.setBackground(ink.color());
    gc.fillPolygon(new int[] {x - ARROW, y - 2 * down, x + ARROW, y - 2 * down, x, y + 3 * down});
  }
}
