package org.forebay.charts.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Colour;
import org.forebay.charts.Interval;
import org.forebay.charts.Series;
import org.forebay.charts.Series.Mark;
import org.forebay.charts.Surface;
import org.forebay.charts.Ticks;
import org.forebay.charts.Viewport;
import org.forebay.charts.print.Paper.Pen;
import org.forebay.charts.print.Paper.Spot;
import org.forebay.charts.print.Paper.Words;

/** Lays a chart out on paper: its title, its legend, its axes and its series. */
final class ChartPainter {
  private static final double MARGIN = 14;
  private static final double TITLE = 13;
  private static final double TEXT = 10;
  private static final double LINE = 14;
  private static final double KEY = 20;
  private static final int FEW_POINTS = 24;
  private static final int DOT_CORNERS = 16;
  private static final int INK = Colour.INK.rgb(false);
  private static final Pen GRID = new Pen(0xE4E7EB, 0.6, 0, 0);
  private static final Pen FRAME = new Pen(Colour.GREY.rgb(false), 0.8, 0, 0);

  private final Chart chart;
  private final Viewport view;
  private final Paper paper;
  private double top = MARGIN;
  private double left;
  private double width;
  private double height;

  private ChartPainter(Chart chart, Viewport view, Paper paper) {
    this.chart = chart;
    this.view = view;
    this.paper = paper;
  }

  static void paint(Chart chart, Viewport view, Paper paper) {
    ChartPainter painter = new ChartPainter(chart, view, paper);
    painter.title();
    painter.legend();
    painter.axes();
    paper.within(
        new Spot(painter.left, painter.top), painter.width, painter.height, painter::series);
  }

  private void title() {
    List<String> lines = new ArrayList<>(List.of(""));
    for (String word : chart.title().split(" ")) {
      String longer = (lines.getLast() + " " + word).strip();
      if (paper.width(new Words(longer, TITLE, true)) > Paper.WIDTH - 2 * MARGIN) {
        lines.add(word);
      } else {
        lines.set(lines.size() - 1, longer);
      }
    }
    for (String line : lines) {
      paper.write(new Words(line, TITLE, true), new Spot(MARGIN, top + TITLE - 2), false, INK);
      top += TITLE + 4;
    }
  }

  /** It takes half the page at most. */
  private void legend() {
    double x = MARGIN;
    for (int k = 0; k < chart.series().size(); k++) {
      Series series = chart.series().get(k);
      double needed = KEY + 4 + paper.width(words(series.name()));
      if (x > MARGIN && x + needed > Paper.WIDTH - MARGIN) {
        x = MARGIN;
        top += LINE;
      }
      if (top > Paper.HEIGHT / 2) {
        label("and " + (chart.series().size() - k) + " more", x, top + TEXT + 1, 0);
        break;
      }
      key(series, x, top + LINE / 2 + 0.5);
      label(series.name(), x + KEY + 4, top + TEXT + 1, 0);
      x += needed + 14;
    }
    top += LINE + 8;
  }

  private void key(Series series, double x, double y) {
    if (series.mark().filled()) {
      paper.fill(
          List.of(
              new Spot(x, y - 4),
              new Spot(x + KEY, y - 4),
              new Spot(x + KEY, y + 4),
              new Spot(x, y + 4)),
          rgb(series),
          chart.opacity(series));
    } else if (series.mark() == Mark.POINTS) {
      dot(series, new Spot(x + KEY / 2, y));
    } else {
      paper.stroke(List.of(new Spot(x, y), new Spot(x + KEY, y)), pen(series));
    }
  }

  private void axes() {
    height = Paper.HEIGHT - top - MARGIN - 2 * LINE;
    Ticks own = Ticks.of(chart.y(), view.y(), height / 30);
    Ticks other = Ticks.of(chart.right().orElse(chart.y()), view.right(), height / 30);
    boolean twoSided = chart.right().isPresent();
    left = MARGIN + LINE + widest(own) + 6;
    width = Paper.WIDTH - left - MARGIN - (twoSided ? LINE + widest(other) + 6 : MARGIN);
    vertical(own, false);
    if (twoSided) {
      vertical(other, true);
    }
    double room = widest(Ticks.of(chart.x(), view.x(), 16)) + 16;
    boolean named = chart.x().scale() == Axis.Scale.NAMES;
    Ticks across = Ticks.of(chart.x(), view.x(), width / (named ? room : Math.max(room, 56)));
    for (double tick : across.values().toArray()) {
      paper.stroke(
          List.of(new Spot(column(tick), top), new Spot(column(tick), top + height)), GRID);
      label(across.label(tick), column(tick), top + height + LINE, 0.5);
    }
    label(chart.x().label(), left + width / 2, top + height + 2 * LINE + 2, 0.5);
    paper.stroke(
        List.of(
            new Spot(left, top),
            new Spot(left, top + height),
            new Spot(left + width, top + height),
            new Spot(left + width, twoSided ? top : top + height)),
        FRAME);
  }

  private double widest(Ticks ticks) {
    return ticks.values().stream()
        .map(tick -> paper.width(words(ticks.label(tick))))
        .max()
        .orElse(0);
  }

  private void vertical(Ticks ticks, boolean onRight) {
    for (double tick : ticks.values().toArray()) {
      double row = row(ticks.range(), tick);
      if (!onRight) {
        paper.stroke(List.of(new Spot(left, row), new Spot(left + width, row)), GRID);
      }
      label(ticks.label(tick), onRight ? left + width + 5 : left - 5, row + 3.5, onRight ? 0 : 1);
    }
    Words title = words(ticks.axis().label());
    paper.write(
        title,
        new Spot(
            onRight ? Paper.WIDTH - MARGIN : MARGIN + TEXT - 2,
            top + (height + paper.width(title)) / 2),
        true,
        INK);
  }

  private void series() {
    for (Surface surface : Surface.of(chart.series())) {
      Series series = surface.series();
      for (List<Surface.Corner> outline : surface.outlines()) {
        paper.fill(
            outline.stream().map(corner -> spot(series, corner.x(), corner.y())).toList(),
            rgb(series),
            series.mark().opacity());
      }
    }
    chart.series().stream()
        .filter(series -> !series.mark().filled())
        .sorted(Comparator.comparing(series -> series.mark() != Mark.THIN))
        .flatMap(series -> series.stretches().stream())
        .forEach(this::line);
  }

  private void line(Series series) {
    List<Spot> spots =
        IntStream.range(0, series.x().size())
            .mapToObj(k -> spot(series, series.x().get(k), series.y().get(k)))
            .toList();
    if (series.mark() != Mark.POINTS) {
      paper.stroke(spots, pen(series));
    }
    if (series.mark() == Mark.POINTS
        || spots.size() <= (series.mark() == Mark.LINE ? FEW_POINTS : 1)) {
      spots.forEach(spot -> dot(series, spot));
    }
  }

  private void dot(Series series, Spot centre) {
    double radius = series.mark() == Mark.POINTS ? 3 : 2.2;
    paper.fill(
        IntStream.range(0, DOT_CORNERS)
            .mapToDouble(k -> 2 * Math.PI * k / DOT_CORNERS)
            .mapToObj(
                a -> new Spot(centre.x() + radius * Math.cos(a), centre.y() + radius * Math.sin(a)))
            .toList(),
        rgb(series),
        1);
  }

  /** The anchor is the share of the text that lies before x. */
  private void label(String text, double x, double y, double anchor) {
    double length = paper.width(words(text));
    double start = Math.max(2, Math.min(x - anchor * length, Paper.WIDTH - 2 - length));
    paper.write(words(text), new Spot(start, y), false, INK);
  }

  private static Words words(String text) {
    return new Words(text, TEXT, false);
  }

  private static int rgb(Series series) {
    return series.colour().rgb(false);
  }

  private static Pen pen(Series series) {
    double dash = series.mark() == Mark.DASHED ? 6 : series.mark() == Mark.DOTTED ? 1.6 : 0;
    return new Pen(rgb(series), series.mark() == Mark.THIN ? 0.5 : 1.6, dash, 2.5);
  }

  private Spot spot(Series series, double x, double y) {
    return new Spot(column(x), row(view.of(series), y));
  }

  private double column(double x) {
    return left + view.x().share(x) * width;
  }

  private double row(Interval range, double y) {
    return top + (1 - range.share(y)) * height;
  }
}
