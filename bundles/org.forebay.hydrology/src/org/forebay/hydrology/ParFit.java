package org.forebay.hydrology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Values;

/**
 * A periodic autoregression fitted to a history.
 *
 * @param plants the model of each plant
 * @param residuals by season and plant, the residual of z in each equally likely joint outcome
 */
public record ParFit(List<Par> plants, List<List<Values>> residuals) {

  /**
   * Fits series of one length, each with a value in every season. The {@link Residuals} of
   * different plants are correlated so that the plants' flows are as correlated as in the history.
   */
  public static ParFit of(List<FlowSeries> history, Memory memory, int outcomes, long seed) {
    int perYear = history.getFirst().perYear();
    List<Par> plants = new ArrayList<>();
    List<double[]> residuals = new ArrayList<>();
    for (FlowSeries series : history) {
      Regression fitted = Regression.stable(series, memory);
      plants.add(new Par(series.means(), series.deviations(), fitted.coefficients()));
      residuals.add(fitted.residuals().toArray());
    }
    Values[][] covariances = covariances(history, plants);
    List<List<Values>> bySeason = new ArrayList<>();
    for (int m = 0; m < perYear; m++) {
      int season = m;
      double[][] samples =
          residuals.stream()
              .map(all -> Samples.seasonal(all, season, perYear))
              .toArray(double[][]::new);
      double[] deviations = Arrays.stream(samples).mapToDouble(Samples::deviation).toArray();
      List<Values> correlation =
          IntStream.range(0, samples.length)
              .mapToObj(
                  i ->
                      Values.from(
                          samples.length,
                          j -> {
                            double scale = deviations[i] * deviations[j];
                            return i == j
                                ? 1
                                : scale == 0
                                    ? 0
                                    : Math.clamp(covariances[i][j].get(season) / scale, -1, 1);
                          }))
              .toList();
      double[][] marginals = new double[samples.length][];
      Arrays.setAll(
          marginals, i -> Residuals.outcomes(history.get(i), season, samples[i], outcomes));
      bySeason.add(Samples.rows(Branches.join(marginals, correlation, perYear * seed + m)));
    }
    return new ParFit(plants, bySeason);
  }

  /** For each pair of different plants, the covariance of their residuals by season. */
  private static Values[][] covariances(List<FlowSeries> history, List<Par> plants) {
    int perYear = history.getFirst().perYear();
    List<List<Values>> flows =
        IntStream.range(0, perYear)
            .mapToObj(
                season ->
                    Samples.correlations(
                        history.stream().map(series -> series.in(season)).toArray(double[][]::new)))
            .toList();
    Values[][] covariances = new Values[plants.size()][plants.size()];
    for (int i = 0; i < plants.size(); i++) {
      for (int j = 0; j < i; j++) {
        int row = i;
        int column = j;
        covariances[i][j] =
            CrossCovariance.ofResiduals(
                plants.get(i),
                plants.get(j),
                Values.from(perYear, m -> flows.get(m).get(row).get(column)));
        covariances[j][i] = covariances[i][j];
      }
    }
    return covariances;
  }
}
