package org.forebay.lp;

import java.util.Arrays;

/**
 * A triangular factor as steps, "take a multiple of one entry from another". Once they are all
 * added, {@link #arrange} keeps them in two orders.
 *
 * <p>A full vector takes them as one list: columns have two or three entries, and a loop over each
 * would spend most of its time on mispredicted ends. Steps that share an entry stand far apart in
 * that list, so that none waits for the one before. A nearly empty vector takes only the steps that
 * its nonzero entries reach.
 */
final class Eliminations {
  int count;

  /** The steps as they were added. */
  private int[] target = new int[0];

  private int[] source = new int[0];
  private double[] multiple = new double[0];

  /** The list, and where each step stands in it. */
  private int[] listTarget = new int[0];

  private int[] listSource = new int[0];
  private double[] listMultiple = new double[0];
  private int[] slot = new int[0];

  /** The steps grouped by the lower of their two entries: the other one, and the multiple. */
  private int[] groupStart = new int[1];

  private int[] higher = new int[0];
  private double[] groupMultiple = new double[0];
  private int groups;

  private int[] level = new int[0];
  private int[] levelStart = new int[2];

  void clear() {
    count = 0;
    groups = 0;
  }

  void add(int to, int from, double factor) {
    if (count == target.length) {
      int room = 2 * count + 256;
      target = Arrays.copyOf(target, room);
      source = Arrays.copyOf(source, room);
      multiple = Arrays.copyOf(multiple, room);
      listTarget = new int[room];
      listSource = new int[room];
      listMultiple = new double[room];
      slot = new int[room];
      higher = new int[room];
      groupMultiple = new double[room];
      levelStart = new int[room + 2];
    }
    target[count] = to;
    source[count] = from;
    multiple[count++] = factor;
  }

  /** Ends the adding, and renumbers the entries by the order of their pivots. */
  void arrange(int[] rank, int size) {
    if (level.length < size) {
      level = new int[2 * size];
      groupStart = new int[2 * size + 2];
    }
    groups = size;
    Arrays.fill(level, 0, size, 0);
    Arrays.fill(groupStart, 0, size + 1, 0);
    Arrays.fill(levelStart, 0, count + 2, 0);
    for (int e = 0; e < count; e++) {
      int to = rank[target[e]];
      int from = rank[source[e]];
      target[e] = to;
      source[e] = from;
      slot[e] = Math.max(level[to], level[from]);
      level[to] = slot[e] + 1;
      level[from] = slot[e] + 1;
      levelStart[slot[e] + 1]++;
      groupStart[Math.min(to, from)]++;
    }
    for (int k = 0; k < count; k++) {
      levelStart[k + 1] += levelStart[k];
    }
    for (int k = 0; k < size; k++) {
      groupStart[k + 1] += groupStart[k];
    }
    for (int e = 0; e < count; e++) {
      int at = levelStart[slot[e]]++;
      slot[e] = at;
      listTarget[at] = target[e];
      listSource[at] = source[e];
      listMultiple[at] = multiple[e];
      at = --groupStart[Math.min(target[e], source[e])];
      higher[at] = Math.max(target[e], source[e]);
      groupMultiple[at] = multiple[e];
    }
  }

  /** Makes some steps do nothing in the list. */
  void cancel(int from, int to) {
    for (int e = from; e < to; e++) {
      listMultiple[slot[e]] = 0;
    }
  }

  /** Takes the steps first to last, each with its two entries exchanged if {@code transposed}. */
  void forwards(double[] vector, boolean transposed) {
    int[] to = transposed ? listSource : listTarget;
    int[] from = transposed ? listTarget : listSource;
    double[] factor = listMultiple;
    for (int e = 0, end = count; e < end; e++) {
      vector[to[e]] -= factor[e] * vector[from[e]];
    }
  }

  /** The same, last to first. */
  void backwards(double[] vector, boolean transposed) {
    int[] to = transposed ? listSource : listTarget;
    int[] from = transposed ? listTarget : listSource;
    double[] factor = listMultiple;
    for (int e = count - 1; e >= 0; e--) {
      vector[to[e]] -= factor[e] * vector[from[e]];
    }
  }

  /** Takes the steps last to first in two vectors, for little more than the price of one. */
  void backwards(double[] one, double[] other) {
    int[] to = listTarget;
    int[] from = listSource;
    double[] factor = listMultiple;
    for (int e = count - 1; e >= 0; e--) {
      int t = to[e];
      int f = from[e];
      double m = factor[e];
      one[t] -= m * one[f];
      other[t] -= m * other[f];
    }
  }

  /**
   * Takes each step from its lower entry to its higher one, visiting only the marked entries, and
   * marks those that it reaches. An entry that is {@code cleared} becomes zero instead.
   */
  void spread(double[] vector, Marks marks, Marks cleared) {
    long[] words = marks.words;
    for (int w = 0, last = groups + 63 >> 6; w < last; w++) {
      for (long left = words[w]; left != 0; left = words[w] & (left ^ -left)) {
        int k = w << 6 | Long.numberOfTrailingZeros(left);
        if (cleared.has(k)) {
          vector[k] = 0;
        } else if (k < groups) {
          double entry = vector[k];
          for (int e = groupStart[k], end = groupStart[k + 1]; e < end; e++) {
            int i = higher[e];
            vector[i] -= groupMultiple[e] * entry;
            words[i >> 6] |= 1L << i;
          }
        }
      }
    }
  }
}
