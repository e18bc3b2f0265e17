package org.forebay.engine.input;

import java.util.ArrayList;
import java.util.List;
import org.forebay.model.Horizon;
import org.forebay.model.Periods;
import org.forebay.model.Schedules;
import org.forebay.model.Studies;
import org.forebay.model.When;
import org.forebay.model.costs.PiecewiseCost;
import org.forebay.model.plants.HeadProduction;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PowerSystem;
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
  private final Horizon horizon;

  StageBuilder(Study study) {
    this.study = study;
    system = study.getSystem();
    horizon = Horizon.of(study);
  }

  double initialStorage(HydroPlant plant) {
    PlantCondition condition = Studies.find(study.getPlants(), plant);
    return condition == null ? plant.getMinStorage() : condition.getInitialStorage();
  }

  Stage stage(int stage) {
    When when = horizon.when(stage);
    double hours = horizon.hours(stage);
    List<?> areas = system.getAreas();
    return new Stage(
        horizon.month(stage),
        hours,
        study.getPriceBasis() == PriceBasis.MWH ? hours : 1,
        system.getHydroPlants().stream().map(plant -> hydro(plant, when)).toList(),
        system.getThermalPlants().stream()
            .map(
                plant ->
                    new ThermalPlant(
                        plant.getName(),
                        areas.indexOf(plant.getArea()),
                        Schedules.at(plant, "min", when),
                        Schedules.at(plant, "max", when),
                        plant.getCost() instanceof PiecewiseCost cost
                            ? new CostFunction.Piecewise(
                                Problems.values(cost.getOutputsMw()),
                                Problems.values(cost.getCosts()))
                            : new CostFunction.Quadratic(
                                Schedules.at(plant, "fixed_cost", when),
                                Schedules.at(plant, "cost", when),
                                Schedules.at(plant, "quadratic_cost", when))))
            .toList(),
        system.getDeficitTiers().stream()
            .map(
                tier ->
                    new DeficitTier(
                        areas.indexOf(tier.getArea()),
                        Schedules.at(tier, "depth", when),
                        Schedules.at(tier, "cost", when)))
            .toList(),
        system.getLinks().stream()
            .map(
                link ->
                    new Link(
                        areas.indexOf(link.getFrom()),
                        areas.indexOf(link.getTo()),
                        Schedules.at(link, "cost", when)))
            .toList(),
        blocks(when));
  }

  private HydroStage hydro(HydroPlant plant, When when) {
    double withdrawal = Schedules.at(plant, "withdrawal", when);
    if (plant.getEntry() != null && horizon.month(when.stage()).isBefore(plant.getEntry())) {
      double held = initialStorage(plant);
      return new HydroStage(
          held, held, new Production.Constant(0), 0, 0, 0, null, 0, 0, withdrawal);
    }
    double shortfallCost = Schedules.at(plant, "shortfall_cost", when);
    return new HydroStage(
        Schedules.at(plant, "min_storage", when),
        Schedules.at(plant, "max_storage", when),
        production(plant, when),
        Schedules.at(plant, "min_turbined", when),
        Schedules.at(plant, "max_turbined", when),
        Schedules.at(plant, "min_outflow", when),
        Double.isNaN(shortfallCost) ? null : Double.valueOf(shortfallCost),
        Schedules.at(plant, "spill_cost", when),
        Schedules.at(plant, "evaporation", when),
        withdrawal);
  }

  private static Production production(HydroPlant plant, When when) {
    HeadProduction head = plant.getHead();
    if (head == null) {
      return new Production.Constant(Schedules.at(plant, "productivity", when));
    }
    return new Production.HeadDependent(
        Schedules.at(plant, "specific_productivity", when),
        Problems.values(head.getForebay()),
        Problems.values(head.getTailrace()),
        Schedules.at(plant, "loss_percent", when) / 100,
        Schedules.at(plant, "loss_m", when));
  }

  private List<LoadBlock> blocks(When when) {
    var areas = system.getAreas();
    var links = system.getLinks();
    Values demand = Values.from(areas.size(), a -> Periods.at(areas.get(a).getDemand(), when, 0));
    Values capacity = Values.from(links.size(), k -> Schedules.at(links.get(k), "capacity", when));
    if (system.getLoadBlocks().isEmpty()) {
      return List.of(new LoadBlock("", 1, demand, capacity));
    }
    // Typed shares are rounded; scaled to a sum of 1, they lose no hours.
    double total =
        system.getLoadBlocks().stream()
            .mapToDouble(block -> Periods.at(block.getShare(), when, 0))
            .sum();
    List<LoadBlock> blocks = new ArrayList<>();
    for (var block : system.getLoadBlocks()) {
      double[] blockDemand = demand.toArray();
      double[] blockCapacity = capacity.toArray();
      block
          .getDemandFactors()
          .forEach(
              factor ->
                  scale(blockDemand, areas.indexOf(factor.getArea()), Periods.at(factor, when, 1)));
      block
          .getCapacityFactors()
          .forEach(
              factor ->
                  scale(
                      blockCapacity, links.indexOf(factor.getLink()), Periods.at(factor, when, 1)));
      blocks.add(
          new LoadBlock(
              block.getName(),
              Periods.at(block.getShare(), when, 0) / total,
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
