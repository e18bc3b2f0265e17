package org.forebay.charts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Values;

/**
 * Where a band, an area or a row of bars lies once stacked.
 *
 * @param series the series
 * @param bottom its lower edge at each position
 * @param top its upper edge
 */
public record Surface(Series series, Values bottom, Values top) {
  private static final double BAR_SHARE = 0.8;

  /** A corner of an outline, in the units of the axes. */
  public record Corner(double x, double y) {}

  private record Pile(Series.Mark mark, boolean onRight, double x, boolean negative) {}

  /** Stacks the filled series in order: values above zero upward, the others downward. */
  public static List<Surface> of(List<Series> all) {
    Map<Pile, Double> heights = new HashMap<>();
    List<Surface> surfaces = new ArrayList<>();
    for (Series whole : all) {
      for (Series series : whole.mark().filled() ? whole.stretches() : List.<Series>of()) {
        surfaces.add(
            series.mark() == Series.Mark.BAND
                ? new Surface(series, series.low(), series.y())
                : stacked(series, heights));
      }
    }
    return surfaces;
  }

  private static Surface stacked(Series series, Map<Pile, Double> heights) {
    // An area lies wholly on one side, or its edges would cross wherever it touches zero.
    boolean below = series.y().stream().sum() < 0;
    double[] bottom = new double[series.x().size()];
    for (int k = 0; k < bottom.length; k++) {
      double value = series.y().get(k);
      Pile pile =
          new Pile(
              series.mark(),
              series.onRight(),
              series.x().get(k),
              series.mark() == Series.Mark.BARS ? value < 0 : below);
      bottom[k] = heights.getOrDefault(pile, 0.0);
      heights.put(pile, bottom[k] + value);
    }
    return new Surface(
        series, Values.of(bottom), Values.from(bottom.length, k -> bottom[k] + series.y().get(k)));
  }

  /** The polygons to fill: one for each bar, or one for the whole. */
  public List<List<Corner>> outlines() {
    Values x = series.x();
    if (series.mark() == Series.Mark.BARS || x.size() == 1) {
      double spacing =
          IntStream.range(1, x.size())
              .mapToDouble(k -> Math.abs(x.get(k) - x.get(k - 1)))
              .min()
              .orElse(1);
      return IntStream.range(0, x.size()).mapToObj(k -> bar(k, BAR_SHARE * spacing / 2)).toList();
    }
    List<Corner> outline = new ArrayList<>();
    for (int k = 0; k < x.size(); k++) {
      outline.add(new Corner(x.get(k), top.get(k)));
    }
    for (int k = x.size() - 1; k >= 0; k--) {
      outline.add(new Corner(x.get(k), bottom.get(k)));
    }
    return List.of(outline);
  }

  private List<Corner> bar(int k, double halfWidth) {
    double left = series.x().get(k) - halfWidth;
    double right = series.x().get(k) + halfWidth;
    return List.of(
        new Corner(left, top.get(k)),
        new Corner(right, top.get(k)),
        new Corner(right, bottom.get(k)),
        new Corner(left, bottom.get(k)));
  }
}
