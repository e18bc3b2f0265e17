package org.forebay.benders;

/**
 * Which iterations of a sampled run are wide. A lone new cut stands above stale neighbours and
 * hides them, so with one path at a time the bound's error falls only as 1/n. Cuts made together
 * resolve the curvature between them, and their error falls as 1/n^2.
 */
final class Schedule {
  private static final int WIDEST = 256;

  private Schedule() {}

  /** The paths of each pass: half the number if that is a power of two, else one. */
  static int width(int iteration) {
    return Integer.bitCount(iteration) == 1 ? Math.clamp(iteration / 2, 1, WIDEST) : 1;
  }

  /** The paths of one pass in each iteration up to a number, together. */
  static long paths(int iterations) {
    long paths = iterations;
    for (long wide = 1; wide <= iterations; wide *= 2) {
      paths += width((int) wide) - 1;
    }
    return paths;
  }
}
