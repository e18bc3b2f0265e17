package org.forebay.ui.editor.panes;

import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.forebay.charts.Chart;
import org.forebay.ui.plot.ChartControl;

/**
 * A live chart. It is redrawn once changes pause, so that holding down an arrow key stays smooth.
 */
public final class PlotPane implements Pane {
  private static final int PAUSE_MS = 60;

  private final ChartControl control;
  private final Runnable draw;

  public PlotPane(Composite parent, Supplier<Chart> source) {
    control = new ChartControl(parent);
    draw =
        () -> {
          if (!control.isDisposed()) {
            Chart chart = source.get();
            if (!chart.equals(control.chart())) {
              control.show(chart);
            }
          }
        };
  }

  /** A chart of the element selected in a table. */
  public static <T extends EObject> PlotPane of(
      Composite parent, Master master, Class<T> type, Function<T, Chart> chart) {
    return new PlotPane(
        parent,
        () ->
            master
                .selected(type)
                .map(chart)
                .orElse(Chart.message("Select a row to see its chart.")));
  }

  @Override
  public Control control() {
    return control;
  }

  @Override
  public void refresh() {
    control.getDisplay().timerExec(PAUSE_MS, draw);
  }
}
