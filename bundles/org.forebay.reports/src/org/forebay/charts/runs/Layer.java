package org.forebay.charts.runs;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.charts.Colour;

/**
 * One of the runs in a chart. Alone, a run has a colour for each quantity; among others, it has one
 * colour, and its name goes before each series.
 */
record Layer(PlottedRun run, int index, boolean alone) {

  static List<Layer> of(List<PlottedRun> runs) {
    return IntStream.range(0, runs.size())
        .mapToObj(k -> new Layer(runs.get(k), k, runs.size() == 1))
        .toList();
  }

  String name(String quantity) {
    return alone ? quantity : run.label() + ": " + quantity;
  }

  Colour colour(Colour whenAlone) {
    return alone ? whenAlone : Colour.of(index);
  }
}
