package org.forebay.hydrology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.solver.problem.Values;

/** Chooses the coefficients of each of a system's {@link Parts}. */
final class Dynamics {
  /** Shared slopes may explain this much of a part's deviation... */
  private static final double MOST_EXPLAINED = 0.9;

  /**
   * ...or this much of its mean, so that one nearly constant flow does not cost a basin its memory.
   */
  private static final double HARMLESS = 0.1;

  /**
   * The mean flow that does not come from the lags is at least this many deviations of the
   * residual.
   */
  private static final double LEAST_FRESH = 0.2;

  /** Towards this persistence, which it would undo, that falls to zero. */
  private static final double YIELDING = 0.5;

  private Dynamics() {}

  /**
   * @param atRisk the parts of natural flows that may go negative. No floor can make up for a flood
   *     that counts against the flow, so they get no negative coefficient
   * @param persistence the share of the way to a random walk that is added to the first lag
   */
  static List<Par> fit(Parts parts, Memory memory, Set<Integer> atRisk, double persistence) {
    Map<Integer, Par> shared = new HashMap<>();
    List<Par> fitted = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      FlowSeries series = parts.series(i);
      int leader = parts.leader(i);
      if (leader < 0) {
        Par own = alone(series, atRisk.contains(i) ? memory.onlyPositive() : memory, persistence);
        fitted.add(
            atRisk.contains(i) && parts.isVital(i) ? grounded(own, series, persistence) : own);
      } else {
        Par basin =
            shared.computeIfAbsent(
                leader, key -> basin(parts, leader, memory.onlyPositive(), persistence));
        fitted.add(Par.withSlopesOf(List.of(basin), series.means(), series.deviations()));
      }
    }
    return fitted;
  }

  private static Par alone(FlowSeries series, Memory memory, double persistence) {
    return new Par(
        series.means(),
        series.deviations(),
        Regression.stable(series, memory).persistent(series, persistence).coefficients());
  }

  /**
   * Weakens the seasons whose line, drawn through wet years, runs below zero in dry ones. One such
   * season would force the floors of the whole year up.
   */
  private static Par grounded(Par model, FlowSeries series, double persistence) {
    double least = Math.clamp(YIELDING - persistence, 0, LEAST_FRESH);
    int perYear = series.perYear();
    double[] residuals = Regression.of(series, model.coefficients()).residuals().toArray();
    double[] share = new double[perYear];
    for (int m = 0; m < perYear; m++) {
      double carried = 0;
      for (int lag = 1; lag <= model.coefficients().get(m).size(); lag++) {
        carried += model.slope(m, lag) * model.mean().get(Math.floorMod(m - lag, perYear));
      }
      double fresh =
          least
              * model.deviation().get(m)
              * Samples.deviation(Samples.seasonal(residuals, m, perYear));
      share[m] = carried > 0 ? Math.clamp((model.mean().get(m) - fresh) / carried, 0, 1) : 1;
    }
    return weakened(model, share);
  }

  private static Par weakened(Par model, double[] share) {
    return new Par(
        model.mean(),
        model.deviation(),
        IntStream.range(0, share.length)
            .mapToObj(
                m ->
                    Values.of(
                        model.coefficients().get(m).stream().map(phi -> share[m] * phi).toArray()))
            .toList());
  }

  /**
   * The model of the flow that reaches a diversion, weakened in seasons where a part cannot bear
   * it.
   */
  private static Par basin(Parts parts, int leader, Memory memory, double persistence) {
    FlowSeries arriving = parts.arriving(leader);
    Par river = grounded(alone(arriving, memory, persistence), arriving, persistence);
    int perYear = river.mean().size();
    double[] share = new double[perYear];
    Arrays.fill(share, 1);
    for (int part : parts.rivers().basin(leader)) {
      FlowSeries series = parts.series(part);
      Values mean = series.means();
      Values deviation = series.deviations();
      for (int m = 0; m < perYear; m++) {
        int season = m;
        Values slopes =
            Values.from(river.coefficients().get(m).size(), k -> river.slope(season, k + 1));
        double explained =
            Samples.deviation(
                Values.from(
                        series.years(),
                        year ->
                            slopes.dot(
                                Values.from(
                                    slopes.size(),
                                    k -> series.at(perYear * year + season - 1 - k))))
                    .toArray());
        double borne =
            deviation.get(m) == 0
                ? 0
                : Math.max(MOST_EXPLAINED * deviation.get(m), HARMLESS * mean.get(m));
        share[m] = explained > borne ? Math.min(share[m], borne / explained) : share[m];
      }
    }
    return weakened(river, share);
  }
}
