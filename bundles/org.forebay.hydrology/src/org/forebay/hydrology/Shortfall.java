package org.forebay.hydrology;

import org.hipparchus.util.FastMath;

/**
 * How far a sum of independent terms can fall below its mean of zero, but for a chance of {@link
 * ParFit#RISK}.
 *
 * <p>This is Chernoff's bound. For every tilt t > 0, the sum falls below -(ln E exp(-t sum) - ln
 * risk) / t with at most that chance. So the search for the best tilt need not be exact.
 *
 * @param depth the bound
 * @param weights by term, the probability of each value on the paths that fall so far
 * @param entropy how unlikely those paths are; the tilt is the best where this is -ln risk
 * @param growth the derivative of the entropy in the logarithm of the tilt
 */
record Shortfall(double depth, double tilt, double[][] weights, double entropy, double growth) {
  private static final double SURPRISE = -FastMath.log(ParFit.RISK);
  private static final int STEPS = 8;

  /**
   * @param terms each with equally likely values
   * @param guess a tilt to start from, or 0
   * @param enough a depth at which the search may stop
   */
  static Shortfall of(double[][] terms, double guess, double enough) {
    double variance = 0;
    for (double[] term : terms) {
      variance += Samples.inner(term, term) / term.length;
    }
    if (variance == 0) {
      return new Shortfall(0, 0, terms, 0, 0);
    }
    Shortfall last = at(terms, guess > 0 ? guess : Math.sqrt(2 * SURPRISE / variance));
    Shortfall best = last;
    for (int step = 0;
        step < STEPS
            && best.depth > enough
            && Math.abs(last.entropy / SURPRISE - 1) > 0.1
            && last.growth > 1e-9;
        step++) {
      double newton = FastMath.log(SURPRISE / last.entropy) * last.entropy / last.growth;
      last = at(terms, last.tilt * FastMath.exp(Math.clamp(newton, -1, 1.5)));
      best = last.depth < best.depth ? last : best;
    }
    return best;
  }

  private static Shortfall at(double[][] terms, double tilt) {
    double[][] weights = new double[terms.length][];
    double logarithm = 0;
    double fall = 0;
    double variance = 0;
    double worst = 0;
    for (int s = 0; s < terms.length; s++) {
      double[] term = terms[s];
      double least = 0;
      for (double value : term) {
        least = Math.min(least, value);
      }
      double[] weight = new double[term.length];
      double total = 0;
      for (int k = 0; k < term.length; k++) {
        weight[k] = FastMath.exp(tilt * (least - term[k]));
        total += weight[k];
      }
      double mean = 0;
      for (int k = 0; k < term.length; k++) {
        weight[k] /= total;
        mean += weight[k] * term[k];
        variance += weight[k] * term[k] * term[k];
      }
      variance -= mean * mean;
      fall -= mean;
      worst -= least;
      logarithm += FastMath.log(total / term.length) - tilt * least;
      weights[s] = weight;
    }
    return new Shortfall(
        Math.min(worst, (logarithm + SURPRISE) / tilt),
        tilt,
        weights,
        Math.max(1e-9, tilt * fall - logarithm),
        tilt * tilt * variance);
  }
}
