package org.forebay.hydrology;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One plant's equally likely residuals in one season, with a mean of zero and the observed
 * deviation.
 *
 * <p>They follow the observed residuals where that is safe. But a large fall, seen after a flood,
 * would make the flow negative after a dry season. There they follow a log-normal instead, skewed
 * just enough for no past in the history to lead below half of the season's lowest flow.
 */
final class Residuals {
  /** More skew would leave all the variance to one flood outcome. */
  private static final double MOST_SKEW = 1.5;

  private static final int HALVINGS = 30;

  private Residuals() {}

  /**
   * @param observed the season's residual of z in each year
   */
  static double[] outcomes(FlowSeries history, int season, double[] observed, int count) {
    double length = Samples.deviation(observed) * Math.sqrt(count);
    double[] own = scaled(Samples.slices(observed, count), length);
    double bound = bound(history, season, observed);
    if (own[0] >= bound) {
      return own;
    }
    double[] normals = Branches.quantiles(count);
    double low = 0;
    double high = MOST_SKEW;
    for (int k = 0; k < HALVINGS; k++) {
      double middle = (low + high) / 2;
      if (logNormal(normals, middle, length)[0] >= bound) {
        high = middle;
      } else {
        low = middle;
      }
    }
    double[] skewed = logNormal(normals, high, length);
    return skewed[0] > own[0] ? skewed : own;
  }

  /** The least safe residual; none in a season that is at times negative anyway. */
  private static double bound(FlowSeries history, int season, double[] observed) {
    double[] flows = history.in(season);
    double lowest = Arrays.stream(Samples.known(flows)).min().orElseThrow();
    double deviation = Samples.deviation(flows);
    if (lowest < 0 || deviation == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    return IntStream.range(0, flows.length)
        .mapToDouble(year -> observed[year] - (flows[year] - lowest / 2) / deviation)
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private static double[] logNormal(double[] normals, double sdLn, double length) {
    return scaled(
        Arrays.stream(normals).map(normal -> StrictMath.expm1(sdLn * normal)).toArray(), length);
  }

  private static double[] scaled(double[] values, double length) {
    return Arrays.stream(Samples.unit(values)).map(value -> value * length).toArray();
  }
}
