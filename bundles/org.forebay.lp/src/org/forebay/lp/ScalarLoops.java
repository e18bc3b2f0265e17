package org.forebay.lp;

/** {@link Vectors} in plain Java. */
final class ScalarLoops {
  private ScalarLoops() {}

  static void addScaled(
      double factor, double[] source, int from, double[] target, int to, int length) {
    for (int i = 0; i < length; i++) {
      target[to + i] += factor * source[from + i];
    }
  }

  static void eliminate(
      double factor, double[] matrix, int from, double[] eta, double[] sum, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += factor * matrix[from + i];
      matrix[from + i] -= factor * eta[i];
    }
  }

  static int above(double[] vector, int length, double level, int[] indices) {
    int count = 0;
    for (int i = 0; i < length; i++) {
      indices[count] = i;
      count += Math.abs(vector[i]) > level ? 1 : 0;
    }
    return count;
  }

  static int outside(
      double[] values, double[] low, double[] high, int length, double margin, int[] indices) {
    int count = 0;
    for (int i = 0; i < length; i++) {
      if (low[i] - values[i] > margin | values[i] - high[i] > margin) {
        indices[count++] = i;
      }
    }
    return count;
  }

  static void steps(
      double[] direction,
      double[] values,
      double[] floor,
      double[] ceiling,
      int length,
      double zero,
      double[] steps,
      double[] least) {
    for (int first = 0; first < length; first += Events.STRETCH) {
      double best = Double.POSITIVE_INFINITY;
      for (int i = first, end = Math.min(length, first + Events.STRETCH); i < end; i++) {
        double a = direction[i];
        double step =
            Math.abs(a) > zero
                ? ((a > 0 ? ceiling[i] : floor[i]) - values[i]) / a
                : Double.POSITIVE_INFINITY;
        steps[i] = step;
        best = step < best ? step : best;
      }
      least[first / Events.STRETCH] = best;
    }
  }

  static double least(double[] vector, int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = from; i < to; i++) {
      least = vector[i] < least ? vector[i] : least;
    }
    return least;
  }

  static double dot(double[] a, double[] b, int from, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int i = 0; i < length; i += 8) {
      s0 += a[i] * b[from + i] + a[i + 4] * b[from + i + 4];
      s1 += a[i + 1] * b[from + i + 1] + a[i + 5] * b[from + i + 5];
      s2 += a[i + 2] * b[from + i + 2] + a[i + 6] * b[from + i + 6];
      s3 += a[i + 3] * b[from + i + 3] + a[i + 7] * b[from + i + 7];
    }
    return (s0 + s1) + (s2 + s3);
  }

  static int highest(
      double[] slopes,
      double[] intercepts,
      int count,
      double[] x,
      int from,
      int width,
      double level) {
    int best = -1;
    double top = level;
    for (int k = 0; k < count; k++) {
      double height = height(slopes, intercepts, k, x, from, width);
      if (height > top) {
        top = height;
        best = k;
      }
    }
    return best;
  }

  /** Even and odd terms are summed apart, which halves the chain of dependent additions. */
  private static double height(
      double[] slopes, double[] intercepts, int k, double[] x, int from, int width) {
    int at = (k & -Vectors.PAD) * width + k % Vectors.PAD;
    double even = intercepts[k];
    double odd = 0;
    int d = 0;
    for (; d + 1 < width; d += 2) {
      even += slopes[at + d * Vectors.PAD] * x[from + d];
      odd += slopes[at + (d + 1) * Vectors.PAD] * x[from + d + 1];
    }
    if (d < width) {
      even += slopes[at + d * Vectors.PAD] * x[from + d];
    }
    return even + odd;
  }
}
