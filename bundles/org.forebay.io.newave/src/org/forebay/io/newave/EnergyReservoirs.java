package org.forebay.io.newave;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.fitting.Digits;
import org.forebay.fitting.Note;
import org.forebay.hydrology.FlowSeries;
import org.forebay.io.newave.BlockSchedules.ByBlock;
import org.forebay.io.newave.deck.Deck;
import org.forebay.io.newave.deck.DeckPenalties.Key;
import org.forebay.io.newave.deck.ElectricalLimit;
import org.forebay.io.newave.deck.Hydro;
import org.forebay.model.plants.HydroKind;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsFactory;

/** Aggregates a deck's plants by REE. REEs on one river become one, since they share its water. */
final class EnergyReservoirs {

  private final Deck deck;
  private final DeckRivers rivers;
  private final StoredEnergy energy;
  private final DeckCalendar timeline;

  private EnergyReservoirs(Deck deck, DeckRivers rivers) {
    this.deck = deck;
    this.rivers = rivers;
    energy = new StoredEnergy(rivers);
    timeline = DeckCalendar.of(deck.general());
  }

  static List<Reservoir> of(Deck deck, DeckRivers rivers, PowerGrid grid, List<Note> notes) {
    var builder = new EnergyReservoirs(deck, rivers);
    notes.add(
        Note.approximated(
            "energy reservoirs",
            "one for each REE, or for REEs on the same river, at the equivalent productivities; "
                + "inflow energy counts the plants of the last study year, less what run-of-river plants must spill, and all of it can be stored"));
    if (!deck.rules().electricalLimits().isEmpty()) {
      notes.add(
          Note.approximated(
              "electrical limits",
              "they lower each energy reservoir's greatest output, by their mean over the load blocks"));
    }
    Cascades.report(
        notes,
        Note::ignored,
        "maximum outflow",
        "an energy reservoir has none",
        rivers.plants(),
        plant ->
            builder.timeline.stream().anyMatch(month -> Double.isFinite(plant.maxOutflow(month))));
    return builder.groups().stream().map(group -> builder.reservoir(group, grid)).toList();
  }

  private Collection<List<Hydro>> groups() {
    List<Hydro> plants = deck.hydro().values().stream().filter(rivers::includes).toList();
    Map<Integer, Integer> group = new HashMap<>();
    plants.forEach(plant -> group.put(ree(plant), ree(plant)));
    for (Hydro plant : plants) {
      rivers
          .chain(plant)
          .filter(rivers::includes)
          .forEach(
              below -> {
                Integer from = group.get(ree(plant));
                Integer to = group.get(ree(below));
                group.replaceAll((ree, own) -> own.equals(from) ? to : own);
              });
    }
    Map<Integer, List<Hydro>> groups = new TreeMap<>();
    plants.forEach(
        plant ->
            groups.computeIfAbsent(group.get(ree(plant)), unused -> new ArrayList<>()).add(plant));
    groups.values().removeIf(own -> own.stream().allMatch(plant -> plant.row().isFictitious()));
    return groups.values();
  }

  private static int ree(Hydro plant) {
    return plant.row().ree().code();
  }

  private Reservoir reservoir(List<Hydro> group, PowerGrid grid) {
    List<Hydro> real = group.stream().filter(plant -> !plant.row().isFictitious()).toList();
    HydroPlant plant = PlantsFactory.eINSTANCE.createHydroPlant();
    plant.setKind(HydroKind.ENERGY);
    plant.setName(
        grid.unique(
            real.stream()
                .map(own -> own.row().ree().name())
                .distinct()
                .collect(Collectors.joining("+")),
            ree(real.getFirst())));
    Hydro largest =
        Collections.max(real, Comparator.comparingDouble(own -> own.installedMw(timeline.start())));
    plant.setArea(grid.area(largest.row().ree().subsystem()));
    ToDoubleFunction<YearMonth> full =
        sum(group, (own, month) -> energy.at(own, own.maxHm3(), month));
    timeline.set(
        plant,
        "max_storage",
        full.applyAsDouble(timeline.start()),
        sum(group, (own, month) -> energy.at(own, own.maxHm3(month), month)));
    timeline.set(
        plant,
        "min_storage",
        0,
        sum(group, (own, month) -> energy.at(own, own.minHm3(month), month)));
    ToDoubleFunction<YearMonth> most = month -> mostMw(real, month);
    timeline.set(plant, "max_turbined", most);
    ToDoubleFunction<YearMonth> least =
        sum(real, (own, month) -> own.productivity(month) * own.minTurbined(month));
    timeline.set(
        plant,
        "min_turbined",
        month -> Math.min(least.applyAsDouble(month), most.applyAsDouble(month)));
    timeline.set(
        plant,
        "min_outflow",
        sum(
            real,
            (own, month) ->
                own.productivity(month) * Math.min(own.minOutflow(month), own.maxTurbined(month))));
    evaporation(plant, group, full);
    ToDoubleFunction<YearMonth> withdrawal =
        sum(group, (own, month) -> own.withdrawal(month) * energy.accumulated(own, month));
    timeline.set(plant, "withdrawal", withdrawal);
    ByBlock generation =
        (block, month) ->
            real.stream()
                .mapToDouble(own -> deck.rules().minimumGeneration().mw(own, block, month))
                .sum();
    if (grid.schedules().isEverPositive(generation)) {
      grid.schedules().set(plant, "min_generation", generation);
      plant.setGenerationShortfallCost(price(Key.GHMIN, real));
    }
    plant.setShortfallCost(Digits.round(price(Key.VAZMIN, real) * PenaltyPrices.HOURS_A_MONTH));
    if (timeline.isEverPositive(least)) {
      plant.setTurbinedShortfallCost(
          Digits.round(price(Key.TURBMN, real) * PenaltyPrices.HOURS_A_MONTH));
    }
    if (timeline.isEverPositive(withdrawal)) {
      plant.setWithdrawalCost(Digits.round(price(Key.DESVIO, real) * PenaltyPrices.HOURS_A_MONTH));
    }
    double initial = group.stream().mapToDouble(own -> energy.initial(own, timeline.start())).sum();
    Month start = timeline.start().getMonth();
    return new Reservoir(
        plant,
        group,
        initial,
        inflowEnergy(real, deck.flows()::natural, Month.JANUARY::plus),
        inflowEnergy(real, deck.flows()::recent, age -> start.minus(age + 1)));
  }

  private double price(Key key, List<Hydro> plants) {
    return plants.stream()
        .mapToDouble(own -> deck.penalties().perMwh(key, own.row().ree()))
        .max()
        .orElseThrow();
  }

  /**
   * The plants' power, of which each electrical limit takes the same share from all that it covers.
   */
  private double mostMw(List<Hydro> plants, YearMonth month) {
    ToDoubleFunction<Hydro> power = own -> own.productivity(month) * own.maxTurbined(month);
    return deck.market()
        .blocks()
        .mean(
            month,
            block ->
                plants.stream()
                    .mapToDouble(
                        own -> {
                          double kept = 1;
                          for (ElectricalLimit limit : deck.rules().electricalLimits()) {
                            if (limit.plants().contains(own)) {
                              double all =
                                  limit.plants().stream()
                                      .filter(rivers.plants()::contains)
                                      .mapToDouble(power)
                                      .sum();
                              kept =
                                  all > 0
                                      ? Math.min(kept, limit.limits().mw(block, month) / all)
                                      : kept;
                            }
                          }
                          return kept * power.applyAsDouble(own);
                        })
                    .sum());
  }

  /** A line from all lakes empty to all full. */
  private void evaporation(HydroPlant plant, List<Hydro> group, ToDoubleFunction<YearMonth> full) {
    ToDoubleFunction<YearMonth> rise =
        sum(
            group,
            (own, month) ->
                own.evaporationPerHm3(month)
                    * (own.maxHm3() - own.minHm3())
                    * energy.accumulated(own, month));
    timeline.set(
        plant,
        "evaporation",
        sum(
            group,
            (own, month) -> own.evaporation(month, own.minHm3()) * energy.accumulated(own, month)));
    timeline.set(
        plant,
        "evaporation_per_storage",
        month ->
            full.applyAsDouble(month) > 0
                ? rise.applyAsDouble(month) / full.applyAsDouble(month)
                : 0);
  }

  private static ToDoubleFunction<YearMonth> sum(
      List<Hydro> plants, ToDoubleBiFunction<Hydro, YearMonth> value) {
    return month -> plants.stream().mapToDouble(plant -> value.applyAsDouble(plant, month)).sum();
  }

  /**
   * Natural flow times productivity; what no reservoir can hold back counts up to the turbines'
   * limit.
   */
  private FlowSeries inflowEnergy(
      List<Hydro> plants, Function<Hydro, FlowSeries> natural, IntFunction<Month> monthAt) {
    double[] total = new double[natural.apply(plants.getFirst()).flows().size()];
    for (Hydro plant : plants) {
      FlowSeries flows = natural.apply(plant);
      List<FlowSeries> regulated = regulators(plant).map(natural).toList();
      for (int m = 0; m < 12; m++) {
        YearMonth month = YearMonth.of(deck.general().lastYear() + 1, monthAt.apply(m));
        double most = plant.maxTurbined(month);
        double productivity = most > 0 ? plant.productivity(month) : 0;
        for (int t = m; t < total.length; t += 12) {
          int at = t;
          double held = regulated.stream().mapToDouble(series -> series.at(at)).sum();
          total[t] += productivity * Math.min(flows.at(t), held + most);
        }
      }
    }
    return FlowSeries.of(total);
  }

  /** The nearest reservoirs at or above a plant. */
  private Stream<Hydro> regulators(Hydro plant) {
    return plant.isReservoir()
        ? Stream.of(plant)
        : rivers.plants().stream()
            .filter(above -> rivers.below(above) == plant)
            .flatMap(this::regulators);
  }
}
