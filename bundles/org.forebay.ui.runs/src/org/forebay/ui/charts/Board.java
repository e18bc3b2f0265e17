package org.forebay.ui.charts;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forebay.charts.Chart;
import org.forebay.ui.plot.ChartControl;

/** Charts in as many columns as fit, scrolling if need be. A lone chart fills the space. */
final class Board {
  private static final int LEAST_WIDTH_LINES = 27;
  private static final int LEAST_HEIGHT_LINES = 17;

  private final ScrolledComposite scroller;
  private final Composite body;
  private final List<ChartControl> charts = new ArrayList<>();
  private int count;

  Board(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    body = new Composite(scroller, SWT.NONE);
    scroller.setContent(body);
    // A bar that hides itself would leave no sign of the charts below.
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.getVerticalBar().setIncrement(30);
    scroller.addListener(SWT.Resize, event -> arrange());
  }

  Control control() {
    return scroller;
  }

  /**
   * Makes room for so many charts. Controls are made as the charts come, to keep each step short.
   */
  void expect(int expected) {
    if (expected != count) {
      count = expected;
      while (charts.size() > count) {
        charts.removeLast().dispose();
      }
      arrange();
    }
  }

  void show(int index, Chart chart) {
    while (charts.size() <= index) {
      ChartControl control = new ChartControl(body);
      control.setBackground(body.getBackground());
      charts.add(control);
      arrange();
    }
    if (!charts.get(index).chart().equals(chart)) {
      charts.get(index).show(chart);
    }
  }

  private void arrange() {
    Rectangle area = scroller.getClientArea();
    int line = 2 * body.getFont().getFontData()[0].getHeight();
    int columns = Math.clamp(area.width / (LEAST_WIDTH_LINES * line), 1, Math.max(1, count));
    int rows = Math.max(1, Math.ceilDiv(count, columns));
    int width = area.width / columns;
    int height =
        area.height
            / Math.clamp(Math.round((float) area.height / (LEAST_HEIGHT_LINES * line)), 1, rows);
    height =
        rows == 1
            ? height
            : Math.clamp(
                height, LEAST_HEIGHT_LINES * line * 5 / 6, LEAST_HEIGHT_LINES * line * 7 / 6);
    body.setSize(area.width, rows * height);
    scroller.getVerticalBar().setPageIncrement(height);
    for (int k = 0; k < charts.size(); k++) {
      charts.get(k).setBounds(k % columns * width, k / columns * height, width, height);
    }
  }
}
