package org.forebay.solver.sdp;

/** Finds, in about constant time, where a number falls among rising ones. */
final class Intervals {
  private final double[] ends;
  private final int[] firstInBucket;
  private final double origin;
  private final double bucketsPerUnit;

  /** Takes two or more ends. The outermost may lie far from the others. */
  Intervals(double[] ends) {
    this.ends = ends;
    int buckets = 2 * ends.length;
    origin = ends[1];
    double span = ends[ends.length - 2] - origin;
    bucketsPerUnit = span > 0 ? buckets / span : 0;
    firstInBucket = new int[buckets + 1];
    for (int k = 1; k < ends.length - 1; k++) {
      int next = bucket(ends[k]) + 1;
      if (next <= buckets) {
        firstInBucket[next] = k;
      }
    }
    for (int b = 1; b <= buckets; b++) {
      firstInBucket[b] = Math.max(firstInBucket[b], firstInBucket[b - 1]);
    }
  }

  /** The last interval that starts at or below {@code x}, or else the first. */
  int find(double x) {
    int k = firstInBucket[bucket(x)];
    while (k < ends.length - 2 && ends[k + 1] <= x) {
      k++;
    }
    return k;
  }

  private int bucket(double x) {
    return Math.max(0, Math.min(firstInBucket.length - 1, (int) ((x - origin) * bucketsPerUnit)));
  }
}
