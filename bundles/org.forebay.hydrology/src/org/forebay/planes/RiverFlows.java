package org.forebay.planes;

/**
 * The flows that decide how much a plant's planes charge for spill, in m3/s.
 *
 * @param mean the mean flow at the plant, with all that comes from upstream; spill is fitted up to
 *     twice this
 * @param flood the largest spill to allow for: it takes no plane below zero
 * @param leastTurbineLimit the lowest maximum turbined flow of any stage in which the plant exists,
 *     since the flood may come then
 */
public record RiverFlows(double mean, double flood, double leastTurbineLimit) {

  private static final double FLOOD_OVER_MEAN = 8;

  /** Refuses flows that are negative or not finite. */
  public RiverFlows {
    if (!(mean >= 0 && flood >= 0 && Double.isFinite(mean + flood) && leastTurbineLimit >= 0)) {
      throw new IllegalArgumentException("Flows must be finite and not negative");
    }
  }

  /** Where the floods are not known, they are taken to reach eight times the mean. */
  public static RiverFlows ofMean(double mean, double leastTurbineLimit) {
    return new RiverFlows(mean, FLOOD_OVER_MEAN * mean, leastTurbineLimit);
  }
}
