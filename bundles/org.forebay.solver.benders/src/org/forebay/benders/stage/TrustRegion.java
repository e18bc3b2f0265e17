package org.forebay.benders.stage;

import java.util.Arrays;
import org.forebay.lp.Curve;

/**
 * Keeps a program's storages near those of an earlier solution, where production made linear about
 * that solution is nearly true. Without it, successive programs jump between opposite extremes.
 *
 * @param storages the earlier end storages, by branch and coordinate; empty for no restriction
 * @param reach how far each may move, as a share of its range
 */
record TrustRegion(double[][] storages, double reach) {
  static final TrustRegion EVERYWHERE = new TrustRegion(new double[0][], 1);

  /** The region about the last solution of a stage. */
  static TrustRegion around(LoadedStage stage, double reach) {
    double[][] storages = new double[stage.program().branches().size()][];
    Arrays.setAll(storages, stage::end);
    return new TrustRegion(storages, reach);
  }

  /** The part of a storage's cost that lies in the region. */
  Curve restrict(Curve cost, int branch, int coordinate) {
    if (storages.length == 0) {
      return cost;
    }
    double centre = Math.clamp(storages[branch][coordinate], cost.low(), cost.high());
    double radius = reach * (cost.high() - cost.low());
    return cost.within(centre - radius, centre + radius);
  }
}
