package org.forebay.reports.page;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.charts.Axis;
import org.forebay.charts.Chart;
import org.forebay.charts.Interval;
import org.forebay.charts.Reading;
import org.forebay.charts.Series;
import org.forebay.charts.Surface;
import org.forebay.charts.Ticks;
import org.forebay.charts.Viewport;

/** Draws a chart as inline SVG. Colours are classes of the page's style sheet. */
final class Svg {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 310;
  private static final int TOP = 8;
  private static final int PLOT_HEIGHT = HEIGHT - TOP - 46;
  private static final int LETTER = 7;
  private static final int FEW_POINTS = 24;
  private static final int MOST_READINGS = 60;

  private final Markup out;
  private final Chart chart;
  private final Viewport view;
  private final Ticks leftTicks;
  private final Optional<Ticks> rightTicks;
  private final int left;
  private final int width;

  private Svg(Chart chart, Markup out) {
    this.out = out;
    this.chart = chart;
    view = Viewport.of(chart);
    leftTicks = Ticks.of(chart.y(), view.y(), chart.y().scale() == Axis.Scale.NAMES ? 16 : 8);
    rightTicks = chart.right().map(axis -> Ticks.of(axis, view.right(), 8));
    left = margin(leftTicks);
    width = WIDTH - left - rightTicks.map(Svg::margin).orElse(28);
  }

  static void draw(Chart chart, Markup out) {
    new Svg(chart, out).draw();
  }

  /** The style classes of a series. */
  static String style(Series series) {
    return (series.mark() + " " + series.colour()).toLowerCase(Locale.ROOT);
  }

  private static int margin(Ticks ticks) {
    return 30
        + LETTER
            * ticks.values().stream().mapToInt(tick -> ticks.label(tick).length()).max().orElse(1);
  }

  private void draw() {
    out.add(
        "<svg viewBox=\"0 0 {} {}\" role=\"img\" aria-label=\"{}\">", WIDTH, HEIGHT, chart.title());
    out.add("<g transform=\"translate({} {})\">\n", left, TOP);
    horizontalAxis();
    verticalAxis(leftTicks, false);
    rightTicks.ifPresent(ticks -> verticalAxis(ticks, true));
    out.add("<svg width=\"{}\" height=\"{}\">\n", width, PLOT_HEIGHT);
    Surface.of(chart.series()).forEach(this::fill);
    chart.series().stream()
        .filter(series -> !series.mark().filled())
        .sorted(Comparator.comparing(series -> series.mark() != Series.Mark.THIN))
        .forEach(series -> series.stretches().forEach(this::stroke));
    readings();
    out.add(
        "</svg><path class=\"axis\" d=\"M0 0V{}H{}{}\"/></g></svg>\n",
        PLOT_HEIGHT,
        width,
        rightTicks.isPresent() ? "V0" : "");
  }

  private void horizontalAxis() {
    Ticks ticks = Ticks.of(chart.x(), view.x(), chart.x().scale() == Axis.Scale.NAMES ? 13 : 6.5);
    for (double tick : ticks.values().toArray()) {
      out.add("<path class=\"grid\" d=\"M{} 0V{}\"/>", column(tick), PLOT_HEIGHT);
      label(column(tick), PLOT_HEIGHT + 17, "middle", ticks.label(tick));
    }
    label(width / 2.0, PLOT_HEIGHT + 38, "middle", chart.x().label());
  }

  private void verticalAxis(Ticks ticks, boolean onRight) {
    for (double tick : ticks.values().toArray()) {
      double row = row(ticks.range(), tick);
      if (!onRight) {
        out.add("<path class=\"grid\" d=\"M0 {}H{}\"/>", row, width);
      }
      label(onRight ? width + 6 : -6, row + 4, onRight ? "start" : "end", ticks.label(tick));
    }
    out.add(
        "<text transform=\"translate({} {}) rotate(-90)\" text-anchor=\"middle\">{}</text>\n",
        onRight ? WIDTH - left - 6 : 13 - left,
        PLOT_HEIGHT / 2,
        ticks.axis().label());
  }

  private void label(double x, double y, String anchor, String text) {
    out.add("<text x=\"{}\" y=\"{}\" text-anchor=\"{}\">{}</text>\n", x, y, anchor, text);
  }

  private void fill(Surface surface) {
    for (List<Surface.Corner> outline : surface.outlines()) {
      String points =
          outline.stream()
              .map(corner -> point(surface.series(), corner.x(), corner.y()))
              .collect(Collectors.joining(" "));
      out.add("<polygon class=\"{}\" points=\"{}\"/>\n", style(surface.series()), points);
    }
  }

  private void stroke(Series series) {
    int count = series.x().size();
    String points =
        IntStream.range(0, count)
            .mapToObj(k -> point(series, series.x().get(k), series.y().get(k)))
            .collect(Collectors.joining(" "));
    if (series.mark() != Series.Mark.POINTS) {
      out.add("<polyline class=\"{}\" points=\"{}\"/>\n", style(series), points);
    }
    if (series.mark() == Series.Mark.POINTS
        || count <= (series.mark() == Series.Mark.LINE ? FEW_POINTS : 1)) {
      for (int k = 0; k < count; k++) {
        out.add(
            "<circle class=\"{}\" cx=\"{}\" cy=\"{}\" r=\"{}\"/>",
            style(series),
            column(series.x().get(k)),
            row(view.of(series), series.y().get(k)),
            series.mark() == Series.Mark.POINTS ? 3.5 : 2.5);
      }
    }
  }

  /** Clear strips whose tooltips give the values, so that the page needs no script. */
  private void readings() {
    long positions =
        chart.series().stream().flatMapToDouble(series -> series.x().stream()).distinct().count();
    int strips = Math.clamp(positions, 1, MOST_READINGS);
    for (int k = 0; k < strips; k++) {
      double start = (double) k * width / strips;
      view.read(chart, (k + 0.5) / strips, 1)
          .ifPresent(
              reading ->
                  out.add(
                      "<rect x=\"{}\" width=\"{}\" height=\"{}\"><title>{}\n{}</title></rect>\n",
                      start,
                      (double) width / strips,
                      PLOT_HEIGHT,
                      reading.heading(),
                      reading.entries().stream()
                          .map(Reading.Entry::text)
                          .collect(Collectors.joining("\n"))));
    }
  }

  private String point(Series series, double x, double y) {
    return Markup.pixels(column(x)) + "," + Markup.pixels(row(view.of(series), y));
  }

  private double column(double x) {
    return view.x().share(x) * width;
  }

  private static double row(Interval range, double y) {
    return (1 - range.share(y)) * PLOT_HEIGHT;
  }
}
