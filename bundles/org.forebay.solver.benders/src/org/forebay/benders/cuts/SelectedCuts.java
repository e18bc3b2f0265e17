package org.forebay.benders.cuts;

import java.util.Arrays;
import org.forebay.lp.Vectors;

/** The cuts of a pool that stage problems see, in slots laid out for {@link Vectors#highest}. */
final class SelectedCuts {
  final int storages;
  final PointTable lagSlopes;
  int size;
  double[] intercepts = new double[0];
  double[] packed = new double[0];

  /** By slot: the cut's index in its pool. */
  int[] cut = new int[0];

  SelectedCuts(int storages, int lags) {
    this.storages = storages;
    lagSlopes = new PointTable(lags);
  }

  void add(int index, double intercept, double[] slopes) {
    if (size == cut.length) {
      int capacity = Vectors.padded(size + size / 4 + Vectors.PAD);
      cut = Arrays.copyOf(cut, capacity);
      packed = Arrays.copyOf(packed, capacity * storages);
      intercepts = Arrays.copyOf(intercepts, capacity);
      Arrays.fill(intercepts, size, capacity, Double.NEGATIVE_INFINITY);
    }
    cut[size] = index;
    intercepts[size] = intercept;
    for (int d = 0; d < storages; d++) {
      packed[at(size) + d * Vectors.PAD] = slopes[d];
    }
    lagSlopes.set(size++, slopes, storages);
  }

  /** Empties a slot; the last cut takes it. */
  void remove(int slot) {
    int last = --size;
    cut[slot] = cut[last];
    intercepts[slot] = intercepts[last];
    intercepts[last] = Double.NEGATIVE_INFINITY;
    for (int d = 0; d < storages; d++) {
      packed[at(slot) + d * Vectors.PAD] = packed[at(last) + d * Vectors.PAD];
    }
    lagSlopes.set(slot, lagSlopes.get(last), 0);
  }

  /** Where a slot's first slope is packed; the others follow {@link Vectors#PAD} apart. */
  int at(int slot) {
    return (slot & -Vectors.PAD) * storages + slot % Vectors.PAD;
  }
}
