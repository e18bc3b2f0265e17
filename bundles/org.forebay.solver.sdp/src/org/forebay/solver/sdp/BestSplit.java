package org.forebay.solver.sdp;

import org.forebay.lp.Curve;

/**
 * The least cost of sharing water between releasing it and keeping it, when both costs are convex.
 * Their slopes are equal at the optimum, so each straight piece of the kept water's cost has one
 * best release, and no search is needed.
 */
final class BestSplit {
  private final Curve release;
  private final Polyline kept;
  private final double[] bestRelease;
  private final double[] releaseCost;
  private final Intervals pieces;

  BestSplit(Curve release, Polyline kept) {
    this.release = release;
    this.kept = kept;
    int count = kept.slopes.length;
    bestRelease = new double[count];
    releaseCost = new double[count];
    double[] totals = new double[count + 1];
    double slope = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      // Rounding can make a slope dip below its predecessor.
      slope = Math.max(slope, kept.slopes[k]);
      bestRelease[k] = release.leastAt(slope);
      boolean same = k > 0 && bestRelease[k] == bestRelease[k - 1];
      releaseCost[k] = same ? releaseCost[k - 1] : release.value(bestRelease[k]);
      totals[k] = kept.xs[k] + bestRelease[k];
    }
    totals[count] = kept.xs[count] + bestRelease[count - 1];
    pieces = new Intervals(totals);
  }

  double cost(double water) {
    int k = pieces.find(water);
    double left = water - bestRelease[k];
    if (left <= kept.xs[k + 1]) {
      return releaseCost[k] + kept.costs[k] + kept.slopes[k] * (left - kept.xs[k]);
    }
    return release.value(water - kept.xs[k + 1]) + kept.costs[k + 1];
  }
}
