package org.forebay.ui.editor.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.forebay.files.NumberText;
import org.forebay.ui.editor.documents.EditContext;
import org.forebay.ui.editor.documents.Place;
import org.forebay.ui.editor.documents.Replacements;
import org.forebay.ui.editor.sheets.Sheet;
import org.forebay.ui.editor.sheets.SheetCell;

/** Where a grid's rows and columns lie, in pixels from its top left corner. */
final class Geometry {
  static final int PADDING = 7;
  private static final int SAMPLED_ROWS = 12;
  private static final int WIDEST_CHARACTERS = 40;
  private static final int SHOWN_DIGITS = 7;
  private static final MathContext ROUNDING = new MathContext(SHOWN_DIGITS);

  final int lineHeight;
  final int rowHeight;
  final int headerHeight;
  int gutter;
  int frozen;
  int topRow;
  int scrollX;

  private final double characterWidth;
  private final Map<Integer, Integer> dragged = new HashMap<>();
  private int[] widths = new int[0];

  Geometry(Control control) {
    var gc = new GC(control);
    lineHeight = gc.getFontMetrics().getHeight();
    characterWidth = gc.textExtent("0123456789").x / 10.0;
    gc.dispose();
    rowHeight = lineHeight + 4;
    headerHeight = 2 * lineHeight + 4;
  }

  /**
   * A cell's text as painted. Until the cell is edited a long fraction is rounded, and a value that
   * no stage uses gives way to those that are used.
   */
  static String shown(SheetCell cell, Optional<Replacements.Replacement> replacement) {
    if (replacement.filter(found -> !found.shown().isEmpty()).isPresent()) {
      return replacement.get().shown();
    }
    String text = cell.text();
    if (cell.kind() == SheetCell.Kind.CHOICE
        && cell.place() instanceof Place place
        && place.feature() instanceof EAttribute) {
      // The brackets of a choice, such as a kind's units, are for its menu.
      return text.replaceFirst(" \\(.*\\)$", "");
    }
    if (cell.kind() == SheetCell.Kind.NUMBER
        && text.length() > SHOWN_DIGITS + 2
        && text.contains(".")) {
      double value = Double.parseDouble(text);
      return NumberText.format(
          Math.abs(value) >= 1e7
              ? Math.rint(value)
              : new BigDecimal(text).round(ROUNDING).doubleValue());
    }
    return text;
  }

  void reset() {
    dragged.clear();
    topRow = 0;
    scrollX = 0;
  }

  /** Sizes the columns for their headings and a sample of the rows. */
  void measure(Sheet sheet, EditContext context) {
    frozen = sheet.frozen();
    gutter = pixels(Math.max(2, Integer.toString(sheet.rows()).length()));
    widths = new int[sheet.columns().size()];
    int step = Math.max(1, sheet.rows() / SAMPLED_ROWS);
    for (int column = 0; column < widths.length; column++) {
      Sheet.Column heading = sheet.columns().get(column);
      double characters =
          Math.max(
              6,
              Math.max(
                  digitWidths(heading.label()), digitWidths(context.unit(heading.unit())) + 1));
      for (int row = 0; row < sheet.rows(); row += column < frozen && sheet.sortable() ? 1 : step) {
        SheetCell cell = sheet.cell(row, column);
        characters =
            Math.max(
                characters,
                digitWidths(shown(cell, cell.replacement(context, row)))
                    + (cell.kind() == SheetCell.Kind.CHOICE ? 2 : 0.5));
      }
      widths[column] =
          dragged.getOrDefault(column, pixels(Math.min(characters, WIDEST_CHARACTERS)));
    }
  }

  void resize(int column, int width) {
    widths[column] = Math.max(pixels(2), width);
    dragged.put(column, widths[column]);
  }

  int width(int column) {
    return widths[column];
  }

  /** The width of the gutter and the columns before this one. */
  int widthBefore(int column) {
    return gutter + Arrays.stream(widths, 0, Math.min(column, widths.length)).sum();
  }

  int left(int column) {
    return widthBefore(column) - (column < frozen ? 0 : scrollX);
  }

  Rectangle bounds(int row, int column) {
    return new Rectangle(
        left(column), headerHeight + (row - topRow) * rowHeight, widths[column], rowHeight);
  }

  /** -1 in the gutter, and the number of columns beyond the last. */
  int columnAt(int x) {
    int position = x < widthBefore(frozen) ? x : x + scrollX;
    int column = -1;
    for (int edge = gutter; column < widths.length && position >= edge; ) {
      column++;
      edge += column < widths.length ? widths[column] : 0;
    }
    return column;
  }

  int rowAt(int y) {
    return topRow + Math.floorDiv(y - headerHeight, rowHeight);
  }

  /** How many whole rows fit. */
  int rowsIn(Rectangle area) {
    return Math.max(1, (area.height - headerHeight) / rowHeight);
  }

  void scrollTo(int row, int column, Rectangle area) {
    topRow = Math.max(0, Math.min(row, Math.max(topRow, row - rowsIn(area) + 1)));
    if (column >= frozen) {
      scrollX =
          Math.min(
              widthBefore(column) - widthBefore(frozen),
              Math.max(scrollX, widthBefore(column + 1) - area.width));
    }
  }

  /** An estimate: having the toolkit measure thousands of cells would hold up each edit. */
  private static double digitWidths(String text) {
    return text.chars()
        .mapToDouble(
            c -> Character.isUpperCase(c) || c == 'm' ? 1.25 : Character.isDigit(c) ? 1 : 0.88)
        .sum();
  }

  private int pixels(double characters) {
    return (int) Math.ceil(characters * characterWidth) + 2 * PADDING;
  }
}
