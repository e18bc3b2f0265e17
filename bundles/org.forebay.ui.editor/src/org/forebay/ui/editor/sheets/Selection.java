package org.forebay.ui.editor.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.forebay.io.tables.grid.Words;

/** A sheet as it is shown, sorted and filtered, with a cursor and a selected block. */
public final class Selection {
  private final ToDoubleFunction<SheetCell> shownValue;
  private Sheet sheet;
  private List<Integer> order = List.of();
  private int knownRows;
  private String filter = "";
  private int sortColumn = -1;
  private boolean descending;
  private int row;
  private int column;
  private int anchorRow;
  private int anchorColumn;

  public Selection(Sheet sheet) {
    this(sheet, SheetCell::value);
  }

  /**
   * @param shownValue the number by which a cell is sorted
   */
  public Selection(Sheet sheet, ToDoubleFunction<SheetCell> shownValue) {
    this.shownValue = shownValue;
    this.sheet = sheet;
    arrange();
    moveTo(0, rows() > 0 && cell(0, 0).kind() == SheetCell.Kind.FIXED ? 1 : 0, false);
  }

  /** Shows the sheet after a change. Rows keep their places unless some were added or removed. */
  public void update(Sheet changed) {
    List<String> before = headings();
    sheet = changed;
    List<String> after = headings();
    if (!before.equals(after)) {
      // Columns come and go with their values; the cursor and the order stay with their headings.
      int moved = column < before.size() ? after.indexOf(before.get(column)) : -1;
      column = moved < 0 ? column : moved;
      anchorColumn = column;
      sortColumn =
          sortColumn < 0 || sortColumn >= before.size()
              ? -1
              : after.indexOf(before.get(sortColumn));
    }
    if (sheet.rows() != knownRows) {
      arrange();
    }
    row = clamp(row, rows());
    anchorRow = clamp(anchorRow, rows());
    column = clamp(column, columns());
    anchorColumn = clamp(anchorColumn, columns());
  }

  public Sheet sheet() {
    return sheet;
  }

  public int rows() {
    return order.size();
  }

  public int columns() {
    return sheet.columns().size();
  }

  /** The sheet's own number for a row as shown. */
  public int sheetRow(int shown) {
    return order.get(shown);
  }

  public SheetCell cell(int shownRow, int shownColumn) {
    return sheet.cell(order.get(shownRow), shownColumn);
  }

  public int row() {
    return row;
  }

  public int column() {
    return column;
  }

  public Optional<SheetCell> current() {
    return rows() == 0 ? Optional.empty() : Optional.of(cell(row, column));
  }

  public Optional<EObject> subject() {
    return rows() == 0 ? Optional.empty() : sheet.subject(order.get(row));
  }

  /** Moves the cursor, and with {@code extend} stretches the block to it. */
  public void moveTo(int shownRow, int shownColumn, boolean extend) {
    row = clamp(shownRow, rows());
    column = clamp(shownColumn, columns());
    if (!extend) {
      anchorRow = row;
      anchorColumn = column;
    }
  }

  /** Moves to a row of the sheet, dropping a filter that hides it. */
  public void moveToSheetRow(int sheetRow, int shownColumn) {
    if (!order.contains(sheetRow)) {
      filter("");
    }
    moveTo(order.indexOf(sheetRow), shownColumn, false);
  }

  public boolean contains(int shownRow, int shownColumn) {
    return shownRow >= Math.min(row, anchorRow)
        && shownRow <= Math.max(row, anchorRow)
        && shownColumn >= firstColumn()
        && shownColumn <= lastColumn();
  }

  /** The sheet's numbers for the rows of the block. */
  public List<Integer> selectedRows() {
    return rows() == 0
        ? List.of()
        : order.subList(Math.min(row, anchorRow), Math.max(row, anchorRow) + 1);
  }

  /** The sheet's numbers for the rows from the top of the block to the end. */
  List<Integer> rowsFromBlock() {
    return order.subList(Math.min(row, anchorRow), rows());
  }

  int firstColumn() {
    return Math.min(column, anchorColumn);
  }

  int lastColumn() {
    return Math.max(column, anchorColumn);
  }

  public String filter() {
    return filter;
  }

  /** Shows only the rows with this text in a name, an area or another cell that is no number. */
  public void filter(String text) {
    filter = text;
    arrange();
    // "furnas" also shows the plants that flow into it, but the cursor goes to the one so named.
    String wanted = plain(text);
    IntStream.range(0, wanted.isEmpty() ? 0 : rows())
        .filter(shown -> plain(cell(shown, 0).text()).startsWith(wanted))
        .findFirst()
        .ifPresent(shown -> moveTo(shown, column, false));
  }

  /** Sorts upward, then downward, then not at all. */
  public void sortBy(int shownColumn) {
    boolean same = shownColumn == sortColumn;
    sortColumn = same && descending ? -1 : shownColumn;
    descending = same && !descending;
    arrange();
  }

  /** 1 if the rows rise by this column, -1 if they fall, else 0. */
  public int sortDirection(int shownColumn) {
    return shownColumn != sortColumn ? 0 : descending ? -1 : 1;
  }

  private List<String> headings() {
    return sheet.columns().stream().map(Sheet.Column::label).toList();
  }

  private void arrange() {
    int cursor = row < order.size() ? order.get(row) : -1;
    knownRows = sheet.rows();
    String wanted = plain(filter.strip());
    List<Integer> shown =
        new ArrayList<>(
            IntStream.range(0, knownRows)
                .filter(each -> wanted.isEmpty() || matches(each, wanted))
                .boxed()
                .toList());
    if (sortColumn >= 0) {
      List<SheetCell> keys =
          IntStream.range(0, knownRows).mapToObj(each -> sheet.cell(each, sortColumn)).toList();
      Comparator<Integer> rising =
          Comparator.comparing(
              keys::get,
              Comparator.comparingDouble(this::size).thenComparing(cell -> plain(cell.text())));
      shown.sort(descending ? rising.reversed() : rising);
    }
    order = shown;
    moveTo(order.contains(cursor) ? order.indexOf(cursor) : row, column, false);
  }

  private boolean matches(int sheetRow, String wanted) {
    return IntStream.range(0, columns())
        .mapToObj(each -> sheet.cell(sheetRow, each))
        .anyMatch(
            cell ->
                !cell.kind().numeric()
                    && cell.kind() != SheetCell.Kind.FLAG
                    && plain(cell.text()).contains(wanted));
  }

  private double size(SheetCell cell) {
    double value = shownValue.applyAsDouble(cell);
    return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
  }

  private static String plain(String text) {
    return Words.fold(text);
  }

  private static int clamp(int index, int count) {
    return Math.max(0, Math.min(index, count - 1));
  }
}
