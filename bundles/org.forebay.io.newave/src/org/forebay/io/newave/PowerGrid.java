package org.forebay.io.newave;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.forebay.fitting.Note;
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
import org.forebay.model.plants.ThermalPlant;
import org.forebay.solver.problem.Values;

/**
 * Builds all of a system but its hydro plants. For part of the rivers, the subsystems merge into
 * one area, whose load and thermal plants are scaled down with the hydro energy.
 */
final class PowerGrid {
  private static final PlantsFactory FACTORY = PlantsFactory.eINSTANCE;

  private final Deck deck;
  private final Market market;
  private final DeckCalendar timeline;
  private final double scale;
  private final PowerSystem system = FACTORY.createPowerSystem();
  private final Map<Integer, Area> areas = new LinkedHashMap<>();
  private final Set<String> names = new HashSet<>();
  private final List<Note> notes;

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

  private void addDemand(Area area) {
    Map<YearMonth, NetLoad> loads =
        timeline.stream().collect(Collectors.toMap(month -> month, month -> netLoad(area, month)));
    Function<YearMonth, NetLoad> load = month -> Objects.requireNonNull(loads.get(month));
    area.setDemand(
        timeline.fill(CoreFactory.eINSTANCE.createProfile(), month -> load.apply(month).averageMw));
    for (int b = 0;
        b < system.getLoadBlocks().size()
            && loads.values().stream().anyMatch(own -> own.averageMw > 0);
        b++) {
      int block = b;
      DemandFactor factor =
          timeline.fill(FACTORY.createDemandFactor(), month -> load.apply(month).factor(block));
      factor.setArea(area);
      system.getLoadBlocks().get(b).getDemandFactors().add(factor);
    }
    if (loads.values().stream().anyMatch(own -> own.curtailableMw > 0)) {
      ThermalPlant surplus = thermal(unique(area.getName() + " non-simulated", 0), area);
      timeline.set(surplus, "max", month -> load.apply(month).curtailableMw);
      notes.add(
          Note.approximated(
              "non-simulated generation",
              "in "
                  + area.getName()
                  + " it can exceed the load left by must-run plants; that part is the free plant '"
                  + surplus.getName()
                  + "', so it can be exported or curtailed"));
    }
  }

  /**
   * Load less non-simulated generation.
   *
   * @param curtailableMw the part of that generation which is not subtracted
   */
  private record NetLoad(Values blockMw, double averageMw, double curtailableMw) {
    double factor(int block) {
      return averageMw > 0 ? blockMw.get(block) / averageMw : 1;
    }
  }

  private NetLoad netLoad(Area area, YearMonth month) {
    int[] codes =
        areas.keySet().stream().filter(code -> area(code) == area).mapToInt(code -> code).toArray();
    int blocks = market.blocks().count();
    Values shares = Values.from(blocks, b -> market.blocks().share(b, month));
    Values free =
        Values.from(
            blocks,
            b ->
                scale
                    * Arrays.stream(codes)
                        .mapToDouble(code -> market.nonSimulatedMw(code, b, month))
                        .sum());
    Values net =
        Values.from(
            blocks,
            b ->
                scale
                        * Arrays.stream(codes)
                            .mapToDouble(code -> market.loadMw(code, b, month))
                            .sum()
                    - free.get(b));
    double mustRun =
        scale
            * deck.thermal().stream()
                .filter(plant -> area(plant.subsystem()) == area)
                .mapToDouble(plant -> plant.minMw(month))
                .sum();
    double lowest =
        system.getLoadBlocks().isEmpty() ? net.dot(shares) : net.stream().min().orElseThrow();
    // Whole megawatts, rounded up, so that rounding leaves no surplus.
    double curtailable =
        Math.ceil(Math.max(0, Math.max(-lowest, Math.min(mustRun - lowest, free.dot(shares)))));
    return new NetLoad(
        Values.from(blocks, b -> net.get(b) + curtailable),
        net.dot(shares) + curtailable,
        curtailable);
  }

  private void addLink(Market.Pair pair) {
    Link link = FACTORY.createLink();
    link.setFrom(area(pair.first()));
    link.setTo(area(pair.second()));
    timeline.set(link, "capacity", month -> market.capacityMw(pair, month));
    system.getLinks().add(link);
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
