package org.forebay.io.newave;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.BadInputException;
import org.forebay.io.newave.deck.Deck;
import org.forebay.io.newave.deck.Hydro;
import org.forebay.io.tables.grid.Words;

/**
 * The real plants of a deck and how water runs between them. NEWAVE ends a river where it leaves an
 * REE, and lets a fictitious twin, on the same gauge, carry it on in the next.
 */
final class DeckRivers {
  private final Deck deck;
  private final List<Hydro> plants;
  private final Map<Hydro, Hydro> downstream = new HashMap<>();

  /** The whole system. */
  DeckRivers(Deck deck) {
    this.deck = deck;
    plants = deck.hydro().values().stream().filter(DeckRivers::isReal).toList();
    for (Hydro plant : plants) {
      Stream.concat(
              Stream.of(plant),
              deck.hydro().values().stream()
                  .filter(other -> other != plant && real(other).equals(Optional.of(plant))))
          .flatMap(
              start ->
                  chain(start)
                      .flatMap(below -> real(below).stream())
                      .filter(below -> below != plant))
          .findFirst()
          .ifPresent(below -> downstream.put(plant, below));
    }
    for (Hydro plant : plants) {
      if (from(plant).skip(plants.size()).findAny().isPresent()) {
        throw new BadInputException(
            "confhd.dat",
            plant.row().name(),
            "through the fictitious plants, its river runs in a loop");
      }
    }
  }

  private DeckRivers(DeckRivers whole, List<Hydro> kept) {
    deck = whole.deck;
    plants = kept;
    whole.downstream.forEach(
        (plant, below) -> {
          if (kept.contains(plant) && kept.contains(below)) {
            downstream.put(plant, below);
          }
        });
  }

  /** The named plants and all those upstream of them; everything if none is named. */
  DeckRivers above(List<String> names) {
    List<Hydro> mouths = names.stream().map(this::named).toList();
    return mouths.isEmpty() ? this : above(mouths::contains);
  }

  DeckRivers above(Predicate<Hydro> mouth) {
    return new DeckRivers(
        this, plants.stream().filter(plant -> from(plant).anyMatch(mouth)).toList());
  }

  List<Hydro> plants() {
    return plants;
  }

  @Nullable
  Hydro below(Hydro plant) {
    return downstream.get(plant);
  }

  /** The plant and those below it. */
  Stream<Hydro> from(Hydro plant) {
    return Stream.iterate(plant, Objects::nonNull, downstream::get);
  }

  /** Whether a plant, or the real one that it stands for, is among these. */
  boolean includes(Hydro plant) {
    return real(plant).filter(plants::contains).isPresent();
  }

  /** The plant and those below it as the deck links them, fictitious ones included. */
  Stream<Hydro> chain(Hydro plant) {
    return Stream.iterate(
        plant, Objects::nonNull, above -> deck.hydro().get(above.row().downstream()));
  }

  /** The mean power of the plants on the natural flows of the history, without regulation. */
  double meanMw() {
    YearMonth built = YearMonth.of(deck.general().lastYear(), 12);
    return plants.stream()
        .mapToDouble(
            plant -> {
              double most = plant.maxTurbined(built);
              return plant.productivity(built)
                  * deck.flows().natural(plant).flows().stream()
                      .filter(Double::isFinite)
                      .map(flow -> Math.min(flow, most))
                      .average()
                      .orElse(0);
            })
        .sum();
  }

  private static boolean isReal(Hydro plant) {
    return !plant.row().isFictitious() && !plant.row().status().equals("NC");
  }

  /** The plant itself, or the real one that it stands for. */
  Optional<Hydro> real(Hydro plant) {
    if (plant.row().isFictitious()) {
      return deck.hydro().values().stream()
          .filter(other -> isReal(other) && other.row().gauge() == plant.row().gauge())
          .findFirst();
    }
    return Optional.of(plant).filter(DeckRivers::isReal);
  }

  private Hydro named(String name) {
    return plants.stream()
        .filter(
            plant ->
                Words.fold(plant.row().name()).equals(Words.fold(name))
                    || name.strip().equals(String.valueOf(plant.row().code())))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the deck has no hydro plant '"
                        + name
                        + "'; name a basin by its last plant, as the preview lists them"));
  }
}
