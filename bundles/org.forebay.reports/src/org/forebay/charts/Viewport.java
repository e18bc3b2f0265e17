package org.forebay.charts;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The part of a chart that is in view.
 *
 * @param x along the horizontal axis
 * @param y along the left-hand axis
 * @param right along the right-hand axis
 */
public record Viewport(Interval x, Interval y, Interval right) {
  private static final double MARGIN = 0.04;
  private static final double WIDEST = 1e9;

  /** The view that shows all of a chart, with a margin. */
  public static Viewport of(Chart chart) {
    DoubleStream.Builder across = DoubleStream.builder();
    DoubleStream.Builder left = DoubleStream.builder();
    DoubleStream.Builder right = DoubleStream.builder();
    for (Series series : chart.series()) {
      series.x().stream().forEach(across);
      if (!series.mark().filled()) {
        IntStream.range(0, series.y().size())
            .filter(series::has)
            .mapToDouble(series.y()::get)
            .forEach(series.onRight() ? right : left);
      }
    }
    for (Surface surface : Surface.of(chart.series())) {
      for (List<Surface.Corner> outline : surface.outlines()) {
        for (Surface.Corner corner : outline) {
          across.add(corner.x());
          (surface.series().onRight() ? right : left).add(corner.y());
        }
      }
    }
    return new Viewport(
        fit(chart.x(), across, MARGIN / 3),
        fit(chart.y(), left, MARGIN),
        fit(chart.right().orElse(chart.y()), right, MARGIN));
  }

  private static Interval fit(Axis axis, DoubleStream.Builder data, double margin) {
    Interval range =
        axis.window()
            .orElse(
                Interval.covering(DoubleStream.concat(data.build(), axis.alwaysShown().stream())));
    if (range.hasWidth()) {
      return range.part(-margin, 1 + margin);
    }
    boolean relative = axis.scale() == Axis.Scale.NUMBER;
    double room = relative ? Math.max(1, range.magnitude() / 10) : 1;
    return new Interval(
        relative && range.magnitude() < 1e-9 ? -margin : range.low() - room, range.high() + room);
  }

  /** The range on which a series is read. */
  public Interval of(Series series) {
    return series.onRight() ? right : y;
  }

  /**
   * A part of this view, given as shares of its width and height; itself if that is too fine or too
   * wide.
   */
  public Viewport part(Interval across, Interval up) {
    Viewport part =
        new Viewport(
            x.part(across.low(), across.high()),
            y.part(up.low(), up.high()),
            right.part(up.low(), up.high()));
    return part.x.width() < WIDEST
            && part.x.hasWidth()
            && part.y.hasWidth()
            && part.right.hasWidth()
        ? part
        : this;
  }

  /** The values nearest to a place given as shares of the view, as lines of text. */
  public Optional<Reading> read(Chart chart, double across, double up) {
    return Reading.near(chart, this, across, up);
  }
}
