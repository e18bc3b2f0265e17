package org.forebay.io.newave;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.forebay.fitting.Digits;
import org.forebay.fitting.Note;
import org.forebay.hydrology.FlowSeries;
import org.forebay.hydrology.Increments;
import org.forebay.io.newave.deck.Deck;
import org.forebay.io.newave.deck.Hydro;
import org.forebay.model.plants.HydroPlant;
import org.forebay.model.plants.PlantsFactory;

/** Makes a hydro plant of each real plant of a deck. */
final class Cascades {
  /** MWh from 1 hm3 at a productivity of 1 MW per m3/s. */
  private static final double MWH_PER_HM3 = 1 / 0.0036;

  private Cascades() {}

  static List<Reservoir> of(Deck deck, Rivers rivers, PowerGrid grid, List<Note> notes) {
    List<Hydro> given = rivers.plants();
    double shortfallCost = Digits.round(shortfallCost(deck));
    List<HydroPlant> plants = given.stream().map(plant -> plant(deck, grid, plant)).toList();
    plants.forEach(plant -> plant.setShortfallCost(shortfallCost));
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
          new Reservoir(plants.get(i), given.get(i).initialHm3(), history.get(i), recent.get(i)));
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
    notes.add(
        Note.approximated(
            "production",
            "constant within a month, at NEWAVE's equivalent productivity (PRODT); daily and weekly reservoirs store nothing"));
    notes.add(
        Note.approximated(
            "VMINT, TURBMINT, TURBMAXT",
            "the minima are limits with the study's violation price; the maximum cannot be exceeded"));
    return reservoirs;
  }

  /**
   * The cost of 1 hm3 short of a minimum outflow. NEWAVE prices it at the mean productivity of the
   * plants in operation, among which the fictitious ones count as zero.
   */
  static double shortfallCost(Deck deck) {
    YearMonth start = deck.general().start();
    return deck.shortfallPenalty()
        * MWH_PER_HM3
        * deck.hydro().values().stream()
            .filter(plant -> plant.operates(start))
            .mapToDouble(plant -> plant.row().isFictitious() ? 0 : plant.productivity(start))
            .average()
            .orElse(0);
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
    plant.setGauge(String.valueOf(given.row().gauge()));
    given.entry().filter(timeline.start()::isBefore).ifPresent(plant::setEntry);
    timeline.set(plant, "min_storage", given.minHm3(), given::minHm3);
    timeline.set(plant, "max_storage", given.maxHm3(), given::maxHm3);
    timeline.set(plant, "productivity", given::productivity);
    timeline.set(plant, "min_turbined", given::minTurbined);
    timeline.set(plant, "max_turbined", given::maxTurbined);
    timeline.set(plant, "min_outflow", given::minOutflow);
    timeline.set(plant, "evaporation", given::evaporation);
    timeline.set(plant, "withdrawal", given::withdrawal);
    return plant;
  }
}
