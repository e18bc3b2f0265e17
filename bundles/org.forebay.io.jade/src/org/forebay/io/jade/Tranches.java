package org.forebay.io.jade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Amounts on offer at a price in each stage, of which the cheapest is taken first. Their cost is a
 * sum of penalties: each tranche's rise in price, on all that is taken past its start.
 */
final class Tranches {
  private record Tranche(double size, double price) {}

  private final Map<Integer, List<Tranche>> byStage = new HashMap<>();

  void add(int stage, double size, double price) {
    List<Tranche> own = byStage.computeIfAbsent(stage, t -> new ArrayList<>());
    own.add(new Tranche(size, price));
    own.sort(Comparator.comparingDouble(Tranche::price));
  }

  private List<Tranche> of(int stage) {
    return byStage.getOrDefault(stage, List.of());
  }

  boolean offers(int stage) {
    return !of(stage).isEmpty();
  }

  /** The most that any stage has. */
  int count() {
    return byStage.values().stream().mapToInt(List::size).max().orElse(0);
  }

  /** The size of the tranches before the k-th, from 0. */
  double start(int stage, int k) {
    return of(stage).stream().limit(k).mapToDouble(Tranche::size).sum();
  }

  /** By how much the k-th is dearer than the one before; 0 if the stage lacks it. */
  double rise(int stage, int k) {
    List<Tranche> own = of(stage);
    return k >= own.size() ? 0 : own.get(k).price() - (k == 0 ? 0 : own.get(k - 1).price());
  }

  /** Whether the k-th is ever dearer than the one before. */
  boolean rises(int k) {
    return byStage.keySet().stream().anyMatch(stage -> rise(stage, k) > 0);
  }
}
