package org.forebay.benders;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Importance sampling along one path. Each path leans towards dear outcomes by one of a few levels,
 * from not at all to strongly, so that a sample holds single droughts and long ones however rare
 * they are. Weights are taken against the mixture of all levels (Veach and Guibas, 1995), so none
 * exceeds 3.
 */
final class Tilt {
  private static final int LEVELS = 6;
  private static final int PLAIN_LEVELS = 2;
  private static final double STRONGEST = 0.8;

  /**
   * By level: the share of draws that lean, and its chance of the path so far over the true one.
   */
  private final double[] lean = new double[LEVELS];

  private final double[] ratio = new double[LEVELS];
  private final int level;

  /** The tilt of a path; the weakest level leans about once in a number of stages. */
  Tilt(int stages, SplittableRandom random) {
    double weakest = Math.min(0.25, 1.0 / stages);
    for (int k = PLAIN_LEVELS; k < LEVELS; k++) {
      double share = (k - PLAIN_LEVELS) / (LEVELS - PLAIN_LEVELS - 1.0);
      lean[k] = weakest * StrictMath.pow(STRONGEST / weakest, share);
    }
    Arrays.fill(ratio, 1);
    level = random.nextInt(LEVELS);
  }

  /** What a cost at the end of the path so far counts for. */
  double weight() {
    return LEVELS / Arrays.stream(ratio).sum();
  }

  /** Draws one of a stage's outcomes, given their probabilities and costs. */
  int draw(double[] probability, double[] cost, double uniform) {
    double[] leaning = leaning(probability, cost);
    int drawn = pick(probability, k -> leaning[k], lean[level], uniform);
    for (int k = 0; k < LEVELS; k++) {
      ratio[k] *= 1 - lean[k] + lean[k] * leaning[drawn] / probability[drawn];
    }
    return drawn;
  }

  /** The outcome on which a uniform number falls, when a share of draws go by other chances. */
  static int pick(double[] probability, IntToDoubleFunction other, double share, double uniform) {
    double left = uniform;
    for (int k = 0; k < probability.length - 1; k++) {
      left -= probability[k] + share * (other.applyAsDouble(k) - probability[k]);
      if (left < 0) {
        return k;
      }
    }
    return probability.length - 1;
  }

  /**
   * Half alike for all outcomes, and half by each one's share of those that are at least as dear.
   */
  private static double[] leaning(double[] probability, double[] cost) {
    int[] dearestFirst =
        IntStream.range(0, cost.length)
            .boxed()
            .sorted((a, b) -> Double.compare(cost[b], cost[a]))
            .mapToInt(k -> k)
            .toArray();
    double[] shares = new double[cost.length];
    double tail = 0;
    for (int k : dearestFirst) {
      tail += probability[k];
      shares[k] = probability[k] / tail;
    }
    double total = Arrays.stream(shares).sum();
    return Arrays.stream(shares).map(share -> (share / total + 1.0 / cost.length) / 2).toArray();
  }
}
