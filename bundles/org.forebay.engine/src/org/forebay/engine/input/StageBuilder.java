package org.forebay.engine.input;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.core.Profile;
import org.forebay.model.costs.PiecewiseCost;
import org.forebay.model.plants.HeadProduction;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Scheduled;
import org.forebay.model.studies.PlantCondition;
import org.forebay.model.studies.PriceBasis;
import org.forebay.model.studies.Study;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;

/** Resolves a study's schedules into stages. */
final class StageBuilder {
  private final Study study;
  private final PowerSystem system;

  /** A stage and its calendar month, both from 1. */
  private record When(int stage, YearMonth month) {
    double of(Scheduled element, String field) {
      return Schedules.at(element, field, stage, month.getMonthValue());
    }

    double of(@Nullable Profile profile, double otherwise) {
      return Periods.at(profile, stage, month.getMonthValue(), otherwise);
    }
  }

  StageBuilder(Study study) {
    this.study = study;
    system = study.getSystem();
  }

  double initialStorage(HydroPlant plant) {
    PlantCondition condition = Studies.find(study.getPlants(), plant);
    return condition == null ? plant.getMinStorage() : condition.getInitialStorage();
  }

  Stage stage(int stage) {
    When when = new When(stage, Studies.month(study, stage));
    double hours = Studies.hours(study, stage);
    List<?> areas = system.getAreas();
    return new Stage(
        when.month(),
        hours,
        study.getPriceBasis() == PriceBasis.MWH ? hours : 1,
        system.getHydroPlants().stream().map(plant -> hydro(plant, when)).toList(),
        system.getThermalPlants().stream()
            .map(
                plant ->
                    new ThermalPlant(
                        plant.getName(),
                        areas.indexOf(plant.getArea()),
                        when.of(plant, "min"),
                        when.of(plant, "max"),
                        plant.getCost() instanceof PiecewiseCost cost
                            ? new CostFunction.Piecewise(
                                Problems.values(cost.getOutputsMw()),
                                Problems.values(cost.getCosts()))
                            : new CostFunction.Quadratic(
                                when.of(plant, "fixed_cost"),
                                when.of(plant, "cost"),
                                when.of(plant, "quadratic_cost"))))
            .toList(),
        system.getDeficitTiers().stream()
            .map(
                tier ->
                    new DeficitTier(
                        areas.indexOf(tier.getArea()),
                        when.of(tier, "depth"),
                        when.of(tier, "cost")))
            .toList(),
        system.getLinks().stream()
            .map(
                link ->
                    new Link(
                        areas.indexOf(link.getFrom()),
                        areas.indexOf(link.getTo()),
                        when.of(link, "cost")))
            .toList(),
        blocks(when));
  }

  private HydroStage hydro(HydroPlant plant, When when) {
    double withdrawal = when.of(plant, "withdrawal");
    if (plant.getEntry() != null && when.month().isBefore(plant.getEntry())) {
      double held = initialStorage(plant);
      return new HydroStage(
          held, held, new Production.Constant(0), 0, 0, 0, null, 0, 0, withdrawal);
    }
    double shortfallCost = when.of(plant, "shortfall_cost");
    return new HydroStage(
        when.of(plant, "min_storage"),
        when.of(plant, "max_storage"),
        production(plant, when),
        when.of(plant, "min_turbined"),
        when.of(plant, "max_turbined"),
        when.of(plant, "min_outflow"),
        Double.isNaN(shortfallCost) ? null : Double.valueOf(shortfallCost),
        when.of(plant, "spill_cost"),
        when.of(plant, "evaporation"),
        withdrawal);
  }

  private static Production production(HydroPlant plant, When when) {
    HeadProduction head = plant.getHead();
    if (head == null) {
      return new Production.Constant(when.of(plant, "productivity"));
    }
    return new Production.HeadDependent(
        when.of(plant, "specific_productivity"),
        Problems.values(head.getForebay()),
        Problems.values(head.getTailrace()),
        when.of(plant, "loss_percent") / 100,
        when.of(plant, "loss_m"));
  }

  private List<LoadBlock> blocks(When when) {
    var areas = system.getAreas();
    var links = system.getLinks();
    Values demand = Values.from(areas.size(), a -> when.of(areas.get(a).getDemand(), 0));
    Values capacity = Values.from(links.size(), k -> when.of(links.get(k), "capacity"));
    if (system.getLoadBlocks().isEmpty()) {
      return List.of(new LoadBlock("", 1, demand, capacity));
    }
    // Typed shares are rounded; scaled to a sum of 1, they lose no hours.
    double total =
        system.getLoadBlocks().stream().mapToDouble(block -> when.of(block.getShare(), 0)).sum();
    List<LoadBlock> blocks = new ArrayList<>();
    for (var block : system.getLoadBlocks()) {
      double[] blockDemand = demand.toArray();
      double[] blockCapacity = capacity.toArray();
      block
          .getDemandFactors()
          .forEach(
              factor -> scale(blockDemand, areas.indexOf(factor.getArea()), when.of(factor, 1)));
      block
          .getCapacityFactors()
          .forEach(
              factor -> scale(blockCapacity, links.indexOf(factor.getLink()), when.of(factor, 1)));
      blocks.add(
          new LoadBlock(
              block.getName(),
              when.of(block.getShare(), 0) / total,
              Values.of(blockDemand),
              Values.of(blockCapacity)));
    }
    return blocks;
  }

  /** A factor of zero closes even a link without limit. */
  private static void scale(double[] values, int index, double factor) {
    values[index] = factor == 0 ? 0 : values[index] * factor;
  }
}
