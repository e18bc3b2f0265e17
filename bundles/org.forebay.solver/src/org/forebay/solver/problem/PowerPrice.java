package org.forebay.solver.problem;

import java.util.Comparator;
import java.util.List;

/**
 * The most that a MW can cost in a stage, short of the penalty. Where every area can cover its own
 * demand, nothing dearer than that cover is ever bought, so such plants and links do not count.
 *
 * @param highest the dearest MW from a thermal plant or a deficit tier, carried over every link
 * @param covered whether every area's plants and tiers cover its demand, so that none goes unserved
 */
record PowerPrice(double highest, boolean covered) {
  /** Depths such as 0.1, 0.2 and 0.7 are meant to sum to 1. */
  private static final double WHOLE = 1 - 1e-12;

  static PowerPrice of(Stage stage, Values offers) {
    double load = 0;
    double cover = 0;
    for (LoadBlock block : stage.blocks()) {
      load = Math.max(load, block.demandMw().stream().map(Math::abs).sum());
    }
    for (int area = 0; area < stage.blocks().get(0).demandMw().size(); area++) {
      cover = Math.max(cover, coverPrice(stage, area, load));
    }
    double price = 0;
    double negative = 0;
    for (ThermalPlant plant : stage.thermal()) {
      price = Math.max(price, plant.cost().slope(top(plant, load)));
      negative = Math.max(negative, -plant.cost().slope(plant.minMw()));
    }
    for (DeficitTier tier : stage.deficit()) {
      price = Math.max(price, tier.cost());
      negative = Math.max(negative, -tier.cost());
    }
    for (double offer : offers.toArray()) {
      price = Math.max(price, offer);
      negative = Math.max(negative, -offer);
    }
    price = Math.max(Math.min(price, cover), negative);
    for (Link link : stage.links()) {
      price += link.cost() <= cover + negative ? link.cost() : 0;
    }
    return new PowerPrice(price, Double.isFinite(cover));
  }

  /** The price at which an area needs neither water nor imports; infinite if there is none. */
  private static double coverPrice(Stage stage, int area, double load) {
    List<DeficitTier> tiers =
        stage.deficit().stream()
            .filter(tier -> tier.area() == area)
            .sorted(Comparator.comparingDouble(DeficitTier::cost))
            .toList();
    double price = 0;
    double depth = 0;
    for (int k = 0; k < tiers.size() && depth < WHOLE; k++) {
      price = tiers.get(k).cost();
      depth += tiers.get(k).depth();
    }
    if (depth >= WHOLE) {
      return price;
    }
    double demand = 0;
    for (LoadBlock block : stage.blocks()) {
      demand = Math.max(demand, block.demandMw().get(area));
    }
    List<ThermalPlant> plants =
        stage.thermal().stream()
            .filter(plant -> plant.area() == area)
            .sorted(Comparator.comparingDouble(plant -> plant.cost().slope(top(plant, load))))
            .toList();
    double left = (WHOLE - depth) * demand;
    for (int k = 0; k < plants.size() && left > 0; k++) {
      price = Math.max(price, plants.get(k).cost().slope(top(plants.get(k), load)));
      left -= plants.get(k).maxMw();
    }
    return left > 0 ? Double.POSITIVE_INFINITY : price;
  }

  private static double top(ThermalPlant plant, double load) {
    return Math.max(plant.minMw(), Math.min(plant.maxMw(), load));
  }
}
