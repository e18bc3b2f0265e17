package org.forebay.hydrology;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Month;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.Test;

class LogNormalTest {
  private static final LogNormal PLANT =
      new LogNormal(Values.from(12, m -> 6), Values.from(12, m -> 0.5), Values.EMPTY);

  private static double[] logs(List<Outcome> outcomes, int plant) {
    return outcomes.stream().mapToDouble(o -> Math.log(o.noise().get(plant))).toArray();
  }

  @Test
  void twoBranchesAreTheQuartilesAndPlantsMoveTogether() {
    var outcomes = LogNormal.outcomes(List.of(PLANT, PLANT), Month.MAY.ordinal(), 2, List.of(), 1);
    double[] quartiles = {6 - 0.5 * 0.67448975, 6 + 0.5 * 0.67448975};
    assertArrayEquals(quartiles, logs(outcomes, 0), 1e-8);
    assertArrayEquals(quartiles, logs(outcomes, 1), 1e-8);
    assertEquals(0.5, outcomes.getFirst().probability());
  }

  @Test
  void branchesFollowTheCorrelationAndKeepEveryQuantile() {
    var target =
        List.of(Values.of(1, 0.8, -0.4), Values.of(0.8, 1, -0.1), Values.of(-0.4, -0.1, 1));
    var plants = Collections.nCopies(3, PLANT);
    double[] quantiles = logs(LogNormal.outcomes(plants, Month.MAY.ordinal(), 20, List.of(), 1), 0);
    for (int seed = 0; seed < 20; seed++) {
      var outcomes = LogNormal.outcomes(plants, Month.MAY.ordinal(), 20, target, seed);
      assertEquals(outcomes, LogNormal.outcomes(plants, Month.MAY.ordinal(), 20, target, seed));
      for (int i = 0; i < 3; i++) {
        assertArrayEquals(quantiles, Values.of(logs(outcomes, i)).stream().sorted().toArray());
        for (int j = 0; j < i; j++) {
          assertEquals(
              target.get(i).get(j),
              Samples.correlation(logs(outcomes, i), logs(outcomes, j)),
              0.02);
        }
      }
    }
  }

  @Test
  void aSingularMatrixIsFollowed() {
    var ones = Collections.nCopies(3, Values.of(1, 1, 1));
    var outcomes =
        LogNormal.outcomes(Collections.nCopies(3, PLANT), Month.MAY.ordinal(), 9, ones, 4);
    assertArrayEquals(logs(outcomes, 0), logs(outcomes, 2));
  }

  @Test
  void theFitRecoversParametersAndCorrelation() {
    Random random = new Random(3);
    Values z = Values.from(24_000, t -> random.nextGaussian());
    FlowSeries a = new FlowSeries(Values.from(z.size(), t -> Math.exp(t % 12 + 0.4 * z.get(t))));
    FlowSeries b =
        new FlowSeries(
            Values.from(z.size(), t -> Math.exp(0.6 * z.get(t) + 0.8 * random.nextGaussian())));
    LogNormalFit fit = LogNormalFit.of(List.of(a, b));
    assertEquals(7, fit.plants().getFirst().meanLn().get(7), 0.03);
    assertEquals(0.4, fit.plants().getFirst().sdLn().get(7), 0.02);
    assertEquals(0.6, fit.correlation().getFirst().get(1), 0.02);
  }

  @Test
  void zeroNegativeAndConstantMonthsKeepTheirMeans() {
    FlowSeries series =
        new FlowSeries(Values.from(120, t -> t % 12 == 0 ? 0 : t / 12 - (t % 12 == 1 ? 0 : 7)));
    var plants = List.of(LogNormalFit.plant(series));
    for (Month month : List.of(Month.JANUARY, Month.FEBRUARY, Month.MARCH)) {
      var outcomes = LogNormal.outcomes(plants, month.ordinal(), 2000, List.of(), 1);
      double mean = outcomes.stream().mapToDouble(o -> o.probability() * o.noise().get(0)).sum();
      assertEquals(series.means().get(month.ordinal()), mean, 0.01);
    }
  }
}
