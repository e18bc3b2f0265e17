package org.forebay.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.stage.Decomposition;
import org.forebay.programs.StateSpace;

/** Chooses the vertices of an inner approximation. */
final class InnerPoints {
  private InnerPoints() {}

  /**
   * About {@code wanted} points: the corners of the storage box, or just the empty and the full one
   * where there are too many, and trial points, each the furthest from those chosen before it.
   */
  static List<double[]> choose(Decomposition model, CutPool pool, int wanted) {
    StateSpace space = model.space();
    int dimensions = space.storages();
    double[] low = new double[dimensions];
    double[] range = new double[dimensions];
    Arrays.setAll(low, d -> model.state(d).floor());
    Arrays.setAll(range, d -> model.state(d).ceiling() - low[d]);
    List<double[]> chosen = new ArrayList<>();
    boolean allCorners = Math.pow(2, dimensions) <= wanted / 4.0;
    for (int corner = 0; corner < (allCorners ? 1 << dimensions : 2); corner++) {
      int bits = corner;
      chosen.add(
          IntStream.range(0, dimensions)
              .mapToDouble(d -> low[d] + range[d] * (allCorners ? bits >> d & 1 : bits))
              .toArray());
    }
    List<double[]> candidates = new ArrayList<>();
    for (int k = 0; k < pool.size(); k++) {
      candidates.add(pool.coordinates().trial(pool.get(k)));
    }
    // A few points all over the box keep the bound tight where training seldom went.
    SplittableRandom random = new SplittableRandom(0);
    for (int k = 0; allCorners && k < wanted / (dimensions <= 2 ? 1 : 8); k++) {
      candidates.add(
          IntStream.range(0, dimensions)
              .mapToDouble(d -> low[d] + range[d] * random.nextDouble())
              .toArray());
    }
    double[] weight = new double[dimensions];
    Arrays.setAll(weight, d -> model.state(d).worth());
    spread(chosen, candidates, weight, wanted);
    chosen.sort((a, b) -> Double.compare(distance(a, low, weight), distance(b, low, weight)));
    return chosen;
  }

  private static void spread(
      List<double[]> chosen, List<double[]> candidates, double[] weight, int wanted) {
    double[] nearest = new double[candidates.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int done = 0; chosen.size() < wanted && nearest.length > 0; ) {
      for (; done < chosen.size(); done++) {
        for (int k = 0; k < nearest.length; k++) {
          nearest[k] = Math.min(nearest[k], distance(candidates.get(k), chosen.get(done), weight));
        }
      }
      int furthest = 0;
      for (int k = 1; k < nearest.length; k++) {
        furthest = nearest[k] > nearest[furthest] ? k : furthest;
      }
      if (nearest[furthest] == 0) {
        return;
      }
      chosen.add(candidates.get(furthest));
    }
  }

  private static double distance(double[] a, double[] b, double[] weight) {
    double sum = 0;
    for (int d = 0; d < weight.length; d++) {
      sum += weight[d] * Math.abs(a[d] - b[d]);
    }
    return sum;
  }
}
