package org.forebay.charts.browse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.charts.browse.Measure.Joined;
import org.forebay.charts.browse.Measure.Term;
import org.forebay.charts.browse.ViewPeriods.Piece;
import org.forebay.charts.browse.ViewPeriods.Slot;
import org.forebay.charts.runs.Noise;
import org.forebay.engine.simulation.Statistic;
import org.forebay.files.BadInputException;
import org.forebay.solver.problem.Values;

/**
 * One measure of one group in one run, period by period.
 *
 * <p>Sums and means are linear, so their means follow from the simulation's statistics, over all
 * its scenarios. Percentiles do not: they are taken after the sum has been made in each scenario.
 *
 * @param energy whether MW are turned into the GWh of each period
 */
record Signal(
    RunResults results, Measure measure, ElementGroup group, List<Slot> slots, boolean energy) {
  private static final double MWH_PER_GWH = 1000;

  /** Gives a term's simulated values in a block, by step. */
  @FunctionalInterface
  private interface Source {
    IntToDoubleFunction of(Term term, String block);
  }

  Values positions() {
    return Values.from(slots.size(), k -> slots.get(k).x());
  }

  /** As a run's files spell it. */
  String unit() {
    return energy ? "GWh" : group.unit();
  }

  /** Whether each value is one simulated value, so that the stored percentiles hold for it. */
  boolean isPlain() {
    return results.summary().scenarios() == 1
        || group.terms().size() == 1 && slots.stream().allMatch(slot -> slot.pieces().size() == 1);
  }

  /** Whether its percentiles can be known. */
  boolean hasSpread() {
    return isPlain() || results.keptAreFair();
  }

  /** Whether its mean rests on the scenarios that are kept. */
  boolean meanNeedsScenarios() {
    return measure.overElements() == Joined.ANY && !isPlain();
  }

  Values mean() {
    if (!meanNeedsScenarios()) {
      return stored(Statistic::mean);
    }
    requireFairScenarios("The risk of a group or of a year");
    List<Values> all = kept();
    Values weights = Values.from(all.size(), results::probability);
    double total = weights.stream().sum();
    return rounded(
        k -> Values.from(all.size(), scenario -> all.get(scenario).get(k)).dot(weights) / total);
  }

  /** The mean and the percentiles, which are NaN unless it {@link #hasSpread}. */
  List<Statistic> statistics() {
    if (isPlain()) {
      List<Values> parts = new ArrayList<>();
      ChartDraft.STATISTICS.values().forEach(part -> parts.add(stored(part)));
      return IntStream.range(0, slots.size())
          .mapToObj(k -> parts.stream().mapToDouble(part -> part.get(k)).toArray())
          .map(v -> new Statistic(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]))
          .toList();
    }
    Values mean = mean();
    List<Values> all = hasSpread() ? kept() : List.of();
    double[] weights = IntStream.range(0, all.size()).mapToDouble(results::probability).toArray();
    return IntStream.range(0, slots.size())
        .mapToObj(
            k ->
                new Spread(all.stream().mapToDouble(one -> one.get(k)).toArray(), weights)
                    .around(mean.get(k)))
        .toList();
  }

  /** The values in a scenario that is kept. */
  Values scenario(int index) {
    return values(
        (term, block) -> {
          float[] own = results.values(term, block)[index];
          return step -> own[step];
        });
  }

  /** Its values in all periods of some scenarios, or of all, weighted by hours and probability. */
  Spread pooled(List<Integer> scenarios) {
    boolean only = scenarios.isEmpty() && results.summary().scenarios() == 1;
    if (scenarios.isEmpty() && !only) {
      requireFairScenarios("A duration curve");
    }
    List<Values> rows =
        only
            ? List.of(mean())
            : scenarios.isEmpty() ? kept() : scenarios.stream().map(this::scenario).toList();
    double[] hours = slots.stream().mapToDouble(Slot::hours).toArray();
    double[] weights = new double[rows.size() * hours.length];
    for (int k = 0; k < weights.length; k++) {
      double probability = only || !scenarios.isEmpty() ? 1 : results.probability(k / hours.length);
      weights[k] = probability * hours[k % hours.length];
    }
    return new Spread(rows.stream().flatMapToDouble(Values::stream).toArray(), weights);
  }

  private void requireFairScenarios(String what) {
    if (!results.keptAreFair()) {
      throw new BadInputException(
          what + " needs each scenario's values. " + ScenarioPick.whyNotKept(results));
    }
  }

  private List<Values> kept() {
    return IntStream.range(0, results.scenarios().size()).mapToObj(this::scenario).toList();
  }

  private Values stored(ToDoubleFunction<Statistic> statistic) {
    return values(
        (term, block) -> {
          List<Statistic> own = results.statistics(term, block);
          return step -> step < own.size() ? statistic.applyAsDouble(own.get(step)) : Double.NaN;
        });
  }

  private Values values(Source source) {
    Map<String, double[]> byBlock = new HashMap<>();
    return rounded(
        k ->
            overTime(
                slots.get(k),
                piece ->
                    byBlock
                        .computeIfAbsent(piece.block(), block -> overElements(source, block))[
                        piece.step()]));
  }

  private Values rounded(IntToDoubleFunction bySlot) {
    Noise noise = Noise.of(results.model(), unit());
    return Values.from(slots.size(), k -> noise.round(bySlot.applyAsDouble(k)));
  }

  /** By step. */
  private double[] overElements(Source source, String block) {
    double[] sum = new double[results.steps()];
    double[] whole = new double[sum.length];
    Joined joined = measure.overElements();
    for (Term term : group.terms()) {
      IntToDoubleFunction simulated = source.of(term, block);
      for (int step = 0; step < sum.length; step++) {
        double part = term.part(step, simulated.applyAsDouble(step));
        sum[step] = joined == Joined.ANY ? Math.max(sum[step], part) : sum[step] + part;
        whole[step] += joined == Joined.SHARE ? term.whole().applyAsDouble(step) : 0;
      }
    }
    for (int step = 0; joined == Joined.SHARE && step < sum.length; step++) {
      sum[step] *= 100 / whole[step];
    }
    return sum;
  }

  private double overTime(Slot slot, ToDoubleFunction<Piece> value) {
    double result = 0;
    double hours = 0;
    for (Piece piece : slot.pieces()) {
      double own = value.applyAsDouble(piece);
      hours += piece.hours();
      result =
          switch (measure.overTime()) {
            case MEAN -> result + piece.hours() * own;
            case SUM -> result + own;
            case LAST -> own;
            case ANY -> Math.max(result, own);
          };
    }
    return measure.overTime() != Measure.OverTime.MEAN
        ? result
        : result / (energy ? MWH_PER_GWH : hours);
  }
}
