package org.forebay.hydrology;

import java.util.Arrays;
import org.forebay.model.Seasons;
import org.forebay.solver.problem.Values;

/**
 * One plant's flows, by month or by week. A season of the year counts from 0.
 *
 * @param flows from a January on; NaN in a gap
 */
public record FlowSeries(Seasons seasons, Values flows) {

  /** Fills a partial last year with gaps. */
  public FlowSeries {
    Values given = flows;
    flows =
        Values.from(
            Math.ceilDiv(given.size(), seasons.count()) * seasons.count(),
            t -> t < given.size() ? given.get(t) : Double.NaN);
  }

  /** A monthly series. */
  public FlowSeries(Values flows) {
    this(Seasons.MONTHS, flows);
  }

  /** The series of the given flows. */
  public static FlowSeries of(Seasons seasons, double... flows) {
    return new FlowSeries(seasons, Values.of(flows));
  }

  /** The series of the given monthly flows. */
  public static FlowSeries of(double... flows) {
    return new FlowSeries(Values.of(flows));
  }

  /** The number of seasons in a year. */
  public int perYear() {
    return seasons.count();
  }

  /** The number of calendar years it spans. */
  public int years() {
    return flows.size() / perYear();
  }

  /** The flow at an index; NaN outside the series. */
  public double at(int index) {
    return index >= 0 && index < flows.size() ? flows.get(index) : Double.NaN;
  }

  /** The number of years in which a season's flow is known. */
  public int count(int season) {
    return Samples.known(in(season)).length;
  }

  /** The mean of each season. */
  public Values means() {
    return Values.from(perYear(), m -> Samples.mean(in(m)));
  }

  /** The standard deviation of each season, with divisor n - 1. */
  public Values deviations() {
    return Values.from(perYear(), m -> Samples.deviation(in(m)));
  }

  /** A season's flow in each year. */
  double[] in(int season) {
    return Samples.seasonal(flows.toArray(), season, perYear());
  }

  /** (flow - its season's mean) / its season's deviation; zero in a season that does not vary. */
  double[] standardised() {
    Values means = means();
    Values deviations = deviations();
    double[] z = new double[flows.size()];
    Arrays.setAll(
        z, t -> standard(flows.get(t) - means.get(t % perYear()), deviations.get(t % perYear())));
    return z;
  }

  private static double standard(double anomaly, double deviation) {
    return deviation == 0 && !Double.isNaN(anomaly) ? 0 : anomaly / deviation;
  }

  /** Whether no known flow is below zero. */
  public boolean isNeverNegative() {
    return flows.stream().noneMatch(flow -> flow < 0);
  }

  /** The standard deviation of the means of its whole calendar years; zero if it has under two. */
  public double yearlyDeviation() {
    double[] all = flows.toArray();
    return Samples.deviation(
        Values.from(
                years(),
                y -> Arrays.stream(all, y * perYear(), (y + 1) * perYear()).sum() / perYear())
            .toArray());
  }
}
