package org.forebay.lp;

import java.util.Arrays;

/** A set of indices as bits, open to loops that add to it as they go through it. */
final class Marks {
  long[] words = new long[0];

  void reserve(int size) {
    words = Arrays.copyOf(words, size + 63 >> 6);
  }

  void add(int index) {
    words[index >> 6] |= 1L << index;
  }

  boolean has(int index) {
    return (words[index >> 6] >>> index & 1) != 0;
  }

  void clear() {
    Arrays.fill(words, 0);
  }

  /** Lists the marked entries of a vector that are not zero, and unmarks all; returns how many. */
  int take(double[] vector, int[] indices, double[] values) {
    int count = 0;
    for (int w = 0; w < words.length; w++) {
      for (long left = words[w]; left != 0; left &= left - 1) {
        int index = w << 6 | Long.numberOfTrailingZeros(left);
        indices[count] = index;
        values[count] = vector[index];
        count += vector[index] != 0 ? 1 : 0;
      }
      words[w] = 0;
    }
    return count;
  }
}
