package org.forebay.planes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;

/**
 * A few production planes for a plant with a head model (Brazil's FPHA), and their errors.
 *
 * <p>The candidates are the facets of {@link PowerHull}. The one through zero flow is always taken,
 * so there is no power without water. Then the facet that lowers the squared error most is added,
 * again and again. A hull lies above the true power P, so the planes' minimum F is scaled by sum(F
 * P) / sum(F F).
 *
 * <p>Every plane rises with turbined flow, and none rises with spill or falls with storage.
 */
public record PlaneFit(List<Plane> planes, PlaneErrors errors) {

  private static final int STORAGE_STEPS = 12;
  private static final int FLOW_STEPS = 24;
  private static final int SPILL_STEPS = 6;
  private static final int SCALING_ROUNDS = 4;

  /**
   * When to stop adding planes. Each is a row in each block of each stage.
   *
   * @param tolerancePercent a plane is left out unless it lowers the root mean square error by more
   *     than this share of the peak power
   */
  public record Detail(int mostPlanes, double tolerancePercent) {

    /** What serves a national study. */
    public static final Detail USUAL = new Detail(5, 0.05);

    /** Refuses what makes no sense. */
    public Detail {
      if (mostPlanes < 1) {
        throw new BadInputException("the most planes must be at least 1, not " + mostPlanes);
      }
      if (!(tolerancePercent >= 0 && tolerancePercent <= 100)) {
        throw new BadInputException(
            "the tolerance must be from 0 to 100 per cent, not " + tolerancePercent);
      }
    }
  }

  /** Takes a few milliseconds. */
  public static PlaneFit of(Powerhouse plant, RiverFlows river, Detail detail) {
    List<PowerSample> samples = new ArrayList<>(PowerSample.grid(plant, STORAGE_STEPS, FLOW_STEPS));
    samples.addAll(PowerSample.spilling(plant, river, STORAGE_STEPS, SPILL_STEPS));
    double peak = samples.stream().mapToDouble(PowerSample::power).max().orElse(0);
    List<Plane> facets = PowerHull.facets(plant, river);
    Choice chosen = Choice.of(List.of(facets.getFirst()), samples, plant.maxGeneration());
    while (chosen.planes().size() < detail.mostPlanes()) {
      Choice best = chosen;
      for (Plane facet : facets) {
        Choice wider =
            Choice.of(
                Stream.concat(chosen.planes().stream(), Stream.of(facet)).toList(),
                samples,
                plant.maxGeneration());
        best = wider.error() < best.error() ? wider : best;
      }
      if (!(chosen.error() - best.error()
          > peak * Math.max(1e-9, detail.tolerancePercent() / 100))) {
        break;
      }
      chosen = best;
    }
    double scale = chosen.scale();
    List<Plane> planes =
        chosen.planes().stream()
            .map(plane -> plane.times(scale))
            .sorted(Comparator.comparingDouble(plane -> -plane.perTurbined()))
            .toList();
    return new PlaneFit(planes, PlaneErrors.of(planes, plant, river));
  }

  /**
   * Some facets, with their best scale without spill, and the root mean square error that it
   * leaves.
   */
  private record Choice(List<Plane> planes, double scale, double error) {

    static Choice of(List<Plane> planes, List<PowerSample> samples, double limit) {
      double[] lowest = samples.stream().mapToDouble(sample -> sample.under(planes)).toArray();
      double scale = 1;
      // Where the limit on generation holds the scale has no say, and that region moves with the
      // scale.
      for (int round = 0; round < SCALING_ROUNDS; round++) {
        double products = 0;
        double squares = 0;
        for (int k = 0; k < lowest.length; k++) {
          if (samples.get(k).spill() == 0 && scale * lowest[k] <= limit) {
            products += lowest[k] * samples.get(k).power();
            squares += lowest[k] * lowest[k];
          }
        }
        scale = products > 0 ? products / squares : scale;
      }
      double squares = 0;
      for (int k = 0; k < lowest.length; k++) {
        double error = Math.min(limit, scale * lowest[k]) - samples.get(k).power();
        squares += error * error;
      }
      return new Choice(planes, scale, Math.sqrt(squares / lowest.length));
    }
  }
}
