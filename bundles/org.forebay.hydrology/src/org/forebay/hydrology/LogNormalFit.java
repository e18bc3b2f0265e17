package org.forebay.hydrology;

import java.util.Arrays;
import java.util.List;
import org.forebay.solver.problem.Values;

/**
 * Seasonal log-normals fitted to a history.
 *
 * @param plants the distribution of each plant
 * @param correlation rows of the correlation between the plants' logarithms, over all seasons
 */
public record LogNormalFit(List<LogNormal> plants, List<Values> correlation) {

  /** Fits series of one length, each with a value in every season. */
  public static LogNormalFit of(List<FlowSeries> history) {
    double[][] scores = history.stream().map(LogNormalFit::scores).toArray(double[][]::new);
    return new LogNormalFit(
        history.stream().map(LogNormalFit::plant).toList(), Samples.correlations(scores));
  }

  /**
   * The mean and deviation of each season's logarithms. A season with a zero or negative flow has
   * no logarithms: it is shifted to start at its lowest flow, and keeps its mean and deviation.
   */
  public static LogNormal plant(FlowSeries series) {
    double[] meanLn = new double[series.perYear()];
    double[] sdLn = new double[series.perYear()];
    double[] shift = new double[series.perYear()];
    for (int season = 0; season < series.perYear(); season++) {

      double[] flows = series.in(season);
      double lowest = lowest(flows);
      if (lowest > 0) {
        meanLn[season] = Samples.mean(logarithms(flows));
        sdLn[season] = Samples.deviation(logarithms(flows));
      } else if (Samples.deviation(flows) == 0) {
        shift[season] = lowest - 1; // exp(0) = 1 brings it back
      } else {
        double above = Samples.mean(flows) - lowest;
        double variation = Samples.deviation(flows) / above;
        double variance = StrictMath.log1p(variation * variation);
        meanLn[season] = StrictMath.log(above) - variance / 2;
        sdLn[season] = Math.sqrt(variance);
        shift[season] = lowest;
      }
    }
    boolean shifted = Arrays.stream(shift).anyMatch(value -> value != 0);
    return new LogNormal(
        Values.of(meanLn), Values.of(sdLn), shifted ? Values.of(shift) : Values.EMPTY);
  }

  /** Standardised logarithms, or the standardised flows in a season that has no logarithms. */
  private static double[] scores(FlowSeries series) {
    double[] scores = new double[series.flows().size()];
    for (int season = 0; season < series.perYear(); season++) {
      double[] flows = series.in(season);
      double[] values = lowest(flows) > 0 ? logarithms(flows) : flows;
      for (int year = 0; year < values.length; year++) {
        scores[series.perYear() * year + season] = values[year];
      }
    }
    return FlowSeries.of(series.seasons(), scores).standardised();
  }

  private static double lowest(double[] flows) {
    return Arrays.stream(Samples.known(flows)).min().orElse(Double.NaN);
  }

  private static double[] logarithms(double[] flows) {
    return Arrays.stream(flows).map(StrictMath::log).toArray();
  }
}
