package org.forebay.benders.cuts;

import java.util.Arrays;
import org.forebay.lp.Vectors;

/** Cuts that stage problems see, in slots laid out for {@link Vectors#highest}. */
public final class SelectedCuts {
  final Coordinates coordinates;
  final int storages;
  final PointTable newestSlopes;
  int size;
  double[] intercepts = NewCut.NONE;
  double[] packed = NewCut.NONE;
  double[][] olderSlopes = {};

  /** By slot: the cut's index in its pool. */
  int[] cut = {};

  /** No cuts yet. */
  public SelectedCuts(Coordinates coordinates) {
    this.coordinates = coordinates;
    storages = coordinates.storages;
    newestSlopes = new PointTable(coordinates.newest);
  }

  /** Their number. */
  public int size() {
    return size;
  }

  /** Adds a cut of no pool. */
  public void add(NewCut added) {
    add(-1, added.intercept(), added.slopes(), added.olderSlopes());
  }

  void add(int index, double intercept, double[] slopes, double[] older) {
    if (size == cut.length) {
      int capacity = Vectors.padded(size + size / 4 + Vectors.PAD);
      cut = Arrays.copyOf(cut, capacity);
      packed = Arrays.copyOf(packed, capacity * storages);
      olderSlopes = Arrays.copyOf(olderSlopes, capacity);
      intercepts = Arrays.copyOf(intercepts, capacity);
      Arrays.fill(intercepts, size, capacity, Double.NEGATIVE_INFINITY);
    }
    cut[size] = index;
    intercepts[size] = intercept;
    olderSlopes[size] = older;
    for (int d = 0; d < storages; d++) {
      packed[at(size) + d * Vectors.PAD] = slopes[d];
    }
    newestSlopes.set(size++, slopes, storages);
  }

  /** Empties a slot; the last cut takes it. */
  void remove(int slot) {
    int last = --size;
    cut[slot] = cut[last];
    intercepts[slot] = intercepts[last];
    intercepts[last] = Double.NEGATIVE_INFINITY;
    olderSlopes[slot] = olderSlopes[last];
    olderSlopes[last] = NewCut.NONE;
    for (int d = 0; d < storages; d++) {
      packed[at(slot) + d * Vectors.PAD] = packed[at(last) + d * Vectors.PAD];
    }
    newestSlopes.move(last, slot);
  }

  /** Where a slot's first slope is packed; the others follow {@link Vectors#PAD} apart. */
  int at(int slot) {
    return (slot & -Vectors.PAD) * storages + slot % Vectors.PAD;
  }
}
