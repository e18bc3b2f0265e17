package org.forebay.benders.stage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.forebay.benders.cuts.Coordinates;
import org.forebay.lp.Vectors;
import org.forebay.solver.problem.Values;

/**
 * How the lags pass through one step: each adds to its random entry, and lives on one place older.
 */
final class LagStep {
  final Coordinates before;
  final Coordinates after;

  /** By lag before the step. */
  private final int[] entry;

  private final double[] weight;

  /** By newest lag after the step, its entry; by older lag, its place in the point before. */
  private final int[] newest;

  private final int[] source;

  LagStep(Coordinates before, Coordinates after, Values weights, int entries) {
    this.before = before;
    this.after = after;
    int order = weights.size() / Math.max(1, entries);
    int[] place = new int[weights.size()];
    entry = new int[before.newest + before.older];
    weight = new double[entry.length];
    for (int k = 0; k < entry.length; k++) {
      place[before.lag(k)] = before.firstLag() + k;
      entry[k] = before.lag(k) / order;
      weight[k] = weights.get(before.lag(k));
    }
    newest = IntStream.range(0, after.newest).map(k -> after.lag(k) / order).toArray();
    source =
        IntStream.range(0, after.older).map(k -> place[after.lag(after.newest + k) - 1]).toArray();
  }

  /** Writes the part of each random entry that a point's lags explain. */
  void explain(double[] start, double[] into) {
    Arrays.fill(into, 0);
    for (int k = 0, at = before.firstLag(); k < entry.length; k++) {
      into[entry[k]] += weight[k] * start[at + k];
    }
  }

  /** The older lags after the step, padded with zeros. */
  double[] older(double[] start) {
    double[] lags = new double[Vectors.padded(source.length)];
    for (int k = 0; k < source.length; k++) {
      lags[k] = start[source[k]];
    }
    return lags;
  }

  /** The random entry that becomes one of the newest lags. */
  int entryOf(int newestLag) {
    return newest[newestLag];
  }

  /**
   * Adds to slopes by the start what follows from those by the entries and by the older lags after.
   */
  void addSlopes(double[] byRandom, double[] byOlder, double[] byStart) {
    for (int k = 0, at = before.firstLag(); k < entry.length; k++) {
      byStart[at + k] += weight[k] * byRandom[entry[k]];
    }
    for (int k = 0; k < source.length; k++) {
      byStart[source[k]] += byOlder[k];
    }
  }
}
