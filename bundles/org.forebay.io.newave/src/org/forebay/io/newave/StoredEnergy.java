package org.forebay.io.newave;

import java.time.YearMonth;
import java.util.stream.Stream;
import org.forebay.io.newave.deck.Hydro;

/**
 * NEWAVE's stored energy: each reservoir's useful volume times the productivity of it and of every
 * plant that the deck links below it. Fictitious plants store water and produce nothing.
 */
record StoredEnergy(DeckRivers rivers) {
  /** hm3 in a month of 1 m3/s, as NEWAVE takes it. */
  private static final double HM3_A_MONTH = 2.63;

  /** The MW-months that a plant holds at a volume, at the heads of full reservoirs drawn down. */
  double at(Hydro plant, double hm3, YearMonth month) {
    return held(plant, hm3, month) * accumulated(plant, month);
  }

  double full(Hydro plant, YearMonth month) {
    return at(plant, plant.maxHm3(), month);
  }

  /** At the start, when each reservoir is drawn down from its initial volume. */
  double initial(Hydro plant, YearMonth start) {
    return held(plant, plant.initialHm3(), start)
        * below(plant, start)
            .mapToDouble(each -> each.productivity(start, each.initialHm3()))
            .sum();
  }

  /** The MW that 1 m3/s yields from this plant down. */
  double accumulated(Hydro plant, YearMonth month) {
    return below(plant, month).mapToDouble(each -> each.productivity(month)).sum();
  }

  private static double held(Hydro plant, double hm3, YearMonth month) {
    return plant.operates(month) ? (hm3 - plant.minHm3()) / HM3_A_MONTH : 0;
  }

  private Stream<Hydro> below(Hydro plant, YearMonth month) {
    return rivers
        .chain(plant)
        .filter(
            each ->
                !each.row().isFictitious() && each.installedMw(month) > 0 && rivers.includes(each));
  }
}
