package org.forebay.charts.runs;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.forebay.charts.Colour;
import org.forebay.charts.Interval;
import org.forebay.charts.Series;
import org.forebay.solver.Cut;
import org.forebay.solver.problem.Values;

/** A policy's cuts along a line through its states, and the points where they were made. */
public final class CutLines {
  private static final int MOST = 80;

  private CutLines() {}

  /**
   * The cuts of one of several runs, as all its reservoirs fill from 0 to 100%.
   *
   * @param index the run's place among the others, which picks its colour
   */
  public static List<Series> filling(PlottedRun run, int index, int step) {
    Slice slice = Slice.filling(run, step);
    boolean projected = slice.direction().stream().filter(gain -> gain > 0).count() > 1;
    return of(
        new Layer(run, index, false, false),
        run.folder().policy(run.catalog()).cuts(step),
        slice,
        new Interval(0, 100),
        projected);
  }

  /** Given cuts of a run with one reservoir, along its useful volume. */
  public static List<Series> of(PlottedRun run, int step, List<Cut> cuts) {
    return of(
        new Layer(run, 0, true, false), cuts, Slice.after(run, 0, step + 1), run.useful(0), false);
  }

  /** Where there are too many cuts to tell apart, only those that shape the curve are drawn. */
  static List<Series> of(
      Layer layer, List<Cut> all, Slice slice, Interval range, boolean projected) {
    List<Cut> valid =
        all.stream().filter(cut -> cut.trial().regime() == slice.base().regime()).toList();
    if (valid.isEmpty()) {
      return List.of();
    }
    List<Cut> cuts = valid.size() <= MOST ? valid : binding(valid, slice, range);
    Values x = Values.from(3 * cuts.size(), k -> k % 3 == 2 ? Double.NaN : range.at(k % 3));
    Values y = Values.from(x.size(), k -> cuts.get(k / 3).value(slice.at(x.get(k))));
    Values trials = Values.from(cuts.size(), k -> slice.position(cuts.get(k).trial()));
    Values heights = Values.from(cuts.size(), k -> cuts.get(k).value(slice.at(trials.get(k))));
    String name =
        cuts.size() == valid.size()
            ? "Cuts"
            : "Binding cuts (" + cuts.size() + " of " + valid.size() + ")";
    return List.of(
        Series.of(layer.name(name), Series.Mark.THIN, x, y, layer.colour(Colour.SKY)),
        Series.points(
            layer.name(projected ? "Trial points, projected" : "Trial points"),
            trials,
            heights,
            layer.colour(Colour.VERMILION)));
  }

  private static List<Cut> binding(List<Cut> cuts, Slice slice, Interval range) {
    return range.grid(MOST).stream()
        .mapToObj(slice::at)
        .map(state -> Collections.max(cuts, Comparator.comparingDouble(cut -> cut.value(state))))
        .distinct()
        .toList();
  }
}
