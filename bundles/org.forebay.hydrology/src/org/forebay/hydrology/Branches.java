package org.forebay.hydrology;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Values;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** Joins the plants' values into branches whose correlation follows a given matrix. */
final class Branches {
  private static final int SWEEPS = 6;
  private static final int PARTNERS = 24;
  private static final double TINY = 1e-9;

  /** An error in a plant's correlation with the total counts as this many with every plant. */
  private static final double TOTAL_WEIGHT = 5;

  private Branches() {}

  /** The standard normal at the probabilities (k - 1/2)/N, rising. */
  static double[] quantiles(int branches) {
    NormalDistribution normal = new NormalDistribution();
    double[] quantiles = new double[branches];
    Arrays.setAll(quantiles, k -> normal.inverseCumulativeProbability((k + 0.5) / branches));
    return quantiles;
  }

  /**
   * Orders each plant's values into joint branches.
   *
   * @param marginals by plant, one value for each branch, rising
   * @param correlation rows of the target matrix; if empty, the values stay in rising order
   */
  static double[][] join(double[][] marginals, List<Values> correlation, long seed) {
    return join(marginals, correlation, new double[marginals.length], seed);
  }

  /**
   * The same, with special care for the variance of a weighted total, which many small errors of
   * one sign would spoil.
   *
   * @param weights by plant, what one of its deviations adds to the total
   */
  static double[][] join(
      double[][] marginals, List<Values> correlation, double[] weights, long seed) {
    int plants = marginals.length;
    if (correlation.isEmpty() || plants < 2 || marginals[0].length < 2) {
      return marginals;
    }
    int branches = marginals[0].length;
    double[][] sample = correlatedNormals(correlation, branches, new Random(seed));
    // By branch and then plant, so that a swap is judged along two rows.
    double[][] scores = new double[branches][plants];
    for (int i = 0; i < plants; i++) {
      double[] own = inOrderOf(sample[i], Samples.unit(marginals[i]));
      for (int k = 0; k < branches; k++) {
        scores[k][i] = own[k];
      }
    }
    double sum = Arrays.stream(weights).map(Math::abs).sum();
    double[] stress =
        Arrays.stream(weights)
            .map(w -> sum == 0 ? 0 : w / sum * Math.sqrt(TOTAL_WEIGHT * plants))
            .toArray();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < plants; i++) {
        improve(scores, i, correlation.get(i), stress);
      }
    }
    double[][] joined = new double[plants][];
    Arrays.setAll(
        joined,
        i ->
            inOrderOf(
                Arrays.stream(scores).mapToDouble(branch -> branch[i]).toArray(), marginals[i]));
    return joined;
  }

  /** The rising values, arranged to have the ranks of the pattern. */
  static double[] inOrderOf(double[] pattern, double[] rising) {
    int[] order = rising(pattern);
    double[] arranged = new double[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      arranged[order[rank]] = rising[rank];
    }
    return arranged;
  }

  /** The indices that put the values in rising order; ties keep their order. */
  static int[] rising(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> values[k]))
        .mapToInt(k -> k)
        .toArray();
  }

  private static double[][] correlatedNormals(List<Values> correlation, int count, Random random) {
    int plants = correlation.size();
    double[][] root = root(correlation);
    double[][] sample = new double[plants][count];
    double[] independent = new double[plants];
    for (int k = 0; k < count; k++) {
      Arrays.setAll(independent, i -> random.nextGaussian());
      for (int i = 0; i < plants; i++) {
        sample[i][k] = Samples.inner(root[i], independent);
      }
    }
    return sample;
  }

  /**
   * Cholesky's factor with pivots clamped at zero. The library's refuses what is usual here: more
   * plants than years, which makes the matrix singular, and rounded entries.
   */
  private static double[][] root(List<Values> correlation) {
    int plants = correlation.size();
    double[][] root = new double[plants][plants];
    for (int i = 0; i < plants; i++) {
      double left = 1;
      for (int j = 0; j < i; j++) {
        if (root[j][j] > 0) {
          double entry = (correlation.get(i).get(j) - Samples.inner(root[i], root[j])) / root[j][j];
          root[i][j] = Math.clamp(entry, -Math.sqrt(left), Math.sqrt(left));
          left = Math.max(0, left - root[i][j] * root[i][j]);
        }
      }
      root[i][i] = left > TINY ? Math.sqrt(left) : 0;
    }
    return root;
  }

  /** Swaps pairs of one plant's branches wherever that lessens the squared correlation error. */
  private static void improve(double[][] scores, int plant, Values target, double[] stress) {
    double[] error = new double[stress.length];
    double[] change = new double[stress.length];
    for (double[] branch : scores) {
      for (int j = 0; j < error.length; j++) {
        error[j] += branch[plant] * branch[j];
      }
    }
    Arrays.setAll(error, j -> j == plant ? 0 : error[j] - target.get(j));
    double totalError = Samples.inner(stress, error);
    for (int a = 0; a < scores.length; a++) {
      double[] first = scores[a];
      for (int b = a + 1; b < Math.min(scores.length, a + PARTNERS); b++) {
        double[] second = scores[b];
        double step = second[plant] - first[plant];
        double growth = 0;
        double totalChange = 0;
        for (int j = 0; step != 0 && j < error.length; j++) {
          change[j] = j == plant ? 0 : step * (first[j] - second[j]);
          growth += change[j] * (2 * error[j] + change[j]);
          totalChange += stress[j] * change[j];
        }
        if (growth + totalChange * (2 * totalError + totalChange) < -TINY) {
          totalError += totalChange;
          double kept = first[plant];
          first[plant] = second[plant];
          second[plant] = kept;
          Arrays.setAll(error, j -> error[j] + change[j]);
        }
      }
    }
  }
}
