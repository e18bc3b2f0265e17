package org.forebay.planes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The true power, in MW, at one operating point. */
record PowerSample(double storage, double turbined, double spill, double power) {

  /** Even steps of storage and turbined flow, without spill. */
  static List<PowerSample> grid(Powerhouse plant, int storageSteps, int flowSteps) {
    List<PowerSample> samples = new ArrayList<>();
    for (double storage : storages(plant, storageSteps)) {
      for (int k = 0; k <= flowSteps; k++) {
        double flow = plant.maxTurbined() * k / flowSteps;
        samples.add(new PowerSample(storage, flow, 0, plant.power(storage, flow, 0)));
      }
    }
    return samples;
  }

  /** Even steps of storage and spill with the turbines full, which is when a plant spills. */
  static List<PowerSample> spilling(
      Powerhouse plant, RiverFlows river, int storageSteps, int spillSteps) {
    List<PowerSample> samples = new ArrayList<>();
    for (double storage : storages(plant, storageSteps)) {
      for (PowerSample sample :
          alongSpill(plant, river, storage, plant.maxTurbined(), spillSteps)) {
        samples.add(
            new PowerSample(
                storage,
                sample.turbined,
                sample.spill,
                Math.min(plant.maxGeneration(), sample.power)));
      }
    }
    return samples;
  }

  /**
   * Up to twice the mean flow, without the limit on generation. A tailrace polynomial may turn down
   * beyond the flows that it was fitted to, but a river does not, so power is kept from rising.
   */
  static List<PowerSample> alongSpill(
      Powerhouse plant, RiverFlows river, double storage, double turbined, int steps) {
    List<PowerSample> samples = new ArrayList<>();
    double power = plant.unlimited(storage, turbined, 0);
    for (int k = 1; k <= steps && river.mean() > 0; k++) {
      double spill = 2 * river.mean() * k / steps;
      power = Math.min(power, plant.unlimited(storage, turbined, spill));
      samples.add(new PowerSample(storage, turbined, spill, power));
    }
    return samples;
  }

  private static double[] storages(Powerhouse plant, int steps) {
    double useful = plant.maxStorage() - plant.minStorage();
    return IntStream.rangeClosed(0, useful > 0 ? steps : 0)
        .mapToDouble(k -> plant.minStorage() + useful * k / steps)
        .toArray();
  }

  double on(Plane plane) {
    return plane.at(storage, turbined, spill);
  }

  /** The lowest of the planes here. */
  double under(List<Plane> planes) {
    double lowest = Double.POSITIVE_INFINITY;
    for (Plane plane : planes) {
      lowest = Math.min(lowest, on(plane));
    }
    return lowest;
  }
}
