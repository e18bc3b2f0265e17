package org.forebay.solver.sdp;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.forebay.solver.problem.Values;

/** A cost of one storage: straight lines through points, going on beyond the outermost. */
final class Polyline implements CostTable {
  final double[] xs;
  final double[] costs;
  final double[] slopes;
  private final Intervals intervals;

  /** Takes over the arrays: two or more strictly rising storages, and their costs. */
  Polyline(double[] xs, double[] costs) {
    this.xs = xs;
    this.costs = costs;
    slopes = slopes(xs, costs);
    intervals = new Intervals(xs);
  }

  static double[] slopes(double[] xs, double[] costs) {
    double[] slopes = new double[xs.length - 1];
    for (int k = 0; k < slopes.length; k++) {
      slopes[k] = (costs[k + 1] - costs[k]) / (xs[k + 1] - xs[k]);
    }
    return slopes;
  }

  double value(double x) {
    int k = intervals.find(x);
    return costs[k] + slopes[k] * (x - xs[k]);
  }

  @Override
  public double value(Values storage) {
    return value(storage.get(0));
  }

  @Override
  public double waterValue(Values storage, int axis) {
    return 0 - slopes[intervals.find(storage.get(0))];
  }

  Polyline raised(double amount) {
    return new Polyline(xs, Arrays.stream(costs).map(cost -> cost + amount).toArray());
  }

  @Override
  public void write(DataOutputStream out) throws IOException {
    PolicyFile.writeNumbers(out, xs);
    PolicyFile.writeNumbers(out, costs);
  }

  static Polyline read(DataInputStream in) throws IOException {
    return new Polyline(PolicyFile.readNumbers(in), PolicyFile.readNumbers(in));
  }
}
