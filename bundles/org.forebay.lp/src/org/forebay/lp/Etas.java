package org.forebay.lp;

import java.util.Arrays;

/** Sparse vectors, end to end, each with a pivot: the index that it is applied to or from. */
final class Etas {
  int count;
  int[] pivot = new int[16];

  /** Vector k has the entries from {@code start[k]} up to {@code end[k]}. */
  int[] start = new int[16];

  int[] end = new int[16];
  int[] index = new int[256];
  double[] value = new double[256];
  int entries;

  void clear() {
    count = 0;
    entries = 0;
  }

  /** Begins a vector, with room for some entries. */
  void open(int at, int room) {
    if (count == pivot.length) {
      pivot = Arrays.copyOf(pivot, 2 * count);
      start = Arrays.copyOf(start, 2 * count);
      end = Arrays.copyOf(end, 2 * count);
    }
    if (entries + room > index.length) {
      index = Arrays.copyOf(index, 2 * (entries + room));
      value = Arrays.copyOf(value, index.length);
    }
    pivot[count] = at;
    start[count] = entries;
    end[count++] = entries;
  }

  /** Adds an entry to the last vector. */
  void add(int at, double entry) {
    index[entries] = at;
    value[entries++] = entry;
    end[count - 1] = entries;
  }

  /** The inner product of vector k with a dense one. */
  double dot(int k, double[] dense) {
    double sum = 0;
    for (int e = start[k], stop = end[k]; e < stop; e++) {
      sum += value[e] * dense[index[e]];
    }
    return sum;
  }

  /** Takes a multiple of vector k from a dense one. */
  void subtract(int k, double factor, double[] dense) {
    for (int e = start[k], stop = end[k]; e < stop; e++) {
      dense[index[e]] -= factor * value[e];
    }
  }
}
