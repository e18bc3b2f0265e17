package org.forebay.io.newave;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.forebay.fitting.Digits;
import org.forebay.fitting.Note;
import org.forebay.io.newave.BlockSchedules.ByBlock;
import org.forebay.io.newave.deck.Deck;
import org.forebay.io.newave.deck.Market;
import org.forebay.io.newave.deck.Thermal;
import org.forebay.io.tables.grid.Words;
import org.forebay.model.core.CoreFactory;
import org.forebay.model.costs.CostsFactory;
import org.forebay.model.plants.Area;
import org.forebay.model.plants.CapacityFactor;
import org.forebay.model.plants.DeficitTier;
import org.forebay.model.plants.DemandFactor;
import org.forebay.model.plants.Link;
import org.forebay.model.plants.LoadBlock;
import org.forebay.model.plants.PlantsFactory;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.plants.Renewable;
import org.forebay.model.plants.ThermalPlant;
import org.forebay.solver.problem.Values;

/**
 * Builds all of a system but its hydro plants. For part of the rivers, the subsystems merge into
 * one area, whose load and thermal plants are scaled down with the hydro energy.
 */
final class PowerGrid {
  private static final PlantsFactory FACTORY = PlantsFactory.eINSTANCE;

  /** For each MWh: enough that water is spilled first, and too little to show in a price. */
  private static final double CURTAILMENT_COST = 0.01;

  private final Deck deck;
  private final Market market;
  private final DeckCalendar timeline;
  private final double scale;
  private final PowerSystem system = FACTORY.createPowerSystem();
  private final Map<Integer, Area> areas = new LinkedHashMap<>();
  private final Set<String> names = new HashSet<>();
  private final List<Note> notes;
  private final Map<Market.Pair, Link> links = new LinkedHashMap<>();
  private final BlockSchedules schedules;

  /**
   * @param merged whether there is one area
   * @param scale the share of the load and of each thermal plant to keep
   */
  PowerGrid(Deck deck, boolean merged, double scale, boolean loadBlocks, List<Note> notes) {
    this.deck = deck;
    this.scale = scale;
    this.notes = notes;
    market = deck.market();
    timeline = DeckCalendar.of(deck.general());
    schedules = new BlockSchedules(system, timeline, market.blocks());
    for (int b = 0; loadBlocks && market.blocks().count() > 1 && b < market.blocks().count(); b++) {
      int index = b;
      LoadBlock block = FACTORY.createLoadBlock();
      block.setName("Block " + (b + 1));
      block.setShare(
          timeline.fill(
              CoreFactory.eINSTANCE.createProfile(), month -> market.blocks().share(index, month)));
      system.getLoadBlocks().add(block);
    }
    for (Market.Subsystem subsystem : market.subsystems()) {
      areas.put(
          subsystem.code(),
          merged && !areas.isEmpty()
              ? system.getAreas().getFirst()
              : area(merged ? "BASINS" : subsystem.name(), subsystem));
    }
    addThermalPlants();
    system.getAreas().forEach(this::addDemand);
    if (!merged) {
      market.links().forEach(this::addLink);
    }
  }

  PowerSystem system() {
    return system;
  }

  BlockSchedules schedules() {
    return schedules;
  }

  /** Empty where the subsystems are merged. */
  Map<Market.Pair, Link> links() {
    return links;
  }

  Area area(int subsystem) {
    return Objects.requireNonNull(areas.get(subsystem));
  }

  /** The name, or if a plant already has it, the name and the code. */
  String unique(String name, int code) {
    String unique = name;
    while (unique.isEmpty() || !names.add(Words.fold(unique))) {
      unique = (unique + " " + code).strip();
    }
    return unique;
  }

  private Area area(String name, Market.Subsystem subsystem) {
    Area area = FACTORY.createArea();
    area.setName(name);
    system.getAreas().add(area);
    for (Market.Tier given : subsystem.tiers()) {
      DeficitTier tier = FACTORY.createDeficitTier();
      tier.setArea(area);
      tier.setDepth(given.depth());
      tier.setCost(given.cost());
      system.getDeficitTiers().add(tier);
    }
    return area;
  }

  private void addThermalPlants() {
    List<String> idle = new ArrayList<>();
    for (Thermal given : deck.thermal()) {
      if (timeline.stream().allMatch(month -> given.maxMw(month) == 0)) {
        idle.add(given.name());
        continue;
      }
      ThermalPlant plant = thermal(unique(given.name(), given.code()), area(given.subsystem()));
      timeline.set(plant, "min", month -> scale * given.minMw(month));
      timeline.set(plant, "max", month -> scale * given.maxMw(month));
      timeline.set(plant, "cost", given::cost);
      if (timeline.stream().anyMatch(month -> given.minMw(month) < given.maxMw(month))) {
        plant.setCommitted(
            Digits.round(
                Values.from(given.committedMw().size(), t -> scale * given.committedMw().get(t))));
      }
    }
    if (!idle.isEmpty()) {
      notes.add(
          Note.ignored(
              "thermal plants",
              idle.size() + " that have no power in any month: " + String.join(", ", idle)));
    }
  }

  private ThermalPlant thermal(String name, Area area) {
    ThermalPlant plant = FACTORY.createThermalPlant();
    plant.setName(name);
    plant.setArea(area);
    plant.setCost(CostsFactory.eINSTANCE.createLinearCost());
    system.getThermalPlants().add(plant);
    return plant;
  }

  /** A negative load counts as generation, and negative generation as load. */
  private void addDemand(Area area) {
    ByBlock load = total(area, market::loadMw);
    ByBlock given = total(area, market::nonSimulatedMw);
    ByBlock demand =
        (b, month) -> Math.max(0, load.at(b, month)) + Math.max(0, -given.at(b, month));
    ByBlock supply =
        (b, month) -> Math.max(0, given.at(b, month)) + Math.max(0, -load.at(b, month));
    ToDoubleFunction<YearMonth> mean =
        month -> market.blocks().mean(month, b -> demand.at(b, month));
    area.setDemand(timeline.fill(CoreFactory.eINSTANCE.createProfile(), mean));
    for (int b = 0; b < system.getLoadBlocks().size() && schedules.isEverPositive(demand); b++) {
      int block = b;
      DemandFactor factor =
          timeline.fill(
              FACTORY.createDemandFactor(),
              month ->
                  mean.applyAsDouble(month) > 0
                      ? demand.at(block, month) / mean.applyAsDouble(month)
                      : 1);
      factor.setArea(area);
      system.getLoadBlocks().get(b).getDemandFactors().add(factor);
    }
    if (schedules.isEverPositive(supply)) {
      Renewable plant = FACTORY.createRenewable();
      plant.setName(unique(area.getName() + " non-simulated", 0));
      plant.setArea(area);
      plant.setCurtailmentCost(CURTAILMENT_COST);
      schedules.set(plant, "available", supply);
      system.getRenewables().add(plant);
      notes.add(
          Note.read(
              "non-simulated generation",
              "a must-run renewable plant in each area; a surplus is curtailed at "
                  + CURTAILMENT_COST
                  + " a MWh"));
      if (system.getDeficitTiers().stream().filter(tier -> tier.getArea() == area).count() > 1) {
        notes.add(
            Note.approximated(
                "deficit tiers",
                "their depths are shares of the load before non-simulated generation"));
      }
    }
  }

  private interface BySubsystem {
    double mw(int subsystem, int block, YearMonth month);
  }

  private ByBlock total(Area area, BySubsystem amount) {
    List<Integer> codes = areas.keySet().stream().filter(code -> area(code) == area).toList();
    return (block, month) ->
        scale * codes.stream().mapToDouble(code -> amount.mw(code, block, month)).sum();
  }

  private void addLink(Market.Pair pair) {
    Link link = FACTORY.createLink();
    link.setFrom(area(pair.first()));
    link.setTo(area(pair.second()));
    timeline.set(link, "capacity", month -> market.capacityMw(pair, month));
    system.getLinks().add(link);
    links.put(pair, link);
    ByBlock loss = (block, month) -> deck.rules().losses().share(pair, block, month);
    if (schedules.isEverPositive(loss)) {
      schedules.set(link, "loss", loss);
    }
    for (int b = 0; b < system.getLoadBlocks().size(); b++) {
      int block = b;
      if (timeline.stream()
          .anyMatch(month -> market.blocks().linkFactor(pair, block, month) != 1)) {
        CapacityFactor factor =
            timeline.fill(
                FACTORY.createCapacityFactor(),
                month -> market.blocks().linkFactor(pair, block, month));
        factor.setLink(link);
        system.getLoadBlocks().get(b).getCapacityFactors().add(factor);
      }
    }
  }
}
