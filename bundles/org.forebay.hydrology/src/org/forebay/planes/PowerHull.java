package org.forebay.planes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The upper facets of the convex hull of a plant's power over storage and turbined flow. The grid
 * is so small that every three points can be tried: their plane is a facet if no point lies above
 * it. Points in one plane, which are the rule here, need no special care that way.
 */
final class PowerHull {

  private static final int STORAGE_STEPS = 6;
  private static final int FLOW_STEPS = 12;
  private static final int SPILL_STEPS = 8;

  /** The share of the peak power below which a difference is rounding. */
  private static final double ROUNDING = 1e-9;

  private final Powerhouse plant;
  private final RiverFlows river;
  private final PowerSample[] points;
  private final double rounding;
  private final Set<BitSet> found = new HashSet<>();
  private final List<Plane> facets = new ArrayList<>();

  /** The point that lay above the last plane tried; it most likely lies above the next. */
  private int above;

  private PowerHull(Powerhouse plant, RiverFlows river) {
    this.plant = plant;
    this.river = river;
    points = PowerSample.grid(plant, STORAGE_STEPS, FLOW_STEPS).toArray(PowerSample[]::new);
    rounding = ROUNDING * Stream.of(points).mapToDouble(PowerSample::power).max().orElse(0);
  }

  /**
   * The facets that rise with turbined flow and do not fall with storage, each with its slope in
   * spill. The first is the one through zero flow. It has no other slope, or it would be below zero
   * whenever an idle plant spilled.
   */
  static List<Plane> facets(Powerhouse plant, RiverFlows river) {
    return new PowerHull(plant, river).facets();
  }

  private List<Plane> facets() {
    double best =
        Stream.of(points)
            .filter(point -> point.turbined() > 0)
            .mapToDouble(point -> point.power() / point.turbined())
            .max()
            .orElse(0);
    facets.add(new Plane(0, 0, best, 0));
    found.add(touching(facets.getFirst()));
    for (int i = 0; i < points.length && best > 0; i++) {
      for (int j = i + 1; j < points.length; j++) {
        PowerSample a = points[i];
        PowerSample b = points[j];
        if (plant.minStorage() == plant.maxStorage()) {
          offer(a, 0, (b.power() - a.power()) / (b.turbined() - a.turbined()));
        } else {
          for (int k = j + 1; k < points.length; k++) {
            offer(a, b, points[k]);
          }
        }
      }
    }
    return facets;
  }

  private void offer(PowerSample a, PowerSample b, PowerSample c) {
    double v1 = b.storage() - a.storage();
    double v2 = c.storage() - a.storage();
    double q1 = b.turbined() - a.turbined();
    double q2 = c.turbined() - a.turbined();
    double p1 = b.power() - a.power();
    double p2 = c.power() - a.power();
    double area = v1 * q2 - v2 * q1;
    double useful = plant.maxStorage() - plant.minStorage();
    double cell = useful / STORAGE_STEPS * plant.maxTurbined() / FLOW_STEPS;
    if (Math.abs(area) > cell / 2) {
      double perStorage = (p1 * q2 - p2 * q1) / area;
      offer(
          a, Math.abs(perStorage) * useful < rounding ? 0 : perStorage, (v1 * p2 - v2 * p1) / area);
    }
  }

  private void offer(PowerSample through, double perStorage, double perTurbined) {
    if (perStorage < 0 || perTurbined * plant.maxTurbined() <= rounding) {
      return;
    }
    double intercept =
        through.power() - perStorage * through.storage() - perTurbined * through.turbined();
    Plane plane = new Plane(intercept, perStorage, perTurbined, 0);
    for (int tried = 0; tried < points.length; tried++) {
      if (points[above].power() > points[above].on(plane) + 4 * rounding) {
        return;
      }
      above = (above + 1) % points.length;
    }
    BitSet corners = touching(plane);
    if (found.add(corners)) {
      Plane lifted =
          new Plane(
              Math.max(intercept, rounding - perStorage * plant.minStorage()),
              perStorage,
              perTurbined,
              0);
      facets.add(
          new Plane(lifted.intercept(), perStorage, perTurbined, perSpilled(lifted, corners)));
    }
  }

  private BitSet touching(Plane plane) {
    BitSet corners = new BitSet();
    for (int k = 0; k < points.length; k++) {
      corners.set(k, points[k].power() >= points[k].on(plane) - 4 * rounding);
    }
    return corners;
  }

  /**
   * The least-squares slope at a facet's corners, but none so steep that a flood takes the plane
   * below zero.
   */
  private double perSpilled(Plane plane, BitSet corners) {
    double products = 0;
    double squares = 0;
    for (PowerSample corner :
        corners.stream().mapToObj(k -> points[k]).filter(point -> point.turbined() > 0).toList()) {
      double dry = plant.unlimited(corner.storage(), corner.turbined(), 0);
      for (PowerSample wet :
          PowerSample.alongSpill(plant, river, corner.storage(), corner.turbined(), SPILL_STEPS)) {
        products += wet.spill() * (wet.power() - dry);
        squares += wet.spill() * wet.spill();
      }
    }
    if (squares == 0) {
      return 0;
    }
    double room =
        plane.at(plant.minStorage(), Math.min(plant.maxTurbined(), river.leastTurbineLimit()), 0)
            - 2 * rounding;
    return Math.min(
        0, Math.max(products / squares, -room / Math.max(river.flood(), 2 * river.mean())));
  }
}
