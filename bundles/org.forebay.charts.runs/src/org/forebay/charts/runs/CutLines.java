package org.forebay.charts.runs;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.charts.Colour;
import org.forebay.charts.Interval;
import org.forebay.charts.Series;
import org.forebay.solver.Cut;
import org.forebay.solver.problem.Values;

/** A policy's cuts along a slice, and the points where they were made. */
final class CutLines {
  private static final int MOST = 60;

  private CutLines() {}

  /** Where there are too many cuts to tell apart, only those that shape the curve are drawn. */
  static List<Series> of(Layer layer, List<Cut> all, Slice slice, Values grid, boolean projected) {
    List<Cut> valid =
        all.stream().filter(cut -> cut.trial().regime() == slice.base().regime()).toList();
    if (valid.isEmpty()) {
      return List.of();
    }
    List<Cut> cuts = valid.size() <= MOST ? valid : binding(valid, slice, grid);
    double[] x = new double[3 * cuts.size()];
    double[] y = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      x[k] = k % 3 == 2 ? Double.NaN : grid.get(k % 3 * (grid.size() - 1));
      y[k] = cuts.get(k / 3).value(slice.at(x[k]));
    }
    Values trials = Values.from(cuts.size(), k -> cuts.get(k).trial().storage().get(slice.plant()));
    Values heights = Values.from(cuts.size(), k -> cuts.get(k).value(slice.at(trials.get(k))));
    String name =
        cuts.size() == valid.size()
            ? "Cuts"
            : "Binding cuts (" + cuts.size() + " of " + valid.size() + ")";
    return List.of(
        Series.of(
            layer.name(name),
            Series.Mark.THIN,
            Values.of(x),
            Values.of(y),
            layer.colour(Colour.SKY)),
        Series.points(
            layer.name(projected ? "Trial points, projected" : "Trial points"),
            trials,
            heights,
            layer.colour(Colour.VERMILION)));
  }

  private static List<Cut> binding(List<Cut> cuts, Slice slice, Values grid) {
    double[] atZero = cuts.stream().mapToDouble(cut -> cut.value(slice.at(0))).toArray();
    return new Interval(grid.get(0), grid.get(grid.size() - 1))
        .grid(MOST).stream()
            .mapToObj(
                storage ->
                    IntStream.range(0, cuts.size())
                        .boxed()
                        .max(
                            Comparator.comparingDouble(
                                k ->
                                    atZero[k]
                                        + cuts.get(k).storageSlopes().get(slice.plant()) * storage))
                        .orElseThrow())
            .distinct()
            .map(cuts::get)
            .toList();
  }
}
