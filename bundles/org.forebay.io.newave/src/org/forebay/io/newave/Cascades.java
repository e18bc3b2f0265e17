package org.forebay.io.newave;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.forebay.fitting.Note;
import org.forebay.hydrology.FlowSeries;
import org.forebay.hydrology.Increments;
import org.forebay.io.newave.BlockSchedules.ByBlock;
import org.forebay.io.newave.deck.Configuration.Ree;
import org.forebay.io.newave.deck.Deck;
import org.forebay.io.newave.deck.DeckPenalties.Key;
import org.forebay.io.newave.deck.ElectricalLimit;
import org.forebay.io.newave.deck.Hydro;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsFactory;

/** Makes a hydro plant of each real plant of a deck. */
final class Cascades {
  /**
   * A minimum stays this far below its maximum, as both are stored as a rounded mean and factor.
   */
  private static final double ROOM_FOR_ROUNDING = 0.9999;

  private Cascades() {}

  static List<Reservoir> of(
      Deck deck, DeckRivers rivers, PowerGrid grid, DeckPlanes planes, List<Note> notes) {
    List<Hydro> given = rivers.plants();
    PenaltyPrices prices = new PenaltyPrices(deck);
    List<HydroPlant> plants = new ArrayList<>();
    for (Hydro own : given) {
      HydroPlant plant = plant(deck, grid, own);
      planes.of(own).forEach(plane -> grid.system().getPlanes().add(plane.element(plant)));
      limitGeneration(deck, rivers, grid.schedules(), own, plant, !planes.of(own).isEmpty());
      price(grid.schedules().timeline(), prices, own, plant);
      plants.add(plant);
    }
    int[] downstream =
        given.stream()
            .map(rivers::below)
            .mapToInt(below -> below == null ? -1 : given.indexOf(below))
            .toArray();
    List<FlowSeries> history = increments(given, deck.flows()::natural, downstream, deck);
    List<FlowSeries> recent = increments(given, deck.flows()::recent, downstream, deck);
    List<Reservoir> reservoirs = new ArrayList<>();
    for (int i = 0; i < plants.size(); i++) {
      plants.get(i).setDownstream(downstream[i] < 0 ? null : plants.get(downstream[i]));
      reservoirs.add(
          new Reservoir(
              plants.get(i),
              List.of(given.get(i)),
              given.get(i).initialHm3(),
              history.get(i),
              recent.get(i)));
    }
    report(
        notes,
        Note::approximated,
        "fictitious plants",
        "left out, with their limits and withdrawals; their links join the real plants",
        deck.hydro().values(),
        plant -> plant.row().isFictitious());
    report(
        notes,
        Note::approximated,
        "gauges",
        "all zero, so these plants have no inflow of their own",
        given,
        plant -> isDry(deck, plant));
    report(
        notes,
        Note::approximated,
        "dead volume",
        "it is filled by an even withdrawal over the filling months; until then the plant passes all water on",
        given,
        plant -> plant.entry().isPresent() && !plant.operates(deck.general().start()));
    planes.report(notes);
    notes.add(Note.approximated("regulation", "daily and weekly reservoirs store nothing"));
    notes.add(
        Note.approximated(
            "VMINT, VMAXT, TURBMAXT",
            "the minimum is a limit with the study's violation price; the maxima cannot be exceeded"));
    return reservoirs;
  }

  /** Prices only the limits that the plant has. */
  private static void price(
      DeckCalendar timeline, PenaltyPrices prices, Hydro given, HydroPlant plant) {
    if (timeline.isEverPositive(given::minOutflow)) {
      timeline.set(plant, "shortfall_cost", month -> prices.perHm3(Key.VAZMIN, given, month));
    }
    if (timeline.stream().anyMatch(month -> Double.isFinite(given.maxOutflow(month)))) {
      timeline.set(plant, "excess_cost", month -> prices.perHm3(Key.VAZMAX, given, month));
    }
    if (timeline.isEverPositive(given::minTurbined)) {
      timeline.set(
          plant, "turbined_shortfall_cost", month -> prices.perHm3(Key.TURBMN, given, month));
    }
    if (timeline.isEverPositive(given::withdrawal)) {
      timeline.set(plant, "withdrawal_cost", month -> prices.perHm3(Key.DESVIO, given, month));
    }
  }

  /**
   * By ghmin.dat, and by the limits of re.dat that are on this plant alone. Planes need the
   * generators' limit too.
   */
  private static void limitGeneration(
      Deck deck,
      DeckRivers rivers,
      BlockSchedules schedules,
      Hydro given,
      HydroPlant plant,
      boolean planes) {
    List<ElectricalLimit> own =
        deck.rules().electricalLimits().stream()
            .filter(
                limit ->
                    limit.plants().stream()
                        .filter(rivers.plants()::contains)
                        .toList()
                        .equals(List.of(given)))
            .toList();
    ByBlock most =
        (block, month) ->
            own.stream()
                .mapToDouble(limit -> limit.limits().mw(block, month))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    Optional<ByBlock> binding =
        planes
            ? Optional.of(
                (block, month) -> Math.min(most.at(block, month), given.availableMw(month)))
            : schedules.binding(most, (block, month) -> given.availableMw(month));
    binding.ifPresent(limit -> schedules.set(plant, "max_generation", limit));
    ByBlock least =
        (block, month) ->
            Math.min(
                ROOM_FOR_ROUNDING * binding.orElse(most).at(block, month),
                deck.rules().minimumGeneration().mw(given, block, month));
    if (schedules.isEverPositive(least)) {
      schedules.set(plant, "min_generation", least);
      plant.setGenerationShortfallCost(deck.penalties().perMwh(Key.GHMIN, given.row().ree()));
    }
  }

  static void report(
      List<Note> notes,
      BiFunction<String, String, Note> kind,
      String source,
      String text,
      Collection<Hydro> plants,
      Predicate<Hydro> concerned) {
    List<String> names =
        plants.stream().filter(concerned).map(plant -> plant.row().name()).toList();
    if (!names.isEmpty()) {
      notes.add(kind.apply(source, text + ": " + String.join(", ", names)));
    }
  }

  private static boolean isDry(Deck deck, Hydro plant) {
    return deck.flows().natural(plant).flows().stream().noneMatch(flow -> Math.abs(flow) > 0);
  }

  /** A gauge of zeros stands for no inflow of its own, not for a river that vanishes. */
  private static List<FlowSeries> increments(
      List<Hydro> plants, Function<Hydro, FlowSeries> natural, int[] downstream, Deck deck) {
    int[] gauged = downstream.clone();
    for (int i = 0; i < gauged.length; i++) {
      while (gauged[i] >= 0 && isDry(deck, plants.get(gauged[i]))) {
        gauged[i] = downstream[gauged[i]];
      }
    }
    return Increments.of(plants.stream().map(natural).toList(), gauged);
  }

  private static HydroPlant plant(Deck deck, PowerGrid grid, Hydro given) {
    DeckCalendar timeline = DeckCalendar.of(deck.general());
    HydroPlant plant = PlantsFactory.eINSTANCE.createHydroPlant();
    plant.setName(grid.unique(given.row().name(), given.row().code()));
    plant.setArea(grid.area(given.row().ree().subsystem()));
    plant.setGroup(groupOf(deck, given.row().ree()));
    plant.setGauge(String.valueOf(given.row().gauge()));
    given.entry().filter(timeline.start()::isBefore).ifPresent(plant::setEntry);
    timeline.set(plant, "min_storage", given.minHm3(), given::minHm3);
    timeline.set(plant, "max_storage", given.maxHm3(), given::maxHm3);
    timeline.set(plant, "productivity", given::productivity);
    timeline.set(plant, "min_turbined", given::minTurbined);
    timeline.set(plant, "max_turbined", given::maxTurbined);
    timeline.set(plant, "min_outflow", given::minOutflow);
    timeline.set(plant, "max_outflow", given::maxOutflow);
    timeline.set(plant, "evaporation", month -> given.evaporation(month, 0));
    timeline.set(plant, "evaporation_per_storage", given::evaporationPerHm3);
    timeline.set(plant, "withdrawal", given::withdrawal);
    return plant;
  }

  /** The REE's name, with its code if the name does not tell it from the others. */
  private static String groupOf(Deck deck, Ree ree) {
    boolean clear =
        !ree.name().isEmpty()
            && deck.rees().stream()
                    .filter(other -> other.name().equalsIgnoreCase(ree.name()))
                    .count()
                == 1;
    return clear ? ree.name() : (ree.name() + " " + ree.code()).strip();
  }
}
