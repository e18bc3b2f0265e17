package org.forebay.planes;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * How far planes are from the true power, either way, in MW, on a grid finer than they were fitted
 * on.
 *
 * @param peakMw the most true power
 * @param meanMw over all storages and turbined flows, without spill
 * @param meanSpillingMw with the turbines full, over all storages and spills up to twice the mean
 *     flow
 */
public record PlaneErrors(
    double peakMw,
    double meanMw,
    double largestMw,
    double meanSpillingMw,
    double largestSpillingMw) {

  private static final int STEPS = 60;

  /** The errors of any planes against a plant. */
  public static PlaneErrors of(List<Plane> planes, Powerhouse plant, RiverFlows river) {
    List<PowerSample> grid = PowerSample.grid(plant, STEPS, 2 * STEPS);
    DoubleSummaryStatistics dry = errors(planes, plant, grid);
    DoubleSummaryStatistics wet =
        errors(planes, plant, PowerSample.spilling(plant, river, STEPS, STEPS));
    return new PlaneErrors(
        grid.stream().mapToDouble(PowerSample::power).max().orElse(0),
        dry.getAverage(),
        dry.getMax(),
        wet.getAverage(),
        Math.max(0, wet.getMax()));
  }

  private static DoubleSummaryStatistics errors(
      List<Plane> planes, Powerhouse plant, List<PowerSample> samples) {
    return samples.stream()
        .mapToDouble(
            sample ->
                Math.abs(
                    Math.clamp(sample.under(planes), 0, plant.maxGeneration()) - sample.power()))
        .summaryStatistics();
  }

  PlaneErrors withLargestOf(PlaneErrors other) {
    return new PlaneErrors(
        peakMw,
        meanMw,
        Math.max(largestMw, other.largestMw),
        meanSpillingMw,
        Math.max(largestSpillingMw, other.largestSpillingMw));
  }

  /** An error in per cent of the peak power. */
  public double percent(double megawatts) {
    return peakMw > 0 ? 100 * megawatts / peakMw : 0;
  }
}
