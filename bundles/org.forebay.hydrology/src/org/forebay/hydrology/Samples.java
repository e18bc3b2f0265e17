package org.forebay.hydrology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.solver.problem.Values;

/** Statistics of samples in which NaN is a gap. */
final class Samples {
  /** A deviation this small beside the mean is rounding, not variation. */
  private static final double ROUNDING = 1e-9;

  private Samples() {}

  static double[] known(double[] sample) {
    return Arrays.stream(sample).filter(value -> !Double.isNaN(value)).toArray();
  }

  /** NaN for a sample without values. */
  static double mean(double[] sample) {
    return Arrays.stream(known(sample)).average().orElse(Double.NaN);
  }

  /** The standard deviation with divisor n - 1; zero for a constant or a single value. */
  static double deviation(double[] sample) {
    int count = known(sample).length;
    return count < 2 ? 0 : spread(sample) * Math.sqrt(count / (count - 1.0));
  }

  /** The standard deviation with divisor n: that of equally likely outcomes. */
  static double spread(double[] sample) {
    double mean = mean(sample);
    double spread =
        Math.sqrt(mean(Arrays.stream(sample).map(x -> (x - mean) * (x - mean)).toArray()));
    return spread > ROUNDING * Math.abs(mean) ? spread : 0;
  }

  /** A sample without gaps, centred and scaled to length 1, so inner products are correlations. */
  static double[] unit(double[] sample) {
    double mean = mean(sample);
    double length = spread(sample) * Math.sqrt(sample.length);
    return Arrays.stream(sample).map(x -> length == 0 ? 0 : (x - mean) / length).toArray();
  }

  /** The correlation of a(t) with b(t) where both are known; zero if either is constant. */
  static double correlation(double[] a, double[] b) {
    int count = 0;
    double meanA = 0;
    double meanB = 0;
    double aa = 0;
    double bb = 0;
    double ab = 0;
    for (int t = 0; t < a.length; t++) {
      if (!Double.isNaN(a[t] + b[t])) {
        // Welford's update, which does not cancel on nearly constant series.
        count++;
        double stepA = a[t] - meanA;
        double stepB = b[t] - meanB;
        meanA += stepA / count;
        meanB += stepB / count;
        aa += stepA * (a[t] - meanA);
        bb += stepB * (b[t] - meanB);
        ab += stepA * (b[t] - meanB);
      }
    }
    return aa > 0 && bb > 0 ? Math.clamp(ab / Math.sqrt(aa * bb), -1, 1) : 0;
  }

  /** The rows of the matrix of correlations between samples of one length. */
  static List<Values> correlations(double[][] samples) {
    double[][] matrix = new double[samples.length][samples.length];
    for (int i = 0; i < samples.length; i++) {
      matrix[i][i] = 1;
      for (int j = 0; j < i; j++) {
        matrix[i][j] = correlation(samples[i], samples[j]);
        matrix[j][i] = matrix[i][j];
      }
    }
    return Arrays.stream(matrix).map(Values::of).toList();
  }

  /**
   * The means of equally likely slices of a sample, rising. They keep its mean and stay within its
   * range. A value on the border of two slices is shared between them.
   */
  static double[] slices(double[] sample, int count) {
    double[] sorted = known(sample);
    Arrays.sort(sorted);
    double[] means = new double[count];
    for (int k = 0; k < count; k++) {
      // In units of 1 / (count x n), a value is count wide and a slice is n wide.
      long from = (long) k * sorted.length;
      long to = from + sorted.length;
      for (long j = from / count; j * count < to; j++) {
        means[k] += sorted[(int) j] * (Math.min(to, (j + 1) * count) - Math.max(from, j * count));
      }
      means[k] /= sorted.length;
    }
    return means;
  }

  /** Equally likely joint outcomes that follow the samples' distributions and correlations. */
  static double[][] condense(double[][] samples, int count, long seed) {
    double[][] marginals = new double[samples.length][];
    Arrays.setAll(marginals, i -> slices(samples[i], count));
    return Branches.join(marginals, correlations(samples), seed);
  }

  /** Every twelfth value from the given index on. */
  static double[] seasonal(double[] series, int first, int perYear) {
    double[] values = new double[Math.ceilDiv(series.length - first, perYear)];
    Arrays.setAll(values, year -> series[perYear * year + first]);
    return values;
  }

  /** The series delayed by some seasons, with gaps at its start. */
  static double[] lagged(double[] series, int lag) {
    double[] lagged = new double[series.length];
    Arrays.setAll(lagged, t -> t < lag ? Double.NaN : series[t - lag]);
    return lagged;
  }

  static List<Values> rows(double[][] matrix) {
    List<Values> rows = new ArrayList<>();
    for (double[] row : matrix) {
      rows.add(Values.of(row));
    }
    return rows;
  }

  static double inner(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
