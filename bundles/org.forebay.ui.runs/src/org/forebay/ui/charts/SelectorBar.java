package org.forebay.ui.charts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forebay.ui.Widgets;
import org.forebay.ui.charts.Request.Selector;

/** The lists above the charts. One that leaves nothing to choose is hidden. */
final class SelectorBar {
  private static final int WIDEST_LINES = 11;

  private final Composite bar;
  private final Map<Selector, Combo> lists = new LinkedHashMap<>();

  SelectorBar(Composite parent, ObjIntConsumer<Selector> chosen) {
    bar = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(true).center(true).spacing(5).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
    for (Selector selector : Selector.values()) {
      Composite pair = Widgets.columns(bar, 2);
      Widgets.label(pair, selector.label());
      Combo list = new Combo(pair, SWT.READ_ONLY);
      list.addListener(SWT.Selection, event -> chosen.accept(selector, list.getSelectionIndex()));
      lists.put(selector, list);
      reveal(pair, false);
    }
  }

  /** The row, to which buttons may be added. */
  Composite control() {
    return bar;
  }

  void show(Map<Selector, List<String>> offered, ToIntFunction<Selector> chosen) {
    lists.forEach(
        (selector, list) -> {
          List<String> items = offered.getOrDefault(selector, List.of());
          if (!items.equals(List.of(list.getItems()))) {
            list.setItems(items.toArray(String[]::new));
            int widest = WIDEST_LINES * 2 * list.getFont().getFontData()[0].getHeight();
            GridDataFactory.swtDefaults()
                .hint(
                    list.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > widest ? widest : SWT.DEFAULT,
                    SWT.DEFAULT)
                .applyTo(list);
          }
          list.select(chosen.applyAsInt(selector));
          reveal(list.getParent(), items.size() > 1);
        });
  }

  /** Shows or hides a control of the row. */
  static void reveal(Control control, boolean visible) {
    control.setLayoutData(RowDataFactory.swtDefaults().exclude(!visible).create());
    control.setVisible(visible);
  }
}
