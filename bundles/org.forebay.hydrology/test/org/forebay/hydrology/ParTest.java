package org.forebay.hydrology;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.Test;

class ParTest {
  /** Orders 1, 2, 3 and 0 in turn. */
  private static final double[][] TRUTH = {{0.7}, {0.5, 0.3}, {0.9, -0.4, 0.3}, {}};

  /** Two plants with the same dynamics, whose shocks have a correlation of 0.6. */
  private static List<FlowSeries> history(int years) {
    Random random = new Random(7);
    double[][] flows = new double[2][12 * years];
    for (int t = 3; t < 12 * years; t++) {
      double common = random.nextGaussian();
      flows[0][t] = common;
      flows[1][t] = 0.6 * common + 0.8 * random.nextGaussian();
      for (int lag = 1; lag <= TRUTH[t % 4].length; lag++) {
        flows[0][t] += TRUTH[t % 4][lag - 1] * flows[0][t - lag];
        flows[1][t] += TRUTH[t % 4][lag - 1] * flows[1][t - lag];
      }
    }
    return List.of(
        new FlowSeries(Values.from(12 * years, t -> 100 + t % 12 + 10 * flows[0][t])),
        new FlowSeries(Values.from(12 * years, t -> 20 + flows[1][t])));
  }

  private static ParFit fit(List<FlowSeries> history, Memory memory, int outcomes, long seed) {
    return ParFit.of(history, Rivers.apart(history.size()), memory, outcomes, seed);
  }

  static List<FlowSeries> draw(ParFit fit, Month first) {
    List<InflowStage> stages = new ArrayList<>();
    for (int step = 0; step < 12; step++) {
      List<Values> rows = fit.residuals().get(first.plus(step).ordinal());
      int count = rows.getFirst().size();
      List<Outcome> outcomes = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        int at = k;
        outcomes.add(
            new Outcome(1.0 / count, Values.from(rows.size(), i -> rows.get(i).get(at)), 0));
      }
      stages.add(Par.stage(fit.plants(), lags(first.plus(step)), outcomes));
    }
    Values lags =
        Par.initialLags(
            fit.plants(), lags(first), Collections.nCopies(fit.plants().size(), Values.EMPTY));
    return Synthetic.draw(new Inflows(stages.getFirst(), stages, lags), first.ordinal(), 3000, 5);
  }

  @Test
  void recoversKnownOrdersAndCoefficients() {
    ParFit fit = fit(history(5000), Memory.plain(6), 20, 1);
    for (Month month : Month.values()) {
      double[] truth = TRUTH[month.ordinal() % 4];
      assertEquals(
          truth.length, fit.plants().getFirst().coefficients().get(month.ordinal()).size());
      Values slopes = Par.stage(fit.plants(), lags(month), List.of()).lagCoefficients();
      for (int k = 0; k < truth.length; k++) {
        assertEquals(truth[k], slopes.get(k), 0.06); // four standard errors
      }
      List<Values> rows = fit.residuals().get(month.ordinal());
      assertEquals(0.6, Samples.correlation(rows.get(0).toArray(), rows.get(1).toArray()), 0.08);
    }
  }

  @Test
  void recoversAKnownAnnualTerm() {
    Random random = new Random(3);
    double[] anomaly = new double[12 * 6000];
    for (int t = 12; t < anomaly.length; t++) {
      anomaly[t] =
          0.4 * anomaly[t - 1]
              + 0.03 * Arrays.stream(anomaly, t - 12, t).sum()
              + (1 + t % 12 / 6.0) * random.nextGaussian();
    }
    var history = new FlowSeries(Values.from(anomaly.length, t -> 100 + anomaly[t]));
    ParFit fit = fit(List.of(history), Memory.withYear(6), 20, 1);
    for (Month month : Month.values()) {
      Values slopes = Par.stage(fit.plants(), lags(month), List.of()).lagCoefficients();
      assertEquals(0.43, slopes.get(0), 0.08);
      assertEquals(0.03, slopes.get(11), 0.01);
      assertEquals(slopes.get(11), slopes.get(6), 1e-12);
    }
  }

  @Test
  void syntheticFlowsHaveTheHistorysStatistics() {
    List<FlowSeries> history = history(1000);
    FlowSeries past = history.getFirst();
    FlowSeries drawn = draw(fit(history, Memory.plain(3), 20, 1), Month.OCTOBER).getFirst();
    FlowStatistics expected = FlowStatistics.of(past, past);
    FlowStatistics found = FlowStatistics.of(drawn, past);
    assertArrayEquals(expected.mean().toArray(), found.mean().toArray(), 0.8);
    assertArrayEquals(expected.deviation().toArray(), found.deviation().toArray(), 0.6);
    assertArrayEquals(
        expected.monthlyAutocorrelation().toArray(),
        found.monthlyAutocorrelation().toArray(),
        0.08);
    assertEquals(expected.meanDroughtMonths(), found.meanDroughtMonths(), 0.15);
  }

  @Test
  void plantsThatShareOnlyASlowSignalStayCorrelated() {
    Random random = new Random(4);
    double[] climate = new double[12 * 500];
    for (int t = 1; t < climate.length; t++) {
      climate[t] = 0.95 * climate[t - 1] + 0.3 * random.nextGaussian();
    }
    List<FlowSeries> history =
        Stream.generate(
                () ->
                    new FlowSeries(
                        Values.from(climate.length, t -> climate[t] + 0.7 * random.nextGaussian())))
            .limit(2)
            .toList();
    List<FlowSeries> drawn = draw(fit(history, Memory.plain(2), 20, 1), Month.JANUARY);
    assertEquals(
        Samples.correlation(history.get(0).standardised(), history.get(1).standardised()),
        Samples.correlation(drawn.get(0).standardised(), drawn.get(1).standardised()),
        0.03);
  }

  @Test
  void aFlashyRiverIsSeldomNegativeAndKeepsItsMoments() {
    Random random = new Random(6);
    double[] logs = new double[12 * 90];
    for (int t = 1; t < logs.length; t++) {
      logs[t] = 0.6 * logs[t - 1] + 0.5 * random.nextGaussian();
    }
    FlowSeries history = new FlowSeries(Values.from(logs.length, t -> 100 * Math.exp(logs[t])));
    FlowStatistics drawn =
        FlowStatistics.of(
            draw(fit(List.of(history), Memory.plain(2), 20, 1), Month.JANUARY).getFirst(), history);
    assertTrue(drawn.negativeShare() < 0.01, "share " + drawn.negativeShare());
    assertEquals(1, drawn.mean().stream().sum() / history.means().stream().sum(), 0.02);
    assertEquals(1, drawn.deviation().stream().sum() / history.deviations().stream().sum(), 0.05);
  }

  @Test
  void awkwardSeriesGiveBoundedModels() {
    Random random = new Random(2);
    int months = 12 * 40;
    List<FlowSeries> history =
        List.of(
            new FlowSeries(Values.from(months, t -> 0)),
            new FlowSeries(Values.from(months, t -> 144.1)),
            new FlowSeries(Values.from(months, t -> t / 12 == 9 ? 50 + t % 5 : 0)),
            new FlowSeries(Values.from(months, t -> t)),
            new FlowSeries(Values.from(months, t -> t < 200 ? -30 : 40 + random.nextInt(2))),
            new FlowSeries(
                Values.from(
                    months, t -> random.nextInt(4) == 0 ? Double.NaN : random.nextGaussian())));
    List<FlowSeries> drawn = draw(fit(history, Memory.plain(6), 10, 1), Month.JANUARY);
    for (int i = 0; i < history.size(); i++) {
      for (int m = 0; m < 12; m++) {
        double deviation = history.get(i).deviations().get(m);
        assertEquals(
            history.get(i).means().get(m), drawn.get(i).means().get(m), 0.25 * deviation + 1e-9);
        assertTrue(drawn.get(i).deviations().get(m) <= 1.35 * deviation, "series " + i);
      }
    }
  }

  @Test
  void pastInflowsComeFirstAndMeansStandInForTheRest() {
    Par plant =
        new Par(
            Values.from(12, m -> m + 1),
            Values.from(12, m -> 1),
            Collections.nCopies(12, Values.of(0.5, 0, 0)));
    assertEquals(
        Values.of(77, 12, 11),
        Par.initialLags(List.of(plant), lags(Month.FEBRUARY), List.of(Values.of(77, Double.NaN))));
  }

  private static IntUnaryOperator lags(Month month) {
    return lag -> month.minus(lag).ordinal();
  }
}
