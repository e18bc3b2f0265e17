package org.forebay.hydrology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.solver.problem.Values;

/**
 * What a fit is judged by, in months or weeks as the series is. A drought is a run of seasons below
 * the historical seasonal mean.
 *
 * @param mean by season
 * @param deviation by season
 * @param monthlyAutocorrelation by season, the correlation with the season before
 * @param autocorrelation of the standardised flows, at lags of 1 to {@value #LAGS} seasons
 * @param droughtsPerCentury the droughts that last at least 1, 2 ... {@value #LONGEST} seasons
 * @param meanDroughtMonths the mean length of a drought
 * @param longestDroughtMonths the longest drought in a record as long as the history, on average
 * @param negativeShare the share of seasons with a negative flow
 */
public record FlowStatistics(
    Values mean,
    Values deviation,
    Values monthlyAutocorrelation,
    Values autocorrelation,
    Values droughtsPerCentury,
    double meanDroughtMonths,
    double longestDroughtMonths,
    double negativeShare) {

  /** The number of lags of the autocorrelation. */
  public static final int LAGS = 12;

  /** The number of drought lengths counted. */
  public static final int LONGEST = 24;

  /** The statistics of a series, which may be the history itself. */
  public static FlowStatistics of(FlowSeries series, FlowSeries history) {
    int perYear = series.perYear();
    double[] z = series.standardised();
    double[] before = Samples.lagged(z, 1);
    double[] known = Samples.known(series.flows().toArray());
    Values threshold = history.means();
    List<Integer> droughts = droughts(series, threshold, 0, z.length);
    double centuries = known.length / (100.0 * perYear);
    int window = Math.min(z.length, history.flows().size());
    Values longest =
        Values.from(
            z.length / window,
            k ->
                droughts(series, threshold, k * window, (k + 1) * window).stream()
                    .mapToInt(x -> x)
                    .max()
                    .orElse(0));
    return new FlowStatistics(
        series.means(),
        series.deviations(),
        Values.from(
            perYear,
            m ->
                Samples.correlation(
                    Samples.seasonal(z, m, perYear), Samples.seasonal(before, m, perYear))),
        Values.from(LAGS, k -> Samples.correlation(z, Samples.lagged(z, k + 1))),
        Values.from(
            LONGEST, k -> droughts.stream().filter(length -> length > k).count() / centuries),
        droughts.stream().mapToInt(x -> x).average().orElse(0),
        longest.stream().average().orElse(0),
        Arrays.stream(known).filter(flow -> flow < 0).count() / (double) known.length);
  }

  /** The length of each drought; a gap ends one. */
  private static List<Integer> droughts(FlowSeries series, Values threshold, int from, int to) {
    List<Integer> lengths = new ArrayList<>();
    int length = 0;
    for (int t = from; t <= to; t++) {
      double mean = threshold.get(t % series.perYear());
      // A model that repeats the mean to the digits it was saved with is not in drought.
      if (t < to && series.at(t) < mean - 1e-5 * Math.abs(mean)) {
        length++;
      } else if (length > 0) {
        lengths.add(length);
        length = 0;
      }
    }
    return lengths;
  }
}
