package org.forebay.physics;

import java.util.ArrayList;
import java.util.List;
import org.forebay.lp.Curve;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.ThermalPlant;

/**
 * The merit order of one area in one load block: the least cost of covering a net load with its
 * thermal plants and deficit tiers. Costs are before the stage's price factor and the block's
 * share.
 */
public final class SupplyCurve {
  /** Marks a part that is a deficit tier, not a thermal plant. */
  private static final int DEFICIT = -1;

  private final List<Curve> parts = new ArrayList<>();
  private final List<Integer> owners = new ArrayList<>();
  private final Curve pooled;
  private final Curve cost;

  /** The curve of an area, with {@code penalty} for each MW beyond what it can cover. */
  public SupplyCurve(Stage stage, LoadBlock block, int area, double penalty) {
    // A surplus is penalised, so no plant makes more than the whole system takes.
    double load = block.demandMw().stream().map(Math::abs).sum();
    for (int u = 0; u < stage.thermal().size(); u++) {
      ThermalPlant plant = stage.thermal().get(u);
      if (plant.area() == area) {
        double most = Math.max(plant.minMw(), Math.min(plant.maxMw(), load));
        parts.add(below(penalty, Curves.of(plant.cost(), plant.minMw(), most)));
        owners.add(u);
      }
    }
    double demand = Math.max(0, block.demandMw().get(area));
    for (DeficitTier tier : stage.deficit()) {
      if (tier.area() == area) {
        parts.add(
            below(penalty, Curve.linear(0, Math.min(load, tier.depth() * demand), tier.cost())));
        owners.add(DEFICIT);
      }
    }
    pooled = Curve.pool(parts);
    cost = pooled.softened(penalty);
  }

  /** The part of an offer that costs no more than leaving the load unserved. */
  private static Curve below(double penalty, Curve offer) {
    double most = offer.mostAt(penalty);
    if (most == offer.high()) {
      return offer;
    }
    return most > offer.low()
        ? offer.within(offer.low(), most)
        : Curve.through(new double[] {most}, new double[] {0}, offer::value);
  }

  /** The least price in size, other than zero, at which it offers anything; infinite if none. */
  double leastPrice() {
    double least = Double.POSITIVE_INFINITY;
    for (int v = 1; v < pooled.vertices(); v++) {
      double price = Math.max(Math.abs(pooled.slopeAt(v - 1)), Math.abs(pooled.slopeAt(v)));
      least = price > 0 && pooled.xAt(v) > pooled.xAt(v - 1) ? Math.min(least, price) : least;
    }
    return least;
  }

  /** The cost of any net load, in MW. */
  public Curve cost() {
    return cost;
  }

  /** The part of a net load that cannot be covered; negative for a surplus. */
  public double imbalance(double netLoadMw) {
    return netLoadMw - Math.clamp(netLoadMw, pooled.low(), pooled.high());
  }

  /** Writes the output of the area's thermal plants at their indices, and returns the deficit. */
  public double dispatch(double netLoadMw, double[] thermalMw) {
    double left = netLoadMw - imbalance(netLoadMw);
    double price = pooled.slopeBelow(left);
    double[] output = new double[parts.size()];
    for (int k = 0; k < output.length; k++) {
      output[k] = parts.get(k).leastAt(price);
      left -= output[k];
    }
    double deficit = 0;
    for (int k = 0; k < output.length; k++) {
      double more = left <= 0 ? 0 : Math.min(left, parts.get(k).mostAt(price) - output[k]);
      left -= more;
      if (owners.get(k) == DEFICIT) {
        deficit += output[k] + more;
      } else {
        thermalMw[owners.get(k)] = output[k] + more;
      }
    }
    return deficit;
  }
}
