package org.forebay.hydrology;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Values;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/**
 * The least-squares regression of each season of a standardised series on the seasons before it.
 *
 * @param coefficients by season, lag 1 first
 * @param residuals laid out as the series; NaN where a season or one of its lags is missing
 */
record Regression(List<Values> coefficients, Values residuals) {
  private static final int YEARS_PER_COEFFICIENT = 5;

  /** Keeps a first-order model stationary on a series that is all trend or steps. */
  private static final double MOST_PERSISTENT = 0.99;

  /** The model's variance may exceed the history's, which is 1, by this factor. */
  private static final double MOST_VARIANCE = 1.5;

  private static final int RESPONSE_YEARS = 100;
  private static final double NEGLIGIBLE = 1e-3;

  /**
   * The best fit whose synthetic series keep near the history's variance, at a lower order if need
   * be.
   */
  static Regression stable(double[] z, int perYear, int maxOrder) {
    Regression fitted = of(z, perYear, maxOrder);
    return maxOrder <= 1 || fitted.isStable() ? fitted : stable(z, perYear, maxOrder - 1);
  }

  private static Regression of(double[] z, int perYear, int maxOrder) {
    List<Values> coefficients =
        IntStream.range(0, perYear).mapToObj(m -> select(z, perYear, m, maxOrder)).toList();
    return new Regression(
        coefficients, Values.from(z.length, t -> residual(z, t, coefficients.get(t % perYear))));
  }

  /** The order with the least Bayesian information criterion, all judged on the same years. */
  private static Values select(double[] z, int perYear, int season, int maxOrder) {
    int[] rows = completeRows(z, perYear, season, maxOrder);
    if (maxOrder > 0 && rows.length < YEARS_PER_COEFFICIENT * maxOrder) {
      return select(z, perYear, season, maxOrder - 1);
    }
    Values best = Values.EMPTY;
    double least = criterion(z, rows, best);
    for (int order = 1; order <= maxOrder; order++) {
      Values candidate = solve(z, rows, order);
      double criterion = criterion(z, rows, candidate);
      if (criterion < least) {
        best = candidate;
        least = criterion;
      }
    }
    return best;
  }

  private static int[] completeRows(double[] z, int perYear, int season, int order) {
    return IntStream.iterate(season, t -> t < z.length, t -> t + perYear)
        .filter(t -> t >= order && !Double.isNaN(Arrays.stream(z, t - order, t + 1).sum()))
        .toArray();
  }

  /** The coefficients, or none if the lags are collinear. */
  private static Values solve(double[] z, int[] rows, int order) {
    double[][] lags = new double[rows.length][];
    Arrays.setAll(lags, r -> Values.from(order, k -> z[rows[r] - 1 - k]).toArray());
    DecompositionSolver solver =
        new QRDecomposition(MatrixUtils.createRealMatrix(lags), NEGLIGIBLE).getSolver();
    if (!solver.isNonSingular()) {
      return Values.EMPTY;
    }
    double[] observed = Arrays.stream(rows).mapToDouble(t -> z[t]).toArray();
    double[] solution = solver.solve(new ArrayRealVector(observed)).toArray();
    return order == 1
        ? Values.of(Math.clamp(solution[0], -MOST_PERSISTENT, MOST_PERSISTENT))
        : Values.of(solution);
  }

  private static double criterion(double[] z, int[] rows, Values coefficients) {
    double squares =
        Arrays.stream(rows).mapToDouble(t -> residual(z, t, coefficients)).map(r -> r * r).sum();
    // The floor stops an exact fit from buying further lags with rounding error.
    double variance = Math.max(squares / rows.length, NEGLIGIBLE);
    return rows.length * StrictMath.log(variance)
        + coefficients.size() * StrictMath.log(rows.length);
  }

  private static double residual(double[] z, int t, Values coefficients) {
    return t < coefficients.size() ? Double.NaN : z[t] - expected(z, t, coefficients);
  }

  private static double expected(double[] z, int t, Values coefficients) {
    double sum = 0;
    for (int lag = 1; lag <= Math.min(t, coefficients.size()); lag++) {
      sum += coefficients.get(lag - 1) * z[t - lag];
    }
    return sum;
  }

  /** Follows a shock in each season: it must die out, and the squares sum to the variance. */
  private boolean isStable() {
    int perYear = coefficients.size();
    double[] variance = new double[perYear];
    for (int shocked = 0; shocked < perYear; shocked++) {
      double shock = Samples.deviation(Samples.seasonal(residuals.toArray(), shocked, perYear));
      double[] response = new double[RESPONSE_YEARS * perYear];
      for (int t = shocked; t < response.length; t++) {
        response[t] = t == shocked ? 1 : expected(response, t, coefficients.get(t % perYear));
        variance[t % perYear] += shock * shock * response[t] * response[t];
      }
      if (!Arrays.stream(response)
          .skip(response.length - perYear)
          .allMatch(x -> Math.abs(x) < NEGLIGIBLE)) {
        return false;
      }
    }
    return Arrays.stream(variance).allMatch(value -> value <= MOST_VARIANCE);
  }
}
