package org.forebay.ui.charts;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.forebay.ui.Widgets;

/** A read-only table of text, whose rows are made as they come into view. */
public final class ChartTableControl {
  private static final int PADDING = 28;
  private static final int MEASURED_ROWS = 30;

  private final Table table;
  private IntFunction<List<String>> rows = row -> List.of();

  /** An empty table. */
  public ChartTableControl(Composite parent) {
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event -> ((TableItem) event.item).setText(rows.apply(event.index).toArray(String[]::new)));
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
    rows = cells;
    GC gc = new GC(table);
    for (int k = 0; k < header.size(); k++) {
      int index = k;
      TableColumn column = new TableColumn(table, k < textColumns ? SWT.LEFT : SWT.RIGHT);
      column.setText(Widgets.literal(header.get(k)));
      Stream<String> texts =
          IntStream.range(0, Math.min(count, MEASURED_ROWS))
              .mapToObj(row -> cells.apply(row).get(index));
      // A header may be set in bold.
      int title = gc.stringExtent(header.get(k)).x * 9 / 8;
      column.setWidth(
          PADDING + texts.mapToInt(text -> gc.stringExtent(text).x).reduce(title, Math::max));
    }
    gc.dispose();
    // GTK stretches the last column, which would carry its numbers far from the others.
    new TableColumn(table, SWT.LEFT).setWidth(1);
    table.setItemCount(count);
  }
}
