package org.forebay.planes;

import org.forebay.solver.problem.Production;

/**
 * A plant's true power, and the range over which planes must stand for it. Planes are the same in
 * every stage, so each limit is the widest of any stage.
 *
 * @param lossQuadratic a further loss of this x turbined flow squared, in m
 * @param minStorage in hm3; no storage may be lower, the initial one included
 * @param maxTurbined in m3/s, finite
 * @param maxGeneration in MW, or infinite. The plant must keep this limit beside its planes
 */
public record Powerhouse(
    Production.HeadDependent head,
    double lossQuadratic,
    double minStorage,
    double maxStorage,
    double maxTurbined,
    double maxGeneration) {

  /** Refuses a range that cannot be gridded. */
  public Powerhouse {
    if (!(Double.isFinite(maxStorage - minStorage)
        && minStorage <= maxStorage
        && Double.isFinite(maxTurbined)
        && maxTurbined >= 0
        && maxGeneration >= 0)) {
      throw new IllegalArgumentException("Planes need finite ranges of storage and turbined flow");
    }
  }

  /** In MW. */
  public double power(double storage, double turbined, double spill) {
    return Math.min(maxGeneration, unlimited(storage, turbined, spill));
  }

  /** In MW, were the generators large enough. */
  double unlimited(double storage, double turbined, double spill) {
    double loss = head.specificProductivity() * lossQuadratic * turbined * turbined;
    return turbined * Math.max(0, head.productivity(storage, turbined + spill) - loss);
  }
}
