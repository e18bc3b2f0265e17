package org.forebay.verification;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;

/**
 * The size and features of a generated system.
 *
 * @param plants hydro plants
 * @param areas areas, joined in a ring
 * @param stages months
 * @param outcomes inflow outcomes in each stage
 * @param features what it has beyond linear costs and independent inflows
 */
public record Shape(int plants, int areas, int stages, int outcomes, Set<Feature> features) {

  /** Copies the features, in their declared order. */
  public Shape {
    Set<Feature> ordered = EnumSet.noneOf(Feature.class);
    ordered.addAll(features);
    features = Collections.unmodifiableSet(ordered);
  }

  /** A shape with the given features and no others. */
  public static Shape of(int plants, int areas, int stages, int outcomes, Feature... features) {
    return new Shape(plants, areas, stages, outcomes, Set.of()).with(features);
  }

  /**
   * A seeded shape that {@link WholeTree} solves quickly; it has each feature one time in three.
   */
  public static Shape small(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    for (Feature feature : EnumSet.range(Feature.DECISION_HAZARD, Feature.BADLY_SCALED)) {
      if (random.nextInt(3) == 0) {
        features.add(feature);
      }
    }
    int outcomes = random.nextInt(1, 4);
    int stages = random.nextInt(2, outcomes == 1 ? 7 : 7 - outcomes);
    return new Shape(random.nextInt(1, 5), random.nextInt(1, 4), stages, outcomes, features);
  }

  /** Whether the system has a feature. */
  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  /** This shape with more features. */
  public Shape with(Feature... added) {
    Set<Feature> changed = new TreeSet<>(features);
    Collections.addAll(changed, added);
    return new Shape(plants, areas, stages, outcomes, changed);
  }

  /** This shape with fewer features. */
  public Shape without(Feature... removed) {
    Set<Feature> changed = new TreeSet<>(features);
    for (Feature feature : removed) {
      changed.remove(feature);
    }
    return new Shape(plants, areas, stages, outcomes, changed);
  }

  /** These features at another size. */
  public Shape sized(int newPlants, int newAreas, int newStages, int newOutcomes) {
    return new Shape(newPlants, newAreas, newStages, newOutcomes, features);
  }
}
