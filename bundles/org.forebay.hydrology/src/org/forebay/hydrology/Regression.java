package org.forebay.hydrology;

import java.util.ArrayList;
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
  private static final double LEAST_RAISE = 0.04;

  /**
   * The best fit whose synthetic series keep near the history's variance, at a lower order if need
   * be.
   */
  static Regression stable(FlowSeries series, Memory memory) {
    double[] z = series.standardised();
    int perYear = series.perYear();
    Values deviations = series.deviations();
    List<Values> coefficients =
        IntStream.range(0, perYear).mapToObj(m -> select(z, deviations, m, memory)).toList();
    Regression fitted = of(series, coefficients);
    return memory.terms() <= 1 || fitted.isStable() ? fitted : stable(series, memory.shorter());
  }

  /** The residuals that given coefficients leave. */
  static Regression of(FlowSeries series, List<Values> coefficients) {
    double[] z = series.standardised();
    return new Regression(
        coefficients,
        Values.from(z.length, t -> residual(z, t, coefficients.get(t % series.perYear()))));
  }

  /**
   * With each season's first lag raised by a share of what its coefficients lack of 1, or by as
   * much as is stable.
   */
  Regression persistent(FlowSeries series, double share) {
    if (share < LEAST_RAISE) {
      return this;
    }
    Values deviations = series.deviations();
    List<Values> raised = new ArrayList<>();
    for (int m = 0; m < coefficients.size(); m++) {
      Values own = coefficients.get(m);
      boolean varies =
          deviations.get(m) * deviations.get(Math.floorMod(m - 1, deviations.size())) > 0;
      double more = share * Math.max(0, 1 - own.stream().sum());
      raised.add(
          varies
              ? Values.from(
                  Math.max(1, own.size()),
                  k -> (k < own.size() ? own.get(k) : 0) + (k == 0 ? more : 0))
              : own);
    }
    Regression changed = of(series, raised);
    return changed.isStable() ? changed : persistent(series, share - LEAST_RAISE);
  }

  /** The order with the least Bayesian information criterion, all judged on the same years. */
  private static Values select(double[] z, Values deviations, int season, Memory memory) {
    int perYear = deviations.size();
    int[] rows =
        completeRows(z, perYear, season, Math.max(memory.order(), memory.annual() ? perYear : 0));
    if (rows.length < YEARS_PER_COEFFICIENT * memory.terms()) {
      return select(z, deviations, season, memory.shorter());
    }
    // A term is a weighted sum of lags of z. The year's weights make it the sum of the flows.
    List<Values> terms = new ArrayList<>();
    Values year = Values.from(perYear, k -> deviations.get(Math.floorMod(season - 1 - k, perYear)));
    double total = year.stream().sum();
    if (memory.annual() && total > 0) {
      terms.add(Values.from(perYear, k -> year.get(k) / total));
    }
    Values best = Values.EMPTY;
    double least = Double.POSITIVE_INFINITY;
    for (int order = 0; order <= memory.order(); order++) {
      int lag = order;
      if (order > 0) {
        terms.add(Values.from(order, k -> k == lag - 1 ? 1 : 0));
      }
      Values candidate = solve(z, rows, terms, memory.positive());
      double criterion = criterion(z, rows, candidate, order);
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

  /**
   * The coefficient of each lag, or none if the terms are collinear. Where they must be positive,
   * the most negative term is dropped until none is left.
   */
  private static Values solve(double[] z, int[] rows, List<Values> terms, boolean positive) {
    if (terms.isEmpty()) {
      return Values.EMPTY;
    }
    double[][] lags = new double[rows.length][];
    Arrays.setAll(
        lags, r -> terms.stream().mapToDouble(term -> expected(z, rows[r], term)).toArray());
    DecompositionSolver solver =
        new QRDecomposition(MatrixUtils.createRealMatrix(lags), NEGLIGIBLE).getSolver();
    if (!solver.isNonSingular()) {
      return Values.EMPTY;
    }
    double[] observed = Arrays.stream(rows).mapToDouble(t -> z[t]).toArray();
    double[] weights = solver.solve(new ArrayRealVector(observed)).toArray();
    int lowest = Branches.rising(weights)[0];
    if (positive && weights[lowest] < 0) {
      List<Values> others = new ArrayList<>(terms);
      others.remove(lowest);
      return solve(z, rows, others, true);
    }
    double[] sum = new double[terms.stream().mapToInt(Values::size).max().orElseThrow()];
    for (int j = 0; j < weights.length; j++) {
      for (int k = 0; k < terms.get(j).size(); k++) {
        sum[k] += weights[j] * terms.get(j).get(k);
      }
    }
    return sum.length == 1
        ? Values.of(Math.clamp(sum[0], -MOST_PERSISTENT, MOST_PERSISTENT))
        : Values.of(sum);
  }

  private static double criterion(double[] z, int[] rows, Values coefficients, int order) {
    double squares =
        Arrays.stream(rows).mapToDouble(t -> residual(z, t, coefficients)).map(r -> r * r).sum();
    // The floor stops an exact fit from buying further lags with rounding error.
    double variance = Math.max(squares / rows.length, NEGLIGIBLE);
    return rows.length * StrictMath.log(variance) + order * StrictMath.log(rows.length);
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
      if (!Arrays.stream(response, response.length - perYear, response.length)
          .allMatch(x -> Math.abs(x) < NEGLIGIBLE)) {
        return false;
      }
    }
    return Arrays.stream(variance).allMatch(value -> value <= MOST_VARIANCE);
  }
}
