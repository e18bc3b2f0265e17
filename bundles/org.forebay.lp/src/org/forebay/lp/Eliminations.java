package org.forebay.lp;

import java.util.Arrays;

/**
 * A triangular factor as one list of steps, "take a multiple of one entry from another". Its
 * columns have two or three entries, and a loop over each would spend most of its time on
 * mispredicted ends.
 */
final class Eliminations {
  int count;
  private int[] target = new int[256];
  private int[] source = new int[256];
  private double[] multiple = new double[256];

  void add(int to, int from, double factor) {
    if (count == target.length) {
      target = Arrays.copyOf(target, 2 * count);
      source = Arrays.copyOf(source, 2 * count);
      multiple = Arrays.copyOf(multiple, 2 * count);
    }
    target[count] = to;
    source[count] = from;
    multiple[count++] = factor;
  }

  /** Makes some steps do nothing. */
  void cancel(int from, int to) {
    Arrays.fill(multiple, from, to, 0);
  }

  /** Takes the steps first to last, or last to first. */
  void apply(double[] vector, boolean forwards) {
    if (forwards) {
      forwards(target, source, vector, 0);
    } else {
      backwards(target, source, vector);
    }
  }

  /** Takes the steps from one on, each with its two entries exchanged. */
  void applyTransposedFrom(int first, double[] vector) {
    forwards(source, target, vector, first);
  }

  void applyTransposedBackwards(double[] vector) {
    backwards(source, target, vector);
  }

  private void forwards(int[] to, int[] from, double[] vector, int first) {
    double[] factor = multiple;
    for (int e = first; e < count; e++) {
      vector[to[e]] -= factor[e] * vector[from[e]];
    }
  }

  private void backwards(int[] to, int[] from, double[] vector) {
    double[] factor = multiple;
    for (int e = count - 1; e >= 0; e--) {
      vector[to[e]] -= factor[e] * vector[from[e]];
    }
  }
}
