package org.forebay.hydrology;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Values;

/** The years of a history as joint outcomes of a season. */
public final class JointYears {
  private JointYears() {}

  /** The years, counted from 0, in which every series has this season. */
  public static int[] complete(List<FlowSeries> history, int season) {
    return IntStream.range(0, history.getFirst().years())
        .filter(
            year ->
                history.stream()
                    .noneMatch(series -> Double.isNaN(series.at(series.perYear() * year + season))))
        .toArray();
  }

  /**
   * By plant, its flow in each equally likely outcome: the years themselves or, if there are more
   * than {@code most}, that many outcomes with the same means and near the same correlations.
   */
  public static List<Values> outcomes(
      List<FlowSeries> history, int season, int[] years, int most, long seed) {
    int perYear = history.getFirst().perYear();
    double[][] flows = new double[history.size()][];
    Arrays.setAll(
        flows,
        i ->
            Arrays.stream(years)
                .mapToDouble(year -> history.get(i).at(perYear * year + season))
                .toArray());
    return Samples.rows(
        years.length <= most ? flows : Samples.condense(flows, most, perYear * seed + season));
  }
}
