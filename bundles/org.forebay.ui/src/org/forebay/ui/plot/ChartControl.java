package org.forebay.ui.plot;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.forebay.charts.Chart;
import org.forebay.charts.ChartTable;
import org.forebay.charts.Interval;
import org.forebay.charts.Reading;
import org.forebay.charts.Series;
import org.forebay.charts.Viewport;

/**
 * Draws a {@link Chart}, with a legend, values under the pointer, zoom and export. It follows the
 * lightness of its own background, which the workbench's theme sets.
 */
public final class ChartControl extends Composite {
  private static final Point PREFERRED = new Point(420, 260);

  private final Legend legend;
  private final Plot plot;
  private final Set<String> hidden = new HashSet<>();
  private Chart chart = Chart.message("");
  private Optional<ChartTable> values = Optional.empty();
  private Optional<Viewport> zoomed = Optional.empty();
  private Viewport view = Viewport.of(chart);
  private PlotTheme theme = new PlotTheme(false);

  /** An empty control. */
  public ChartControl(Composite parent) {
    super(parent, SWT.NONE);
    legend = new Legend(this, this::toggle);
    plot = new Plot(this);
    Pointer.attach(this, plot);
    Menu menu = new Menu(this);
    item(menu, "Zoom &In", () -> zoomAround(0.5, 0.5, 0.5));
    item(menu, "Zoom &Out", () -> zoomAround(0.5, 0.5, 2));
    item(menu, "Show &All", this::resetZoom);
    ChartExport.offer(this::export, true, (label, action) -> item(menu, label, action));
    Stream.of(legend.control(), plot.control(), plot.area()).forEach(part -> part.setMenu(menu));
    addListener(SWT.Resize, event -> draw());
    legend.control().addListener(SWT.Paint, event -> followTheme());
    draw();
  }

  private void item(Menu menu, String label, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(label);
    item.addListener(SWT.Selection, event -> action.run());
    menu.addListener(SWT.Show, event -> item.setEnabled(!chart.isMessage()));
  }

  /** Shows a chart. Zoom and hidden series stay if it is the same chart with newer values. */
  public void show(Chart next) {
    values = Optional.empty();
    if (!next.title().equals(chart.title()) || !next.y().unit().equals(chart.y().unit())) {
      zoomed = Optional.empty();
    }
    chart = next;
    hidden.retainAll(next.series().stream().map(Series::name).toList());
    draw();
  }

  /** Shows a chart whose values are more than it draws. */
  public void show(Chart next, ChartTable table) {
    show(next);
    values = Optional.of(table);
  }

  /** The description being shown. */
  public Chart chart() {
    return chart;
  }

  /** The values drawn for a series, read back from SWTChart; none if it is hidden or absent. */
  public double[] plotted(String series) {
    return plot.plotted(series);
  }

  /** The part of the chart in view. */
  public Viewport viewport() {
    return view;
  }

  /** The values shown when the pointer is at these shares of the plot's width and height. */
  public Optional<Reading> read(double across, double up) {
    return view.read(visible(), across, up);
  }

  /** Hides a series, or shows it again. */
  public void toggle(String series) {
    if (!hidden.remove(series)) {
      hidden.add(series);
    }
    draw();
  }

  /** Zooms to a part of the view, given as shares of its width and height. */
  public void zoom(Interval across, Interval up) {
    zoomed = Optional.of(view.part(across, up));
    draw();
  }

  /** Shows the whole chart again. */
  public void resetZoom() {
    zoomed = Optional.empty();
    draw();
  }

  void zoomAround(double across, double up, double factor) {
    zoom(
        new Interval(across * (1 - factor), across + (1 - across) * factor),
        new Interval(up * (1 - factor), up + (1 - up) * factor));
  }

  /** What is shown now, for a file or the clipboard. */
  public ChartExport export() {
    return new ChartExport(visible(), view, values.orElseGet(() -> ChartTable.of(chart)));
  }

  PlotTheme theme() {
    return theme;
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    return new Point(
        width == SWT.DEFAULT ? PREFERRED.x : width, height == SWT.DEFAULT ? PREFERRED.y : height);
  }

  private void followTheme() {
    if (!PlotTheme.on(getBackground()).equals(theme)) {
      getDisplay().asyncExec(this::draw);
    }
  }

  private Chart visible() {
    return chart.with(
        chart.series().stream().filter(series -> !hidden.contains(series.name())).toList());
  }

  private void draw() {
    if (isDisposed()) {
      return;
    }
    theme = PlotTheme.on(getBackground());
    Point size = getSize();
    int needed = legend.arrange(chart, hidden, theme, size.x);
    int height = chart.isMessage() ? size.y : Math.min(needed, size.y / 2);
    legend.control().setBounds(0, 0, size.x, height);
    plot.control().setVisible(!chart.isMessage());
    plot.control().setBounds(0, height, size.x, size.y - height);
    Chart visible = visible();
    view = zoomed.orElseGet(() -> Viewport.of(visible));
    plot.draw(visible, view, theme);
  }
}
