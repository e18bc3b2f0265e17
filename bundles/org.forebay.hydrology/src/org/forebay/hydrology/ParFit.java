package org.forebay.hydrology;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.solver.problem.Values;

/**
 * A periodic autoregression fitted to a history.
 *
 * @param plants the model of each plant
 * @param residuals by month and plant, the residual of z in each equally likely joint outcome
 */
public record ParFit(List<Par> plants, List<List<Values>> residuals) {

  /**
   * Fits series of one length, each with a value in every month. The outcomes follow each plant's
   * own residuals, with their skew, a mean of zero and their deviation, and the correlation between
   * the plants' residuals in that month.
   */
  public static ParFit of(List<Series> history, int maxOrder, int outcomes, long seed) {
    List<Par> plants = new ArrayList<>();
    List<double[]> residuals = new ArrayList<>();
    for (Series series : history) {
      Regression fitted = Regression.stable(series.standardised(), maxOrder);
      plants.add(new Par(series.means(), series.deviations(), fitted.coefficients()));
      residuals.add(fitted.residuals().toArray());
    }
    List<List<Values>> byMonth = new ArrayList<>();
    for (Month month : Month.values()) {
      double[][] samples =
          residuals.stream()
              .map(all -> Samples.monthly(all, month.ordinal()))
              .toArray(double[][]::new);
      double[][] joint = Samples.condense(samples, outcomes, 12 * seed + month.ordinal());
      for (int i = 0; i < joint.length; i++) {
        double length = Samples.deviation(samples[i]) * Math.sqrt(outcomes);
        joint[i] = Arrays.stream(Samples.unit(joint[i])).map(x -> x * length).toArray();
      }
      byMonth.add(Samples.rows(joint));
    }
    return new ParFit(plants, byMonth);
  }
}
