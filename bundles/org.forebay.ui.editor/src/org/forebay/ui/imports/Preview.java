package org.forebay.ui.imports;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.forebay.files.NumberText;
import org.forebay.ui.Widgets;

/** The heart of a wizard: tabs that show what finishing would write, or why it cannot. */
final class Preview {
  private static final int MOST_COLUMNS = 200;

  private final CTabFolder tabs;

  Preview(Composite parent) {
    tabs = new CTabFolder(parent, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(740, 480).applyTo(tabs);
  }

  /** Replaces the tabs, staying on the one that was open if it comes again. */
  void replace(Runnable fill) {
    String open = tabs.getSelection() == null ? "" : tabs.getSelection().getText();
    for (CTabItem item : tabs.getItems()) {
      item.getControl().dispose();
      item.dispose();
    }
    fill.run();
    tabs.setSelection(
        Stream.of(tabs.getItems())
            .filter(item -> item.getText().equals(open))
            .findAny()
            .orElse(tabs.getItem(0)));
  }

  Composite tab(String title) {
    var item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    var page = new Composite(tabs, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    item.setControl(page);
    return page;
  }

  void text(String title, String content) {
    var text = new Text(tab(title), SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
    text.setText(content);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
  }

  /** One tab with a choice of tables, each a header and then rows. */
  void tables(String title, Map<String, List<List<?>>> tables) {
    Composite page = tab(title);
    var which = new Combo(page, SWT.READ_ONLY);
    which.setItems(tables.keySet().toArray(String[]::new));
    which.select(Math.max(0, which.indexOf("hydro")));
    var holder = new Composite(page, SWT.NONE);
    holder.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
    Runnable show =
        () -> {
          Widgets.clear(holder);
          grid(holder, tables.getOrDefault(which.getText(), List.of(List.of())));
          holder.layout();
        };
    which.addListener(SWT.Selection, event -> show.run());
    show.run();
  }

  private static void grid(Composite parent, List<List<?>> rows) {
    var table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    int columns = Math.min(rows.getFirst().size(), MOST_COLUMNS);
    for (int c = 0; c < columns; c++) {
      int index = c;
      var column = new TableColumn(table, SWT.LEFT);
      column.setText(text(rows.getFirst().get(c)));
      int chars =
          rows.stream().limit(50).mapToInt(r -> text(r.get(index)).length()).max().orElse(0);
      column.setWidth(24 + 8 * Math.min(chars, 40));
    }
    table.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item)
                .setText(
                    rows.get(event.index + 1).stream().map(Preview::text).toArray(String[]::new)));
    table.setItemCount(rows.size() - 1);
  }

  private static String text(@Nullable Object cell) {
    return cell instanceof Double number ? NumberText.format(number) : Objects.toString(cell, "");
  }
}
