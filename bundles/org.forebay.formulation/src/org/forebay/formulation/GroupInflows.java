package org.forebay.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/**
 * Adds each group's controllable and run-of-river inflow, in MW, to an inflow process. Without lags
 * such an entry is the weighted sum of the plants' inflows.
 *
 * <p>With lags it has an autoregression of its own, so that aggregated stages need no plant's past.
 * A plant's past deviation from its mean is taken to be beta times the entry's, which gives
 *
 * <pre>
 * coefficient(t, lag) = sum over plants of weight(t) x coefficient(t, lag) x beta(t - lag)
 * </pre>
 *
 * Its noise is the weighted sum of the plants' noise, moved so that its mean is exact.
 */
final class GroupInflows {
  private final Groups groups;
  private final Inflows given;
  private final int order;

  /** By stage, added entry and plant. */
  private final List<double[][]> betas = new ArrayList<>();

  /** By stage, the means of the added entries. */
  private final List<Values> means = new ArrayList<>();

  private GroupInflows(Groups groups, Inflows given) {
    this.groups = groups;
    this.given = given;
    order = given.initialLags().size() / groups.meanInflows.getFirst().size();
    Map<Integer, Double> regimes = Map.of(0, 1.0);
    for (int t = 0; t < groups.meanInflows.size() && order > 0; t++) {
      List<Outcome> outcomes = outcomes(given.at(t), regimes);
      means.add(sums(groups, t, groups.meanInflows.get(t)));
      betas.add(betas(t, outcomes));
      regimes = regimesAfter(outcomes);
    }
  }

  /** A process with the groups' entries after its own. */
  static Inflows extend(Groups groups, Inflows given) {
    GroupInflows inflows = new GroupInflows(groups, given);
    int order = inflows.order;
    List<Values> past =
        IntStream.range(0, order)
            .mapToObj(
                lag ->
                    sums(
                        groups,
                        0,
                        Values.from(
                            given.initialLags().size() / order,
                            i -> given.initialLags().get(i * order + lag))))
            .toList();
    return new Inflows(
        inflows.extend(0, given.opening()),
        IntStream.range(0, groups.meanInflows.size())
            .mapToObj(t -> inflows.extend(t, given.stages().get(t % given.stages().size())))
            .toList(),
        join(
            given.initialLags(),
            Values.from(2 * groups.size() * order, k -> past.get(k % order).get(k / order))));
  }

  /** Some entries, followed by the groups' as the exact weighted sums of the inflows among them. */
  static Values complete(Groups groups, int step, Values entries) {
    return join(entries, sums(groups, step, entries));
  }

  /** By stage, the expected value of each entry. */
  static List<Values> means(Inflows process, int stages) {
    List<Values> means = new ArrayList<>();
    Values lags = process.initialLags();
    Map<Integer, Double> regimes = Map.of(0, 1.0);
    for (int t = 0; t < stages; t++) {
      List<Outcome> outcomes = outcomes(process.at(t), regimes);
      means.add(process.at(t).inflow(new Outcome(1, meanNoise(outcomes), 0), lags));
      lags = Inflows.shift(lags, means.getLast());
      regimes = regimesAfter(outcomes);
    }
    return means;
  }

  /** The outcomes from every regime, each with its whole probability. */
  private static List<Outcome> outcomes(InflowStage stage, Map<Integer, Double> regimes) {
    List<Outcome> all = new ArrayList<>();
    regimes.forEach(
        (regime, chance) ->
            stage
                .outcomes()
                .get(regime)
                .forEach(
                    own ->
                        all.add(
                            new Outcome(chance * own.probability(), own.noise(), own.regime()))));
    return all;
  }

  private static Map<Integer, Double> regimesAfter(List<Outcome> outcomes) {
    Map<Integer, Double> regimes = new TreeMap<>();
    outcomes.forEach(
        outcome ->
            regimes.put(
                outcome.regime(),
                regimes.getOrDefault(outcome.regime(), 0.0) + outcome.probability()));
    return regimes;
  }

  private static Values meanNoise(List<Outcome> outcomes) {
    return Values.from(
        outcomes.getFirst().noise().size(),
        i ->
            outcomes.stream()
                .mapToDouble(outcome -> outcome.probability() * outcome.noise().get(i))
                .sum());
  }

  private static double[] weights(Groups groups, int step, int entry) {
    EnergyWeights weights = groups.at(step);
    return (entry % 2 == 0 ? weights.controllable : weights.runOfRiver)[entry / 2];
  }

  private static Values sums(Groups groups, int step, Values inflows) {
    return Values.from(
        2 * groups.size(), entry -> Values.of(weights(groups, step, entry)).dot(inflows));
  }

  private static Values join(Values first, Values second) {
    return Values.from(
        first.size() + second.size(),
        k -> k < first.size() ? first.get(k) : second.get(k - first.size()));
  }

  /** The regression of each plant's noise on the entry's; zero if that is certain. */
  private double[][] betas(int step, List<Outcome> outcomes) {
    Values mean = meanNoise(outcomes);
    double[][] betas = new double[2 * groups.size()][groups.at(step).span.length];
    for (Outcome outcome : outcomes) {
      Values deviation = Values.from(mean.size(), i -> outcome.noise().get(i) - mean.get(i));
      Values sums = sums(groups, step, deviation);
      for (int entry = 0; entry < betas.length; entry++) {
        for (int i = 0; i < betas[entry].length; i++) {
          betas[entry][i] += outcome.probability() * deviation.get(i) * sums.get(entry);
        }
      }
    }
    Values level = sums(groups, step, Values.from(mean.size(), i -> Math.abs(mean.get(i))));
    for (int entry = 0; entry < betas.length; entry++) {
      double[] beta = betas[entry];
      double variance = Values.of(weights(groups, step, entry)).dot(Values.of(beta));
      boolean certain = variance <= 1e-20 * level.get(entry) * level.get(entry);
      Arrays.setAll(beta, i -> certain ? 0 : beta[i] / variance);
    }
    return betas;
  }

  private InflowStage extend(int step, InflowStage stage) {
    double[] coefficients = new double[2 * groups.size() * order];
    double[] offset = new double[2 * groups.size()];
    for (int entry = 0; entry < offset.length; entry++) {
      double[] weights = weights(groups, step, entry);
      for (int lag = 0; lag < order; lag++) {
        int then = step - 1 - lag;
        for (int i = 0; i < weights.length; i++) {
          double effect = weights[i] * stage.lagCoefficients().get(i * order + lag);
          offset[entry] +=
              effect
                  * (then < 0
                      ? given.initialLags().get(i * order - then - 1)
                      : groups.meanInflows.get(then).get(i));
          coefficients[entry * order + lag] += then < 0 ? 0 : effect * betas.get(then)[entry][i];
        }
        offset[entry] -=
            then < 0 ? 0 : coefficients[entry * order + lag] * means.get(then).get(entry);
      }
    }
    return new InflowStage(
        stage.outcomes().stream()
            .map(
                outcomes -> outcomes.stream().map(outcome -> moved(step, outcome, offset)).toList())
            .toList(),
        join(stage.lagCoefficients(), Values.of(coefficients)));
  }

  private Outcome moved(int step, Outcome outcome, double[] offset) {
    Values sums = sums(groups, step, outcome.noise());
    return new Outcome(
        outcome.probability(),
        join(outcome.noise(), Values.from(offset.length, entry -> sums.get(entry) + offset[entry])),
        outcome.regime());
  }
}
