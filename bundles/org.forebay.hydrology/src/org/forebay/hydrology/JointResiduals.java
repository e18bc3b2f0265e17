package org.forebay.hydrology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Values;

/**
 * The equally likely joint residuals of a system's {@link Parts}. Their variances and correlations
 * are those with which the modelled flows vary, alone and together, as in the history.
 */
final class JointResiduals {
  /** However much the lags explain, this share of the observed residuals' deviation stays. */
  private static final double LEAST_KEPT = 0.5;

  /** Correlations below this are bound as if they had it. */
  private static final double WEAK = 0.1;

  private final int count;

  /** By season and part. */
  private final Residuals[][] marginals;

  /** By season, part and outcome. */
  private final double[][][] values;

  private final List<List<Values>> correlations = new ArrayList<>();

  /** By season and part, the MW in a residual of 1. */
  private final double[][] energy;

  JointResiduals(Parts parts, List<Par> models, int count) {
    this.count = count;
    int perYear = models.getFirst().mean().size();
    int size = parts.size();
    marginals = new Residuals[perYear][size];
    values = new double[perYear][][];
    energy = new double[perYear][size];
    Values[][] covariances = covariances(parts, models);
    double[] weights = parts.energyWeights();
    for (int i = 0; i < size; i++) {
      FlowSeries series = parts.series(i);
      double[] all = Regression.of(series, models.get(i).coefficients()).residuals().toArray();
      for (int m = 0; m < perYear; m++) {
        double[] observed = Samples.seasonal(all, m, perYear);
        double deviation =
            Math.max(
                Math.sqrt(Math.max(0, covariances[i][i].get(m))),
                LEAST_KEPT * Math.min(1, Samples.deviation(observed)));
        marginals[m][i] = Residuals.of(series, m, observed, deviation, count);
        energy[m][i] = weights[i] * models.get(i).deviation().get(m);
      }
    }
    for (int m = 0; m < perYear; m++) {
      double[][] matrix = new double[size][size];
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          double scale = marginals[m][i].deviation() * marginals[m][j].deviation();
          matrix[i][j] =
              i == j ? 1 : scale == 0 ? 0 : Math.clamp(covariances[i][j].get(m) / scale, -1, 1);
        }
      }
      correlations.add(Samples.rows(matrix));
    }
  }

  /** For each pair of parts, the covariance of their residuals by season. */
  private static Values[][] covariances(Parts parts, List<Par> models) {
    int perYear = models.getFirst().mean().size();
    List<List<Values>> flows =
        IntStream.range(0, perYear)
            .mapToObj(
                m ->
                    Samples.correlations(
                        IntStream.range(0, parts.size())
                            .mapToObj(i -> parts.series(i).in(m))
                            .toArray(double[][]::new)))
            .toList();
    Values[][] covariances = new Values[parts.size()][parts.size()];
    for (int i = 0; i < parts.size(); i++) {
      for (int j = 0; j <= i; j++) {
        int row = i;
        int column = j;
        Values correlation =
            Values.from(
                perYear,
                m ->
                    models.get(row).deviation().get(m) == 0
                        ? 0
                        : flows.get(m).get(row).get(column));
        covariances[i][j] = CrossCovariance.ofResiduals(models.get(i), models.get(j), correlation);
        covariances[j][i] = covariances[i][j];
      }
    }
    return covariances;
  }

  /**
   * Raises the correlations, the middling ones most, so that the total's variance grows by a share.
   * It takes effect at the next pairing.
   */
  void bind(double share) {
    double possible = total(JointResiduals::slack);
    double rate = possible > 0 ? Math.clamp(share * total(r -> r) / possible, 0, 1) : 0;
    correlations.replaceAll(
        matrix ->
            matrix.stream()
                .map(row -> Values.of(row.stream().map(r -> r + rate * slack(r)).toArray()))
                .toList());
  }

  private static double slack(double correlation) {
    return Math.max(WEAK, correlation) * (1 - correlation);
  }

  /**
   * The variance of the total energy, summed over the seasons, if each correlation were mapped so.
   */
  private double total(DoubleUnaryOperator map) {
    double sum = 0;
    for (int m = 0; m < marginals.length; m++) {
      double[] spread = spread(m);
      for (int i = 0; i < spread.length; i++) {
        for (int j = 0; j < spread.length; j++) {
          sum += spread[i] * spread[j] * map.applyAsDouble(correlations.get(m).get(i).get(j));
        }
      }
    }
    return sum;
  }

  /**
   * Takes the deviations and floors of other outcomes, and correlations that give the total as much
   * variance.
   *
   * @param known by season, part and outcome
   */
  void follow(List<double[][]> known) {
    double wanted = 0;
    for (int m = 0; m < marginals.length; m++) {
      double[] total = new double[known.get(m)[0].length];
      for (int i = 0; i < marginals[m].length; i++) {
        marginals[m][i] = marginals[m][i].like(known.get(m)[i]);
        for (int k = 0; k < total.length; k++) {
          total[k] += energy[m][i] * known.get(m)[i][k];
        }
      }
      wanted += Samples.inner(total, total) / total.length;
    }
    double reached = total(r -> r);
    bind(reached > 0 ? wanted / reached - 1 : 0);
  }

  /** By part, the MW in one deviation of its residual. */
  private double[] spread(int season) {
    return Values.from(
            energy[season].length, i -> energy[season][i] * marginals[season][i].deviation())
        .toArray();
  }

  /** Joins the parts' values into outcomes, anew. */
  void pair(long seed) {
    for (int m = 0; m < values.length; m++) {
      double[][] rising =
          Arrays.stream(marginals[m]).map(Residuals::values).toArray(double[][]::new);
      values[m] = Branches.join(rising, correlations.get(m), spread(m), values.length * seed + m);
    }
  }

  /** Brings one floor a share nearer to zero. The outcomes keep their ranks. */
  void lift(int season, int part, double share) {
    marginals[season][part] = marginals[season][part].lifted(share);
    values[season][part] =
        Branches.inOrderOf(values[season][part], marginals[season][part].values());
  }

  int count() {
    return count;
  }

  Residuals of(int season, int part) {
    return marginals[season][part];
  }

  /** By part and outcome. */
  double[][] values(int season) {
    return values[season];
  }
}
