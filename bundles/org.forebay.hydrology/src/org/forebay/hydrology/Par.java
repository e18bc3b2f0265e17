package org.forebay.hydrology;

import java.util.ArrayList;
import java.util.Arrays;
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

  private static final int RESPONSE_YEARS = 40;
  private static final double DIED_OUT = 1e-4;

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

  /**
   * A model with the slopes that others share, in units of flow. A lag that does not vary in one of
   * them shows its slope in another.
   */
  static Par withSlopesOf(List<Par> others, Values mean, Values deviation) {
    int perYear = mean.size();
    List<Values> coefficients = new ArrayList<>();
    for (int m = 0; m < perYear; m++) {
      int season = m;
      int order =
          others.stream().mapToInt(other -> other.coefficients.get(season).size()).max().orElse(0);
      coefficients.add(
          Values.from(
              deviation.get(m) == 0 ? 0 : order,
              k -> {
                double slope =
                    others.stream()
                        .mapToDouble(other -> other.slope(season, k + 1))
                        .filter(x -> x != 0)
                        .findFirst()
                        .orElse(0);
                return slope
                    * deviation.get(Math.floorMod(season - 1 - k, perYear))
                    / deviation.get(season);
              }));
    }
    return new Par(mean, deviation, coefficients);
  }

  /**
   * The inflow that a season gains from a unit residual in itself, in the season before, and so on,
   * until that has died out.
   */
  double[] response(int season) {
    int perYear = mean.size();
    double[] gain = new double[RESPONSE_YEARS * perYear];
    gain[0] = deviation.get(season);
    int length = 0;
    for (int age = 0; age < gain.length; age++) {
      Values own = coefficients.get(Math.floorMod(season - age, perYear));
      for (int lag = 1; lag <= own.size() && age + lag < gain.length; lag++) {
        gain[age + lag] += gain[age] * own.get(lag - 1);
      }
      length = Math.abs(gain[age]) > DIED_OUT * gain[0] ? age + 1 : length;
    }
    return Arrays.copyOf(gain, length);
  }

  double slope(int season, int lag) {
    return slope(age -> Math.floorMod(season - age, mean.size()), lag);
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
