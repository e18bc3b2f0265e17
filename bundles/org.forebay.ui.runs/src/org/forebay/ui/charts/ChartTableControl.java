package org.forebay.ui.charts;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.forebay.charts.ChartTable;
import org.forebay.ui.Widgets;
import org.forebay.ui.plot.CopiedTable;

/** A read-only table of text, whose rows are made as they come into view, and can be copied. */
public final class ChartTableControl {
  private static final int PADDING = 28;
  private static final int MEASURED_ROWS = 30;
  private static final int MOST_COLUMNS = 16;
  private static final int SCROLL_BAR = 20;

  private final Table table;
  private List<String> headings = List.of();
  private IntFunction<List<String>> rows = row -> List.of();

  /** The rows as they are copied, which may have more digits. */
  private IntFunction<List<?>> contents = row -> List.of();

  /** An empty table. */
  public ChartTableControl(Composite parent) {
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    // A bar that hides itself would leave no sign of the columns to the right.
    table.setScrollbarsMode(SWT.NONE);
    table.addListener(
        SWT.SetData,
        event -> ((TableItem) event.item).setText(rows.apply(event.index).toArray(String[]::new)));
    Menu menu = new Menu(table);
    DropDown.item(menu, "Copy", this::copy);
    DropDown.item(menu, "Copy All", () -> copy(IntStream.range(0, table.getItemCount())));
    table.setMenu(menu);
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy();
          }
        });
  }

  /** The selected rows, or all if none is. */
  private void copy() {
    int[] selected = table.getSelectionIndices();
    copy(
        selected.length == 0
            ? IntStream.range(0, table.getItemCount())
            : IntStream.of(selected).sorted());
  }

  private void copy(IntStream chosen) {
    CopiedTable.put(headings, chosen.mapToObj(contents).toList());
  }

  /** Makes it as high as its rows, in a grid. */
  void fitRows() {
    int height =
        table.getHeaderHeight() + table.getItemHeight() * table.getItemCount() + SCROLL_BAR;
    GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(table);
  }

  /** Shows a chart's values. Many series of few positions are turned, to make rows. */
  void show(ChartTable values) {
    List<String> names = values.header();
    int count = values.rows().size();
    if (names.size() <= MOST_COLUMNS || names.size() <= count) {
      show(names, 1, count, values::text);
      contents = values::cells;
      return;
    }
    List<List<String>> texts = IntStream.range(0, count).mapToObj(values::text).toList();
    show(turned(names, texts, 0), 1, names.size() - 1, row -> turned(names, texts, row + 1));
    List<List<Object>> cells = IntStream.range(0, count).mapToObj(values::cells).toList();
    contents = row -> turned(names, cells, row + 1);
  }

  private static <T> List<T> turned(List<? extends T> names, List<List<T>> rows, int column) {
    return Stream.<T>concat(Stream.of(names.get(column)), rows.stream().map(row -> row.get(column)))
        .toList();
  }

  /** The widget. */
  public Table control() {
    return table;
  }

  /** Replaces the content. Columns after the first {@code textColumns} are aligned as numbers. */
  public void show(
      List<String> header, int textColumns, int count, IntFunction<List<String>> cells) {
    table.removeAll();
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    headings = header;
    rows = cells;
    contents = cells::apply;
    List<List<String>> measured =
        IntStream.range(0, Math.min(count, MEASURED_ROWS)).mapToObj(cells).toList();
    GC gc = new GC(table);
    for (int k = 0; k < header.size(); k++) {
      int index = k;
      TableColumn column = new TableColumn(table, k < textColumns ? SWT.LEFT : SWT.RIGHT);
      column.setText(Widgets.literal(header.get(k)));
      Stream<String> texts = measured.stream().map(row -> row.get(index));
      // A header may be set in bold.
      int title = gc.stringExtent(header.get(k)).x * 9 / 8;
      column.setWidth(
          PADDING + texts.mapToInt(text -> gc.stringExtent(text).x).reduce(title, Math::max));
    }
    gc.dispose();
    // GTK stretches the last column, which would carry its numbers far from the others.
    new TableColumn(table, SWT.LEFT).setWidth(PADDING / 2);
    table.setItemCount(count);
  }
}
