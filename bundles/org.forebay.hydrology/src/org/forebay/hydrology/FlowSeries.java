package org.forebay.hydrology;

import java.time.Month;
import java.util.Arrays;
import org.forebay.solver.problem.Values;

/**
 * One plant's monthly flows.
 *
 * @param flows from a January on; NaN in a gap
 */
public record FlowSeries(Values flows) {

  /** Fills a partial last year with gaps. */
  public FlowSeries {
    Values given = flows;
    flows =
        Values.from(
            (given.size() + 11) / 12 * 12, t -> t < given.size() ? given.get(t) : Double.NaN);
  }

  /** The series of the given flows. */
  public static FlowSeries of(double... flows) {
    return new FlowSeries(Values.of(flows));
  }

  /** The number of calendar years it spans. */
  public int years() {
    return flows.size() / 12;
  }

  /** The flow at an index; NaN outside the series. */
  public double at(int index) {
    return index >= 0 && index < flows.size() ? flows.get(index) : Double.NaN;
  }

  /** The number of years in which a month's flow is known. */
  public int count(Month month) {
    return Samples.known(in(month)).length;
  }

  /** The mean of each month, January to December. */
  public Values means() {
    return Values.from(12, m -> Samples.mean(in(Month.of(m + 1))));
  }

  /** The standard deviation of each month, with divisor n - 1. */
  public Values deviations() {
    return Values.from(12, m -> Samples.deviation(in(Month.of(m + 1))));
  }

  /** A month's flow in each year. */
  double[] in(Month month) {
    return Samples.monthly(flows.toArray(), month.ordinal());
  }

  /** (flow - its month's mean) / its month's deviation; zero in a month that does not vary. */
  double[] standardised() {
    Values means = means();
    Values deviations = deviations();
    double[] z = new double[flows.size()];
    Arrays.setAll(z, t -> standard(flows.get(t) - means.get(t % 12), deviations.get(t % 12)));
    return z;
  }

  private static double standard(double anomaly, double deviation) {
    return deviation == 0 && !Double.isNaN(anomaly) ? 0 : anomaly / deviation;
  }
}
