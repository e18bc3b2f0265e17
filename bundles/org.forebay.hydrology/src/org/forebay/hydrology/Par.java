package org.forebay.hydrology;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/**
 * One plant's periodic autoregression. With z = (inflow - mean) / deviation, z(t) = sum of
 * coefficient(k) x z(t - k) + residual. In a season without deviation, z is 0.
 *
 * @param mean by season
 * @param deviation by season
 * @param coefficients for each of the seasons, lag 1 first; empty for order 0
 */
public record Par(Values mean, Values deviation, List<Values> coefficients) {

  /** Copies the list. */
  public Par {
    coefficients = List.copyOf(coefficients);
  }

  /** The highest order of any season. */
  public int order() {
    return coefficients.stream().mapToInt(Values::size).max().orElse(0);
  }

  /** The highest order of any plant: the number of lags that each plant has in the state. */
  public static int order(List<Par> plants) {
    return plants.stream().mapToInt(plant -> plant.order()).max().orElse(0);
  }

  /**
   * A season's inflows in the units of flow.
   *
   * @param seasons the season of the stage at each lag, and at 0 its own
   * @param residuals outcomes whose noise is each plant's residual of z
   */
  public static InflowStage stage(
      List<Par> plants, IntUnaryOperator seasons, List<Outcome> residuals) {
    int season = seasons.applyAsInt(0);
    int order = order(plants);
    Values intercepts = Values.from(plants.size(), i -> plants.get(i).intercept(seasons));
    Values scales = Values.from(plants.size(), i -> plants.get(i).deviation.get(season));
    List<Outcome> outcomes = new ArrayList<>();
    for (Outcome residual : residuals) {
      Values z = residual.noise();
      Values noise =
          Values.from(
              z.size(),
              i -> i < plants.size() ? intercepts.get(i) + scales.get(i) * z.get(i) : z.get(i));
      outcomes.add(new Outcome(residual.probability(), noise, 0));
    }
    Values slopes =
        Values.from(
            plants.size() * order, k -> plants.get(k / order).slope(seasons, k % order + 1));
    return new InflowStage(List.of(outcomes), slopes);
  }

  /**
   * The lags before the first stage.
   *
   * @param seasons the season of the stage at each lag
   * @param past by plant, most recent first; the season's mean stands in for a missing value or NaN
   */
  public static Values initialLags(List<Par> plants, IntUnaryOperator seasons, List<Values> past) {
    int order = order(plants);
    return Values.from(
        plants.size() * order,
        k -> {
          Values known = past.get(k / order);
          int age = k % order;
          return age < known.size() && !Double.isNaN(known.get(age))
              ? known.get(age)
              : plants.get(k / order).mean.get(seasons.applyAsInt(age + 1));
        });
  }

  /** The inflow gained in a season for each unit of inflow {@code lag} seasons before. */
  private double slope(IntUnaryOperator seasons, int lag) {
    int season = seasons.applyAsInt(0);
    Values own = coefficients.get(season);
    double before = deviation.get(seasons.applyAsInt(lag));
    return lag > own.size() || before == 0 ? 0 : own.get(lag - 1) * deviation.get(season) / before;
  }

  private double intercept(IntUnaryOperator seasons) {
    int season = seasons.applyAsInt(0);
    double intercept = mean.get(season);
    for (int lag = 1; lag <= coefficients.get(season).size(); lag++) {
      intercept -= slope(seasons, lag) * mean.get(seasons.applyAsInt(lag));
    }
    return intercept;
  }
}
