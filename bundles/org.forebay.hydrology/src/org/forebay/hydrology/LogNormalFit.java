package org.forebay.hydrology;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import org.forebay.solver.problem.Values;

/**
 * Monthly log-normals fitted to a history.
 *
 * @param plants the distribution of each plant
 * @param correlation rows of the correlation between the plants' logarithms, over all months
 */
public record LogNormalFit(List<LogNormal> plants, List<Values> correlation) {

  /** Fits series of one length, each with a value in every month. */
  public static LogNormalFit of(List<FlowSeries> history) {
    double[][] scores = history.stream().map(LogNormalFit::scores).toArray(double[][]::new);
    return new LogNormalFit(
        history.stream().map(LogNormalFit::plant).toList(), Samples.correlations(scores));
  }

  /**
   * The mean and deviation of each month's logarithms. A month with a zero or negative flow has no
   * logarithms: it is shifted to start at its lowest flow, and keeps its mean and deviation.
   */
  public static LogNormal plant(FlowSeries series) {
    double[] meanLn = new double[12];
    double[] sdLn = new double[12];
    double[] shift = new double[12];
    for (Month month : Month.values()) {
      int m = month.ordinal();
      double[] flows = series.in(month);
      double lowest = lowest(flows);
      if (lowest > 0) {
        meanLn[m] = Samples.mean(logarithms(flows));
        sdLn[m] = Samples.deviation(logarithms(flows));
      } else if (Samples.deviation(flows) == 0) {
        shift[m] = lowest - 1; // exp(0) = 1 brings it back
      } else {
        double above = Samples.mean(flows) - lowest;
        double variation = Samples.deviation(flows) / above;
        double variance = StrictMath.log1p(variation * variation);
        meanLn[m] = StrictMath.log(above) - variance / 2;
        sdLn[m] = Math.sqrt(variance);
        shift[m] = lowest;
      }
    }
    boolean shifted = Arrays.stream(shift).anyMatch(value -> value != 0);
    return new LogNormal(
        Values.of(meanLn), Values.of(sdLn), shifted ? Values.of(shift) : Values.EMPTY);
  }

  /** Standardised logarithms, or the standardised flows in a month that has no logarithms. */
  private static double[] scores(FlowSeries series) {
    double[] scores = new double[series.flows().size()];
    for (Month month : Month.values()) {
      double[] flows = series.in(month);
      double[] values = lowest(flows) > 0 ? logarithms(flows) : flows;
      for (int year = 0; year < values.length; year++) {
        scores[12 * year + month.ordinal()] = values[year];
      }
    }
    return FlowSeries.of(scores).standardised();
  }

  private static double lowest(double[] flows) {
    return Arrays.stream(Samples.known(flows)).min().orElse(Double.NaN);
  }

  private static double[] logarithms(double[] flows) {
    return Arrays.stream(flows).map(StrictMath::log).toArray();
  }
}
