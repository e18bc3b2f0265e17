package org.forebay.io.newave.deck;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** penalid.dat: what each MWh's worth of a missed limit costs, by REE or for all. */
public final class DeckPenalties {
  private final Map<Key, Map<Integer, Double>> prices = new EnumMap<>(Key.class);
  private final double highestDeficit;

  /** The limits that are priced, by their keywords. */
  public enum Key {
    /** A withdrawal. */
    DESVIO,
    /** Minimum outflow. */
    VAZMIN,
    /** Maximum outflow. */
    VAZMAX,
    /** Minimum turbined flow. */
    TURBMN,
    /** Minimum generation. */
    GHMIN,
    /** Minimum exchange. */
    INTMIN,
    /** An electrical limit. */
    ELETRI
  }

  DeckPenalties(DeckFiles files, Market market) {
    highestDeficit =
        market.subsystems().stream()
            .flatMap(own -> own.tiers().stream())
            .mapToDouble(Market.Tier::cost)
            .max()
            .orElse(0);
    if (!files.hasText(Role.PENALID)) {
      return;
    }
    Set<String> others = new TreeSet<>();
    Set<String> partial = new TreeSet<>();
    for (Line line : files.text(Role.PENALID).header(2).rows()) {
      String word = line.words().getFirst().toUpperCase(Locale.ROOT);
      Optional<Key> key =
          Stream.of(Key.values()).filter(known -> known.name().equals(word)).findFirst();
      if (key.isEmpty()) {
        others.add(word);
        continue;
      }
      double price = line.isBlank(14, 23) ? 0 : line.amount(15, 22, "a penalty");
      int code = line.integer(37, 39, "an REE", 0);
      if (line.number(25, 32, "a second penalty", 0) > 0
          || line.text(41, 64).matches("[\\s0.]*[1-9].*")) {
        partial.add(word);
      }
      if (price > 0) {
        Map<Integer, Double> byRee = prices.computeIfAbsent(key.get(), unused -> new HashMap<>());
        byRee.put(code, Math.max(price, byRee.getOrDefault(code, 0.0)));
      }
    }
    files.ignored(
        Role.PENALID, "penalties of limits that are not taken, or cannot be exceeded", others);
    files.ignored(
        Role.PENALID,
        "second tiers, load blocks and prices by volume; the highest first price for each MWh counts",
        partial);
  }

  /** The highest price that the deck gives for any REE. */
  public OptionalDouble highest(Key key) {
    return prices.getOrDefault(key, Map.of()).values().stream().mapToDouble(price -> price).max();
  }

  /**
   * An REE's own price, else that for all, else the highest of another REE, else the dearest
   * deficit.
   */
  public double perMwh(Key key, Configuration.Ree ree) {
    Map<Integer, Double> byRee = prices.getOrDefault(key, Map.of());
    return byRee.getOrDefault(
        ree.code(), byRee.getOrDefault(0, highest(key).orElse(highestDeficit)));
  }
}
