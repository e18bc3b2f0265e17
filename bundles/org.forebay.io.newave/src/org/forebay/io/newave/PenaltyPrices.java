package org.forebay.io.newave;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import org.forebay.io.newave.deck.Deck;
import org.forebay.io.newave.deck.DeckPenalties.Key;
import org.forebay.io.newave.deck.Hydro;

/**
 * Turns the deck's penalties for each MWh into prices of water, as NEWAVE does for single plants.
 */
final class PenaltyPrices {
  /** MWh in a MW-month. */
  static final double HOURS_A_MONTH = 730.5;

  /** MWh from 1 hm3 at a productivity of 1 MW per m3/s. */
  private static final double MWH_PER_HM3 = 1 / 0.0036;

  private final Deck deck;
  private final DeckRivers whole;
  private final Map<YearMonth, Double> means = new HashMap<>();
  private final Map<YearMonth, Double> largest = new HashMap<>();

  PenaltyPrices(Deck deck) {
    this.deck = deck;
    whole = new DeckRivers(deck);
  }

  /**
   * The cost of 1 hm3: of a withdrawal at the largest accumulated productivity, and else at the
   * mean one.
   */
  double perHm3(Key key, Hydro plant, YearMonth month) {
    double productivity =
        key == Key.DESVIO
            ? largest.computeIfAbsent(month, this::largestAccumulated)
            : means.computeIfAbsent(month, this::meanProductivity);
    return deck.penalties().perMwh(key, plant.row().ree()) * MWH_PER_HM3 * productivity;
  }

  /** Of the plants in operation, among which the fictitious ones count as zero. */
  private double meanProductivity(YearMonth month) {
    return deck.hydro().values().stream()
        .filter(plant -> plant.operates(month))
        .mapToDouble(plant -> plant.row().isFictitious() ? 0 : plant.productivity(month))
        .average()
        .orElse(0);
  }

  /** With every reservoir full, so that no water is worth more turbined than withdrawn. */
  private double largestAccumulated(YearMonth month) {
    return whole.plants().stream()
        .mapToDouble(
            top ->
                whole
                    .from(top)
                    .filter(plant -> plant.operates(month))
                    .mapToDouble(plant -> plant.fullProductivity(month))
                    .sum())
        .max()
        .orElse(0);
  }
}
