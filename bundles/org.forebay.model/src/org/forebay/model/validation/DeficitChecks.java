package org.forebay.model.validation;

import static org.forebay.files.NumberText.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Elements;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.When;
import org.forebay.model.costs.PiecewiseCost;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.DeficitTier;
import org.forebay.model.plants.DemandFactor;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PlantsPackage.Literals;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.plants.ThermalPlant;

/**
 * Warns where demand can go unserved without a price. An area needs no deficit tier if what does
 * not depend on water covers its demand in every stage and block.
 */
record DeficitChecks(Findings findings, PowerSystem system, ValueRanges variations) {
  private static final double ROUNDING = 1e-6;
  private static final double LEAST_SUGGESTED_COST = 1000;
  private static final double TIMES_DEAREST_PLANT = 10;

  void check() {
    for (DeficitTier tier : system.getDeficitTiers()) {
      if (tier.getCost() == 0 && variations.isBlank(tier, "cost")) {
        findings.warning(
            tier,
            Literals.DEFICIT_TIER__COST,
            "is 0, so leaving demand unserved is free, and cheaper than any plant. Give it the price of lost load",
            new Fix("Use " + format(suggestedCost()), () -> tier.setCost(suggestedCost())));
      }
    }
    Map<When, double[]> firm = new HashMap<>();
    system.getAreas().forEach(area -> area(area, firm));
  }

  private void area(Area area, Map<When, double[]> firm) {
    List<DeficitTier> tiers =
        system.getDeficitTiers().stream().filter(tier -> tier.getArea() == area).toList();
    for (When when : variations.calendar()) {
      for (int block = 0; block < blocks(); block++) {
        double demand = demand(area, when, block);
        double depth = least(tiers.stream(), "depth", when, block);
        if (!(demand > 0 && depth < 1 - ROUNDING)) {
          continue;
        }
        double[] all =
            firm.computeIfAbsent(
                when,
                unused ->
                    IntStream.range(0, blocks())
                        .mapToDouble(b -> firm(any -> true, when, b))
                        .toArray());
        double sure =
            Math.min(
                all[block], firm(other -> other == area, when, block) + imports(area, when, block));
        if (sure < demand * (1 - depth - ROUNDING)) {
          warn(
              area,
              depth,
              "in %s the demand reaches %s MW, and only %s MW do not depend on water"
                  .formatted(
                      when,
                      format(Findings.rounded(demand, 6)),
                      format(Findings.rounded(sure, 6))));
          return;
        }
      }
    }
  }

  private void warn(Area area, double depth, String why) {
    String lack =
        depth == 0
            ? "has no deficit tier"
            : "has deficit tiers for only "
                + format(Findings.rounded(100 * depth, 4))
                + "% of its demand";
    findings.warning(
        area,
        Literals.AREA__DEMAND,
        "the area %s, but %s. A shortage would be a violation, at a penalty that swamps every other cost. Add a tier with the price of lost load"
            .formatted(lack, why),
        new Fix(
            "Add a deficit tier to " + Elements.name(area) + " at " + format(suggestedCost()),
            () -> {
              DeficitTier tier = PlantsFactory.eINSTANCE.createDeficitTier();
              tier.setArea(area);
              tier.setCost(suggestedCost());
              system.getDeficitTiers().add(tier);
            }));
  }

  /** That of the dearest tier, or else one that is far above every plant's. */
  private double suggestedCost() {
    double tiers =
        system.getDeficitTiers().stream().mapToDouble(DeficitTier::getCost).max().orElse(0);
    double plants =
        system.getThermalPlants().stream()
            .mapToDouble(DeficitChecks::dearest)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return tiers > plants
        ? tiers
        : Math.max(LEAST_SUGGESTED_COST, Findings.rounded(TIMES_DEAREST_PLANT * plants, 2));
  }

  /** A plant's marginal cost at full output. */
  private static double dearest(ThermalPlant plant) {
    if (plant.getCost() instanceof PiecewiseCost curve) {
      int last = curve.getCosts().size() - 1;
      return (curve.getCosts().get(last) - curve.getCosts().get(last - 1))
          / (curve.getOutputsMw().get(last) - curve.getOutputsMw().get(last - 1));
    }
    double square = Schedules.base(plant, "quadratic_cost");
    return Schedules.base(plant, "cost") + (square == 0 ? 0 : 2 * square * plant.getMaxMw());
  }

  private int blocks() {
    return Math.max(1, system.getLoadBlocks().size());
  }

  private double demand(Area area, When when, int block) {
    double demand = Periods.at(area.getDemand(), when, 0);
    for (DemandFactor factor :
        system.getLoadBlocks().isEmpty()
            ? List.<DemandFactor>of()
            : system.getLoadBlocks().get(block).getDemandFactors()) {
      demand *= factor.getArea() == area ? Periods.at(factor, when, 1) : 1;
    }
    return demand;
  }

  /** The MW that some areas have in every outcome, whatever their water. */
  private double firm(Predicate<@Nullable Area> within, When when, int block) {
    return least(
            system.getThermalPlants().stream().filter(plant -> within.test(plant.getArea())),
            "max",
            when,
            block)
        + least(
            system.getRenewables().stream().filter(plant -> within.test(plant.getArea())),
            "available",
            when,
            block)
        + least(
            system.getMarkets().stream().filter(market -> within.test(market.getArea())),
            "max_buy",
            when,
            block);
  }

  private double imports(Area area, When when, int block) {
    return least(
            system.getLinks().stream().filter(link -> link.getTo() == area),
            "capacity",
            when,
            block)
        + least(
            system.getLines().stream()
                .filter(line -> line.getTo() == area || line.getFrom() == area),
            "capacity",
            when,
            block);
  }

  private double least(Stream<? extends Scheduled> elements, String field, When when, int block) {
    return elements
        .mapToDouble(element -> variations.values(element, field, when, block).min().orElse(0))
        .sum();
  }
}
