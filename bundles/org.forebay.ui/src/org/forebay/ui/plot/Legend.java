package org.forebay.ui.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.forebay.charts.Chart;
import org.forebay.charts.Series;

/** The title and the names of the series, wrapped to the width. A click hides or shows a series. */
final class Legend {
  private static final int GAP = 8;
  private static final int KEY_WIDTH = 22;
  private static final int HIDDEN_ALPHA = 80;

  private final Canvas canvas;
  private final Map<String, Rectangle> places = new LinkedHashMap<>();
  private final TextLayout title;
  private final Font titleFont;
  private Chart chart = Chart.message("");
  private Set<String> hidden = Set.of();
  private PlotTheme theme = new PlotTheme(false);

  Legend(Composite parent, Consumer<String> toggle) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    PlotTheme.keepUnstyled(canvas);
    FontData[] bold = parent.getFont().getFontData();
    Stream.of(bold).forEach(data -> data.setStyle(SWT.BOLD));
    titleFont = new Font(parent.getDisplay(), bold);
    title = new TextLayout(parent.getDisplay());
    title.setAlignment(SWT.CENTER);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseMove,
        event ->
            canvas.setCursor(
                at(event).isPresent()
                    ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                    : null));
    canvas.addListener(
        SWT.MouseDown, event -> at(event).filter(name -> event.button == 1).ifPresent(toggle));
    canvas.addListener(
        SWT.Dispose,
        event -> {
          title.dispose();
          titleFont.dispose();
        });
  }

  Control control() {
    return canvas;
  }

  /** Lays out a chart's legend, and returns the height that it needs. */
  int arrange(Chart shown, Set<String> hiddenNames, PlotTheme colours, int width) {
    chart = shown;
    hidden = hiddenNames;
    theme = colours;
    canvas.setBackground(theme.paper());
    title.setText(chart.title());
    title.setFont(chart.isMessage() ? canvas.getFont() : titleFont);
    title.setWidth(Math.max(1, width - 2 * GAP));
    places.clear();
    GC gc = new GC(canvas);
    int top = GAP + (chart.title().isEmpty() ? 0 : title.getBounds().height + GAP / 2);
    int lineHeight = gc.getFontMetrics().getHeight() + 2;
    List<Rectangle> row = new ArrayList<>();
    int used = 0;
    for (Series series : chart.series()) {
      int needed = KEY_WIDTH + 2 * GAP + gc.stringExtent(series.name()).x;
      if (used > 0 && used + needed > width) {
        centre(row, width - used);
        used = 0;
        top += lineHeight;
      }
      Rectangle place = new Rectangle(used, top, needed, lineHeight);
      row.add(place);
      places.put(series.name(), place);
      used += needed;
    }
    centre(row, width - used);
    gc.dispose();
    canvas.redraw();
    return top + lineHeight;
  }

  private static void centre(List<Rectangle> row, int spare) {
    row.forEach(place -> place.x += Math.max(0, spare + GAP) / 2);
    row.clear();
  }

  private Optional<String> at(Event event) {
    return places.entrySet().stream()
        .filter(place -> place.getValue().contains(event.x, event.y))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private void paint(GC gc) {
    gc.setFont(canvas.getFont());
    gc.setAntialias(SWT.ON);
    gc.setForeground(theme.ink());
    title.draw(
        gc,
        GAP,
        chart.isMessage() ? Math.max(0, canvas.getSize().y - title.getBounds().height) / 2 : GAP);
    for (Series series : chart.series()) {
      Rectangle place = places.getOrDefault(series.name(), new Rectangle(0, 0, 0, 0));
      int alpha = hidden.contains(series.name()) ? HIDDEN_ALPHA : 255;
      key(gc, series, place, alpha);
      gc.setAlpha(alpha);
      gc.setForeground(theme.ink());
      gc.drawString(series.name(), place.x + KEY_WIDTH + GAP / 2, place.y + 1, true);
    }
    gc.setAlpha(255);
  }

  private void key(GC gc, Series series, Rectangle place, int alpha) {
    int middle = place.y + place.height / 2;
    gc.setForeground(theme.of(series.colour()));
    gc.setBackground(theme.of(series.colour()));
    gc.setAlpha((int) (alpha * chart.opacity(series)));
    if (series.mark().filled()) {
      gc.fillRectangle(place.x, middle - 5, KEY_WIDTH, 10);
    } else if (series.mark() == Series.Mark.POINTS) {
      gc.fillOval(place.x + KEY_WIDTH / 2 - 4, middle - 4, 8, 8);
    } else {
      gc.setLineWidth(series.mark() == Series.Mark.THIN ? 1 : 2);
      gc.setLineStyle(
          series.mark() == Series.Mark.DASHED
              ? SWT.LINE_DASH
              : series.mark() == Series.Mark.DOTTED ? SWT.LINE_DOT : SWT.LINE_SOLID);
      gc.drawLine(place.x, middle, place.x + KEY_WIDTH, middle);
    }
  }
}
