package org.forebay.hydrology;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static double volume(FlowSeries series) {
    return Values.from(
            series.flows().size(),
            t -> series.at(t) * YearMonth.of(1999, 1).plusMonths(t).lengthOfMonth())
        .stream()
        .filter(Double::isFinite)
        .sum();
  }

  @Test
  void incrementsSubtractEveryPlantDirectlyUpstream() {
    var natural =
        List.of(
            FlowSeries.of(10, 5),
            FlowSeries.of(100, 90),
            FlowSeries.of(30, Double.NaN),
            FlowSeries.of(98, 95));
    var increments = Increments.of(natural, new int[] {1, 3, 1, -1});
    assertEquals(
        List.of(FlowSeries.of(10, 5), FlowSeries.of(60), FlowSeries.of(30), FlowSeries.of(-2, 5)),
        increments);
  }

  @Test
  void repairConservesWaterAndLeavesNoNegativeMonth() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      FlowSeries series =
          new FlowSeries(Values.from(36, t -> t == 7 ? Double.NaN : random.nextGaussian(1, 8)));
      FlowSeries repaired = Increments.repair(series, 1999);
      assertEquals(volume(series), volume(repaired), 1e-9);
      assertTrue(
          volume(series) < 0
              ? repaired.equals(series)
              : repaired.flows().stream().noneMatch(x -> x < 0));
    }
  }

  @Test
  void condensedOutcomesKeepTheMeanAndTheRange() {
    Random random = new Random(1);
    FlowSeries series = new FlowSeries(Values.from(12 * 37, t -> Math.exp(random.nextGaussian())));
    var history = List.of(series);
    Values outcomes =
        JointYears.outcomes(
                history,
                Month.MAY.ordinal(),
                JointYears.complete(history, Month.MAY.ordinal()),
                10,
                1)
            .getFirst();
    assertEquals(10, outcomes.size());
    assertEquals(series.means().get(4), Samples.mean(outcomes.toArray()), 1e-12);
    assertTrue(outcomes.stream().allMatch(flow -> flow > 0));
  }

  @Test
  void markovRecoversTheChanceOfStaying() {
    Random random = new Random(1);
    double[] flows = new double[12 * 4000];
    boolean wet = false;
    for (int t = 0; t < flows.length; t++) {
      wet ^= random.nextDouble() < 0.2;
      flows[t] = (wet ? 100 : 10) + random.nextDouble();
    }
    MarkovFit fit = MarkovFit.of(List.of(FlowSeries.of(flows)), Values.of(1), 2, 3, 1);
    for (var states : fit.seasons()) {
      assertArrayEquals(new double[] {0.8, 0.2}, states.getFirst().transitions().toArray(), 0.04);
      assertEquals(
          1, states.get(0).transitions().get(1) + states.get(1).transitions().get(1), 1e-12);
      assertEquals(100.5, states.get(1).outcomes().getFirst().get(1), 0.1);
    }
  }

  @Test
  void droughtsAreRunsBelowTheMonthlyMean() {
    // Year 1 is dry until March, and year 2 from April: droughts of 3 and 9 months.
    FlowSeries series = new FlowSeries(Values.from(24, t -> t < 3 || t >= 15 ? -1 : 3));
    FlowStatistics statistics = FlowStatistics.of(series, series);
    assertEquals(6, statistics.meanDroughtMonths());
    assertEquals(9, statistics.longestDroughtMonths());
    assertEquals(100, statistics.droughtsPerCentury().get(2), 1e-9);
    assertEquals(50, statistics.droughtsPerCentury().get(3), 1e-9);
    assertEquals(0.5, statistics.negativeShare());
  }
}
