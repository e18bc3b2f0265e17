package org.forebay.ui.plot;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.forebay.charts.Colour;
import org.forebay.charts.Interval;
import org.forebay.charts.Reading;

/** What the mouse does over the plot area: shows the values under it, and zooms. */
final class Pointer {
  private static final int LEAST_DRAG = 8;
  private static final int PAD = 6;
  private static final int OFFSET = 14;
  private static final int WATCH_MS = 500;

  private final ChartControl owner;
  private final Plot plot;
  private final Runnable watch = this::checkStillInside;
  private Optional<Point> place = Optional.empty();
  private Optional<Point> dragStart = Optional.empty();

  private Pointer(ChartControl owner, Plot plot) {
    this.owner = owner;
    this.plot = plot;
  }

  static void attach(ChartControl owner, Plot plot) {
    Pointer pointer = new Pointer(owner, plot);
    Control area = plot.area();
    area.addListener(
        SWT.MouseMove, event -> pointer.move(Optional.of(new Point(event.x, event.y))));
    area.addListener(SWT.MouseExit, event -> pointer.move(Optional.empty()));
    area.addListener(SWT.MouseDown, pointer::press);
    area.addListener(SWT.MouseUp, pointer::release);
    area.addListener(SWT.MouseDoubleClick, event -> owner.resetZoom());
    area.addListener(SWT.MouseVerticalWheel, pointer::turnWheel);
    plot.paint(false, pointer::paint);
  }

  private void move(Optional<Point> to) {
    place = to;
    plot.area().redraw();
    plot.area().getDisplay().timerExec(to.isPresent() ? WATCH_MS : -1, watch);
  }

  /** GTK sends no exit from a control that was scrolled under the pointer. */
  private void checkStillInside() {
    Control area = plot.area();
    if (!area.isDisposed()) {
      boolean inside = dragStart.isPresent() || area.equals(area.getDisplay().getCursorControl());
      if (inside) {
        area.getDisplay().timerExec(WATCH_MS, watch);
      } else {
        move(Optional.empty());
      }
    }
  }

  private void press(Event event) {
    dragStart = Optional.of(new Point(event.x, event.y)).filter(start -> event.button == 1);
    place = Optional.empty();
  }

  /** A flat drag zooms only the horizontal axis, and an upright one only the vertical. */
  private void release(Event event) {
    dragStart
        .map(start -> between(start, new Point(event.x, event.y)))
        .filter(box -> Math.max(box.width, box.height) >= LEAST_DRAG)
        .ifPresent(
            box ->
                owner.zoom(
                    box.width < LEAST_DRAG
                        ? new Interval(0, 1)
                        : new Interval(across(box.x), across(box.x + box.width)),
                    box.height < LEAST_DRAG
                        ? new Interval(0, 1)
                        : new Interval(up(box.y + box.height), up(box.y))));
    dragStart = Optional.empty();
  }

  /** The plain wheel is left to scroll the form around the chart. */
  private void turnWheel(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
      owner.zoomAround(across(event.x), up(event.y), event.count > 0 ? 0.8 : 1.25);
      event.doit = false;
    }
  }

  private double across(int column) {
    return (double) column / plot.area().getSize().x;
  }

  private double up(int row) {
    return 1 - (double) row / plot.area().getSize().y;
  }

  private static Rectangle between(Point a, Point b) {
    return new Rectangle(
        Math.min(a.x, b.x), Math.min(a.y, b.y), Math.abs(a.x - b.x), Math.abs(a.y - b.y));
  }

  private void paint(GC gc) {
    place.ifPresent(
        at -> {
          gc.setLineWidth(1);
          gc.setLineStyle(SWT.LINE_SOLID);
          gc.setForeground(owner.theme().of(Colour.GREY));
          dragStart.ifPresentOrElse(
              start -> gc.drawRectangle(between(start, at)),
              () -> owner.read(across(at.x), up(at.y)).ifPresent(reading -> show(gc, reading, at)));
        });
  }

  private void show(GC gc, Reading reading, Point at) {
    PlotTheme theme = owner.theme();
    Point size = plot.area().getSize();
    int column = plot.column(reading.x());
    gc.drawLine(column, 0, column, size.y);
    gc.setFont(owner.getFont());
    int line = gc.getFontMetrics().getHeight();
    int width = gc.stringExtent(reading.heading()).x;
    for (Reading.Entry entry : reading.entries()) {
      width = Math.max(width, line + gc.stringExtent(entry.text()).x);
      if (!entry.series().mark().filled()) {
        gc.setBackground(theme.of(entry.series().colour()));
        gc.fillOval(column - 4, plot.row(entry.series(), entry.value()) - 4, 9, 9);
      }
    }
    Rectangle box =
        new Rectangle(
            at.x + OFFSET, 0, width + 2 * PAD, line * (reading.entries().size() + 1) + 2 * PAD);
    if (box.x + box.width >= size.x) {
      box.x = Math.max(0, at.x - OFFSET - box.width);
    }
    box.y = Math.max(0, Math.min(at.y + OFFSET, size.y - box.height - 1));
    gc.setBackground(theme.paper());
    gc.fillRectangle(box);
    gc.drawRectangle(box);
    gc.setForeground(theme.ink());
    int y = box.y + PAD;
    gc.drawString(reading.heading(), box.x + PAD, y, true);
    for (Reading.Entry entry : reading.entries()) {
      y += line;
      gc.setBackground(theme.of(entry.series().colour()));
      gc.fillRectangle(box.x + PAD, y + line / 4, line / 2, line / 2);
      gc.drawString(entry.text(), box.x + PAD + line, y, true);
    }
  }
}
