package org.forebay.hydrology;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/**
 * One plant's periodic autoregression. With z = (inflow - mean) / deviation, z(t) = sum of
 * coefficient(k) x z(t - k) + residual. In a month without deviation, z is 0.
 *
 * @param mean January to December
 * @param deviation January to December
 * @param coefficients for each of the twelve months, lag 1 first; empty for order 0
 */
public record Par(Values mean, Values deviation, List<Values> coefficients) {

  /** Copies the list. */
  public Par {
    coefficients = List.copyOf(coefficients);
  }

  /** The highest order of any month. */
  public int order() {
    return coefficients.stream().mapToInt(Values::size).max().orElse(0);
  }

  /** The highest order of any plant: the number of lags that each plant has in the state. */
  public static int order(List<Par> plants) {
    return plants.stream().mapToInt(plant -> plant.order()).max().orElse(0);
  }

  /**
   * A month's inflows in the units of flow.
   *
   * @param residuals outcomes whose noise is each plant's residual of z
   */
  public static InflowStage stage(List<Par> plants, Month month, List<Outcome> residuals) {
    int order = order(plants);
    Values intercepts = Values.from(plants.size(), i -> plants.get(i).intercept(month));
    Values scales = Values.from(plants.size(), i -> plants.get(i).deviation.get(month.ordinal()));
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
        Values.from(plants.size() * order, k -> plants.get(k / order).slope(month, k % order + 1));
    return new InflowStage(List.of(outcomes), slopes);
  }

  /**
   * The lags before the first stage.
   *
   * @param past by plant, most recent first; the month's mean stands in for a missing value or NaN
   */
  public static Values initialLags(List<Par> plants, Month first, List<Values> past) {
    int order = order(plants);
    return Values.from(
        plants.size() * order,
        k -> {
          Values known = past.get(k / order);
          int age = k % order;
          return age < known.size() && !Double.isNaN(known.get(age))
              ? known.get(age)
              : plants.get(k / order).mean.get(first.minus(age + 1).ordinal());
        });
  }

  /** The inflow gained in a month for each unit of inflow {@code lag} months before. */
  private double slope(Month month, int lag) {
    Values own = coefficients.get(month.ordinal());
    double before = deviation.get(month.minus(lag).ordinal());
    return lag > own.size() || before == 0
        ? 0
        : own.get(lag - 1) * deviation.get(month.ordinal()) / before;
  }

  private double intercept(Month month) {
    double intercept = mean.get(month.ordinal());
    for (int lag = 1; lag <= coefficients.get(month.ordinal()).size(); lag++) {
      intercept -= slope(month, lag) * mean.get(month.minus(lag).ordinal());
    }
    return intercept;
  }
}
