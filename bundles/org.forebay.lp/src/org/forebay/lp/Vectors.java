package org.forebay.lp;

/**
 * The dense inner loops. Each may run over its length rounded up to {@link #PAD}, and gives the
 * same bits with and without vector instructions. Setting the system property {@code
 * forebay.scalar} turns those off.
 */
public final class Vectors {
  /** Lengths are rounded up to a multiple of this. */
  public static final int PAD = 8;

  /** A JVM that is held to its quick compiler says so, and emulates vectors, slowly. */
  private static final boolean QUICK_COMPILER_ONLY =
      System.getProperty("java.vm.info", "").contains("emulated-client");

  private static final boolean SIMD =
      !Boolean.getBoolean("forebay.scalar") && !QUICK_COMPILER_ONLY && available();

  /**
   * Up to this length, waiting to load as one vector what was just stored singly costs too much.
   */
  private static final int SHORT = 48;

  private Vectors() {}

  static boolean available() {
    try {
      return SimdLoops.pays();
    } catch (LinkageError moduleMissing) {
      return false;
    }
  }

  /** A length rounded up to a multiple of {@link #PAD}. */
  public static int padded(int length) {
    return (length + PAD - 1) & -PAD;
  }

  /** Adds {@code factor} times a stretch of {@code source} to a stretch of {@code target}. */
  public static void addScaled(
      double factor, double[] source, int from, double[] target, int to, int length) {
    if (SIMD && length > SHORT) {
      SimdLoops.addScaled(factor, source, from, target, to, length);
    } else {
      ScalarLoops.addScaled(factor, source, from, target, to, length);
    }
  }

  /** Adds {@code factor} times a stretch of matrix to sum, then takes as much of eta from it. */
  static void eliminate(
      double factor, double[] matrix, int from, double[] eta, double[] sum, int length) {
    if (SIMD && length > SHORT) {
      SimdLoops.eliminate(factor, matrix, from, eta, sum, length);
    } else {
      ScalarLoops.eliminate(factor, matrix, from, eta, sum, length);
    }
  }

  /**
   * Lists the indices, below a length, of the entries larger in size than a level; returns how
   * many.
   */
  static int above(double[] vector, int length, double level, int[] indices) {
    return SIMD && length > SHORT
        ? SimdLoops.above(vector, length, level, indices)
        : ScalarLoops.above(vector, length, level, indices);
  }

  /**
   * Lists the indices of the values further than a margin outside their limits; returns how many.
   */
  static int outside(
      double[] values, double[] low, double[] high, int length, double margin, int[] indices) {
    return SIMD && length > SHORT
        ? SimdLoops.outside(values, low, high, length, margin, indices)
        : ScalarLoops.outside(values, low, high, length, margin, indices);
  }

  /**
   * Writes the step along a direction at which each value meets its floor or its ceiling, and the
   * least step of each {@link Events#STRETCH}. Where the direction is no more than {@code zero} in
   * size, the step is infinite. The length is padded.
   */
  static void steps(
      double[] direction,
      double[] values,
      double[] floor,
      double[] ceiling,
      int length,
      double zero,
      double[] steps,
      double[] least) {
    if (SIMD) {
      SimdLoops.steps(direction, values, floor, ceiling, length, zero, steps, least);
    } else {
      ScalarLoops.steps(direction, values, floor, ceiling, length, zero, steps, least);
    }
  }

  /** The least entry of a padded stretch. */
  static double least(double[] vector, int from, int to) {
    return SIMD ? SimdLoops.least(vector, from, to) : ScalarLoops.least(vector, from, to);
  }

  /** The inner product of {@code a}, zero in its padding, with a stretch of {@code b}. */
  public static double dot(double[] a, double[] b, int from, int length) {
    return SIMD && length > SHORT
        ? SimdLoops.dot(a, b, from, length)
        : ScalarLoops.dot(a, b, from, length);
  }

  /**
   * The index of the first highest of many planes at a point, or -1 if none is above a level.
   *
   * @param slopes in groups of {@link #PAD} planes: slope d of plane k is at {@code (k - k % PAD) *
   *     width + d * PAD + k % PAD}
   * @param intercepts minus infinity in the padding
   * @param x holds the point at {@code from} to {@code from + width - 1}
   */
  public static int highest(
      double[] slopes,
      double[] intercepts,
      int count,
      double[] x,
      int from,
      int width,
      double level) {
    return SIMD
        ? SimdLoops.highest(slopes, intercepts, count, x, from, width, level)
        : ScalarLoops.highest(slopes, intercepts, count, x, from, width, level);
  }
}
