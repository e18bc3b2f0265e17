package org.forebay.ui.plot;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IAxisTick;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Colour;
import org.forebay.charts.Series;
import org.forebay.charts.Surface;
import org.forebay.charts.Ticks;
import org.forebay.charts.Viewport;

/**
 * The SWTChart widget, filled from a description. SWTChart puts ticks only at multiples of 1, 2 or
 * 5, which suits no calendar, so every value is handed over in units of our own tick step.
 */
final class Plot {
  private static final int FEW_POINTS = 24;
  private static final int MARGIN_LINES = 5;

  private final org.eclipse.swtchart.Chart widget;
  private final IAxis across;
  private final IAxis left;
  private final IAxis right;
  private final Map<IAxis, Double> steps = new HashMap<>();
  private PlotTheme theme = new PlotTheme(false);
  private Viewport view = Viewport.of(Chart.message(""));
  private List<Surface> surfaces = List.of();

  Plot(Composite parent) {
    widget = new org.eclipse.swtchart.Chart(parent, SWT.NONE);
    PlotTheme.keepUnstyled(widget);
    Stream.of(widget.getChildren()).forEach(PlotTheme::keepUnstyled);
    widget.getLegend().setVisible(false);
    widget.getTitle().setVisible(false);
    // Compression drops points of lines that are not sorted by x.
    widget.enableCompress(false);
    across = widget.getAxisSet().getXAxis(0);
    left = widget.getAxisSet().getYAxis(0);
    right = widget.getAxisSet().getYAxis(widget.getAxisSet().createYAxis());
    right.setPosition(IAxis.Position.Secondary);
    // SWTChart's tick marks reset the clipping, and on GTK then draw outside a scrolled chart.
    widget
        .getTypedListeners(SWT.Paint, PaintListener.class)
        .filter(painter -> painter.getClass().getSimpleName().equals("AxisTickMarks"))
        .toList()
        .forEach(widget::removePaintListener);
    paint(true, this::fillSurfaces);
    paint(true, this::drawAxes);
  }

  Composite control() {
    return widget;
  }

  Control area() {
    return widget.getPlotArea().getControl();
  }

  /** Adds a painter of the plot area, behind or over the lines. */
  void paint(boolean behind, Consumer<GC> painter) {
    widget
        .getPlotArea()
        .addCustomPaintListener(
            new ICustomPaintListener() {
              @Override
              @NonNullByDefault({})
              public void paintControl(PaintEvent event) {
                painter.accept(event.gc);
              }

              @Override
              public boolean drawBehindSeries() {
                return behind;
              }
            });
  }

  void draw(Chart chart, Viewport viewport, PlotTheme colours) {
    theme = colours;
    view = viewport;
    surfaces = Surface.of(chart.series());
    widget.suspendUpdate(true);
    widget.setBackground(theme.paper());
    widget.getPlotArea().setBackground(theme.paper());
    int line = widget.getFont().getFontData()[0].getHeight() * 2;
    Point size = widget.getSize();
    int width =
        Math.max(line, size.x - MARGIN_LINES * line * (chart.right().isPresent() ? 3 : 2) / 2);
    int height = Math.max(line, size.y - 3 * line);
    scale(across, Ticks.of(chart.x(), view.x(), width / (line * labelLines(chart.x()))), width);
    scale(left, Ticks.of(chart.y(), view.y(), height / (1.5 * line)), height);
    scale(
        right,
        Ticks.of(chart.right().orElse(chart.y()), view.right(), height / (1.5 * line)),
        height);
    right.getTick().setVisible(chart.right().isPresent());
    right.getTitle().setVisible(chart.right().isPresent());
    right.getGrid().setStyle(LineStyle.NONE);
    ISeriesSet set = widget.getSeriesSet();
    for (ISeries<?> old : set.getSeries()) {
      set.deleteSeries(old.getId());
    }
    chart.series().stream()
        .sorted(Comparator.comparing(series -> series.mark() != Series.Mark.THIN))
        .forEach(series -> series.stretches().forEach(this::add));
    widget.suspendUpdate(false);
    // The plot area's true size is known only now that the labels have been laid out.
    Point area = area().getSize();
    widget.suspendUpdate(true);
    keepUnitTicks(across, area.x);
    keepUnitTicks(left, area.y);
    keepUnitTicks(right, area.y);
    widget.suspendUpdate(false);
    widget.redraw();
  }

  /** The values that SWTChart holds for a series, in the units of its axis. */
  double[] plotted(String name) {
    return Stream.of(widget.getSeriesSet().getSeries())
        .filter(series -> name.equals(series.getDescription()))
        .flatMapToDouble(
            series ->
                DoubleStream.of(series.getYSeries())
                    .map(y -> y * step(series.getYAxisId() == right.getId() ? right : left)))
        .toArray();
  }

  /** The pixel column of a position in the plot area. */
  int column(double x) {
    return pixel(view.x().share(x) * area().getSize().x);
  }

  /** The pixel row of a series' value in the plot area. */
  int row(Series series, double y) {
    return pixel((1 - view.of(series).share(y)) * area().getSize().y);
  }

  private static int pixel(double exact) {
    return (int) Math.clamp(exact, -1e6, 1e6);
  }

  /** The room that a tick's label needs, in lines of text. */
  private static double labelLines(Axis axis) {
    return switch (axis.scale()) {
      case MONTHS -> 3.6;
      case DAYS -> 4.8;
      case NAMES -> 0.5 + 0.4 * axis.names().stream().mapToInt(String::length).max().orElse(1);
      case NUMBER, COUNT -> 3.2;
    };
  }

  private double step(IAxis axis) {
    return steps.getOrDefault(axis, 1.0);
  }

  private void scale(IAxis axis, Ticks ticks, int pixels) {
    steps.put(axis, ticks.step());
    axis.setRange(
        new Range(ticks.range().low() / ticks.step(), ticks.range().high() / ticks.step()));
    keepUnitTicks(axis, pixels);
    axis.getTick().setFormat(new TickFormat(ticks, axis.equals(left)));
    axis.getTick().setForeground(theme.ink());
    axis.getTick().setFont(widget.getFont());
    axis.getTitle()
        .setText(axis.equals(across) ? ticks.axis().label() : uprightTitle(ticks.axis(), pixels));
    axis.getTitle().setForeground(theme.ink());
    axis.getTitle().setFont(widget.getFont());
    axis.getGrid().setStyle(LineStyle.SOLID);
    axis.getGrid().setForeground(theme.grid());
  }

  /** A low chart has room for the unit alone; its title and legend name the quantity. */
  private String uprightTitle(Axis axis, int pixels) {
    GC gc = new GC(widget);
    int needed = gc.stringExtent(axis.label()).x;
    int overhang = 2 * gc.getFontMetrics().getHeight();
    gc.dispose();
    return needed > pixels + overhang && !axis.unit().isEmpty() ? axis.unit() : axis.label();
  }

  private void drawAxes(GC gc) {
    Point size = area().getSize();
    gc.setForeground(theme.of(Colour.GREY));
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(1);
    gc.drawPolyline(
        new int[] {
          0,
          0,
          0,
          size.y - 1,
          size.x - 1,
          size.y - 1,
          size.x - 1,
          right.getTick().isVisible() ? 0 : size.y - 1
        });
  }

  private static void keepUnitTicks(IAxis axis, int pixels) {
    Range range = axis.getRange();
    axis.getTick()
        .setTickMarkStepHint(
            (int) Math.max(IAxisTick.MIN_GRID_STEP_HINT, pixels / (range.upper - range.lower)));
  }

  private void add(Series series) {
    ISeriesSet set = widget.getSeriesSet();
    ILineSeries<?> line =
        (ILineSeries<?>)
            set.createSeries(ISeries.SeriesType.LINE, String.valueOf(set.getSeries().length));
    IAxis vertical = series.onRight() ? right : left;
    line.setDescription(series.name());
    line.setYAxisId(vertical.getId());
    line.setXSeries(series.x().stream().map(x -> x / step(across)).toArray());
    line.setYSeries(series.y().stream().map(y -> y / step(vertical)).toArray());
    line.setAntialias(SWT.ON);
    line.setLineColor(theme.of(series.colour()));
    line.setSymbolColor(theme.of(series.colour()));
    line.setLineWidth(series.mark() == Series.Mark.THIN ? 1 : 2);
    line.setLineStyle(
        switch (series.mark()) {
          case LINE, THIN -> LineStyle.SOLID;
          case DASHED -> LineStyle.DASH;
          case DOTTED -> LineStyle.DOT;
          case POINTS, BAND, AREA, BARS -> LineStyle.NONE;
        });
    boolean points = series.mark() == Series.Mark.POINTS;
    boolean few = series.x().size() <= (series.mark() == Series.Mark.LINE ? FEW_POINTS : 1);
    line.setSymbolType(
        points || few && !series.mark().filled()
            ? ILineSeries.PlotSymbolType.CIRCLE
            : ILineSeries.PlotSymbolType.NONE);
    line.setSymbolSize(points ? 4 : 3);
  }

  /** SWTChart has no bands, and stacks only along a category axis. */
  private void fillSurfaces(GC gc) {
    gc.setAntialias(SWT.ON);
    for (Surface surface : surfaces) {
      Series series = surface.series();
      gc.setBackground(theme.of(series.colour()));
      gc.setAlpha((int) (255 * series.mark().opacity()));
      for (List<Surface.Corner> outline : surface.outlines()) {
        gc.fillPolygon(
            outline.stream()
                .flatMapToInt(corner -> IntStream.of(column(corner.x()), row(series, corner.y())))
                .toArray());
      }
    }
    gc.setAlpha(255);
  }
}
