package org.forebay.io.newave;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.forebay.fitting.Digits;
import org.forebay.fitting.Note;
import org.forebay.io.newave.deck.Deck;
import org.forebay.io.newave.deck.Hydro;
import org.forebay.planes.Plane;
import org.forebay.planes.PlaneErrors;
import org.forebay.planes.PlaneFit;
import org.forebay.planes.Powerhouse;
import org.forebay.planes.RiverFlows;
import org.forebay.solver.problem.Production;

/**
 * Production planes from the deck's polynomials. Each plane is a row in every block, so a plant
 * gets few, and none unless they are clearly nearer its true power than its productivity is.
 */
final class DeckPlanes {
  private static final int MOST_PLANES = 3;

  /** What each further plane must gain, as a share of what the planes together must. */
  private static final double GAIN_OF_PLANE = 0.25;

  /** What planes must take off the mean error, as a share of the plant's peak power. */
  private static final double GAIN_OF_PLANT = 0.005;

  /** The same, as a share of all the plants' power. */
  private static final double GAIN_OF_SYSTEM = 1.5e-4;

  /** Synthetic floods can be larger than any on record. */
  private static final double FLOOD_OVER_RECORD = 2;

  private final Deck deck;
  private final DeckRivers whole;
  private final List<YearMonth> months;
  private final double systemMw;
  private final Map<Hydro, PlaneFit> fits = new LinkedHashMap<>();
  private final List<String> seasonal = new ArrayList<>();
  private final List<PlaneErrors> constant = new ArrayList<>();

  /**
   * @param stages the months that are solved plant by plant; 0 for no planes
   */
  DeckPlanes(Deck deck, DeckRivers rivers, int stages) {
    this.deck = deck;
    whole = new DeckRivers(deck);
    months = DeckCalendar.of(deck.general()).stream().limit(stages).toList();
    systemMw = rivers.plants().stream().mapToDouble(plant -> most(plant::availableMw)).sum();
    rivers.plants().forEach(this::fit);
  }

  /** None for a plant that keeps its productivity. */
  List<Plane> of(Hydro plant) {
    PlaneFit fit = fits.get(plant);
    return fit == null ? List.of() : fit.planes();
  }

  private void fit(Hydro plant) {
    List<YearMonth> running =
        months.stream().filter(month -> plant.maxTurbined(month) > 0).toList();
    if (running.isEmpty()) {
      return;
    }
    Hydro below = whole.below(plant);
    double levelBelow = below == null ? 0 : below.usualLevel(running.getFirst());
    Production.HeadDependent head = plant.head(running.getFirst(), levelBelow);
    if (running.stream().anyMatch(month -> !plant.head(month, levelBelow).equals(head))) {
      seasonal.add(plant.row().name());
      return;
    }
    var house =
        new Powerhouse(
            head,
            0,
            Digits.round(plant.minHm3()),
            Digits.round(plant.maxHm3()),
            most(plant::maxTurbined),
            most(plant::availableMw));
    RiverFlows river = river(plant);
    double productivity = running.stream().mapToDouble(plant::productivity).average().orElseThrow();
    PlaneErrors flat = PlaneErrors.of(List.of(new Plane(0, 0, productivity, 0)), house, river);
    double needed = Math.max(GAIN_OF_PLANT * flat.peakMw(), GAIN_OF_SYSTEM * systemMw);
    if (flat.meanMw() > needed && flat.peakMw() > needed) {
      PlaneFit fit =
          PlaneFit.of(
              house, river, new PlaneFit.Detail(MOST_PLANES, flat.percent(GAIN_OF_PLANE * needed)));
      if (flat.meanMw() - fit.errors().meanMw() > needed) {
        fits.put(plant, fit);
        return;
      }
    }
    constant.add(flat);
  }

  private RiverFlows river(Hydro plant) {
    DoubleSummaryStatistics flows =
        deck.flows().natural(plant).flows().stream().filter(Double::isFinite).summaryStatistics();
    double leastLimit =
        months.stream().filter(plant::operates).mapToDouble(plant::maxTurbined).min().orElse(0);
    return plant.spillRaisesTailrace() && flows.getAverage() > 0
        ? new RiverFlows(flows.getAverage(), FLOOD_OVER_RECORD * flows.getMax(), leastLimit)
        : new RiverFlows(0, 0, leastLimit);
  }

  private double most(ToDoubleFunction<YearMonth> value) {
    return months.stream().mapToDouble(value).max().orElse(0);
  }

  void report(List<Note> notes) {
    String productivity = "NEWAVE's equivalent productivity (PRODT), with the mean tailrace level";
    if (months.isEmpty()) {
      notes.add(
          Note.approximated(
              "production", "no planes; constant within a month, at " + productivity));
      return;
    }
    notes.add(
        Note.approximated(
            "production",
            String.format(
                Locale.ROOT,
                "%d planes at %d plants, in the months plant by plant: %s. At %d plants planes would gain little, so they have %s: %s",
                fits.values().stream().mapToInt(fit -> fit.planes().size()).sum(),
                fits.size(),
                errors(fits.values().stream().map(PlaneFit::errors).toList()),
                constant.size(),
                productivity,
                errors(constant))));
    if (!seasonal.isEmpty()) {
      notes.add(
          Note.approximated(
              "production",
              "planes are the same in every month, so plants whose levels are given by month keep a productivity for each: "
                  + String.join(", ", seasonal)));
    }
    fits.forEach(
        (plant, fit) ->
            notes.add(
                Note.approximated(
                    "planes of " + plant.row().name(),
                    String.format(
                        Locale.ROOT,
                        "%d; mean error %.1f MW (%.2f%% of the peak), largest %.1f MW; when spilling, mean %.1f MW",
                        fit.planes().size(),
                        fit.errors().meanMw(),
                        fit.errors().percent(fit.errors().meanMw()),
                        fit.errors().largestMw(),
                        fit.errors().meanSpillingMw()))));
  }

  private static String errors(List<PlaneErrors> plants) {
    double peak = plants.stream().mapToDouble(PlaneErrors::peakMw).sum();
    double error = plants.stream().mapToDouble(PlaneErrors::meanMw).sum();
    return String.format(
        Locale.ROOT, "mean error %.2f%% of their %.0f MW", peak > 0 ? 100 * error / peak : 0, peak);
  }
}
