package org.forebay.hydrology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.forebay.solver.problem.Values;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits to generated rivers, judged by long draws. */
class NaturalFlowsTest {
  /**
   * 0 and 1 join at 2. Most of that is diverted before 3, and comes back at 4. 5 is another river.
   */
  static final Rivers RIVERS =
      new Rivers(List.of(2, 2, 3, 4, -1, -1), Values.of(1, 0.5, 1, 0.3, 1, 2));

  /**
   * Skewed, seasonal flows that share a slow climate, and a weather that reaches each plant a month
   * later.
   */
  static List<FlowSeries> history(long seed, int years) {
    Random random = new Random(seed);
    int months = 12 * years;
    double[][] own = new double[6][months];
    double[] local = new double[6];
    double[] weather = new double[3];
    double climate = 0;
    double spread = 0.3 + 0.15 * random.nextDouble();
    for (int t = 0; t < months; t++) {
      climate = 0.95 * climate + 0.15 * random.nextGaussian();
      weather = new double[] {random.nextGaussian(), weather[0], weather[1]};
      for (int i = 0; i < 6; i++) {
        local[i] = 0.5 * local[i] + 0.5 * random.nextGaussian() + 0.5 * weather[i % 3];
        own[i][t] =
            100
                * Math.exp(
                    0.6 * Math.sin((t + i / 3) * Math.PI / 6) + spread * (climate + local[i]));
      }
      double river = own[0][t] + own[1][t] + own[2][t];
      double diverted = Math.min(river - 10, 350);
      own[3][t] = -diverted;
      own[4][t] += diverted;
    }
    return Arrays.stream(own).map(FlowSeries::of).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void areNeverNegativeAndKeepTheirMoments(int seed) {
    List<FlowSeries> history = history(seed, 90);
    boolean annual = seed > 2;
    ParFit fit =
        ParFit.of(history, RIVERS, annual ? Memory.withYear(4) : Memory.plain(4), 20, seed);
    assertEquals(List.of(3), fit.adjustments().sharing());
    assertEquals(List.of(), fit.adjustments().unsafe());
    List<FlowSeries> own = ParTest.draw(fit, Month.MARCH);
    assertFalse(own.get(3).isNeverNegative(), "the diversion is still taken");
    List<FlowSeries> observed = RIVERS.natural(history);
    List<FlowSeries> drawn = RIVERS.natural(own);
    for (int i = 0; i < drawn.size(); i++) {
      assertTrue(drawn.get(i).isNeverNegative(), "plant " + i);
      assertEquals(1, sum(drawn.get(i).means()) / sum(observed.get(i).means()), 0.04, "plant " + i);
      // What a diversion leaves is a trickle with rare floods, which 20 outcomes cannot always
      // follow.
      double lost = i == 3 && fit.adjustments().squeezed().contains(i) ? 0.2 : 0.15;
      assertEquals(
          1,
          sum(drawn.get(i).deviations()) / sum(observed.get(i).deviations()),
          lost,
          "plant " + i);
    }
    assertEquals(
        1, sum(RIVERS.energy(own).deviations()) / sum(RIVERS.energy(history).deviations()), 0.08);
    if (annual) {
      assertEquals(
          1, RIVERS.energy(own).yearlyDeviation() / RIVERS.energy(history).yearlyDeviation(), 0.1);
    }
  }

  private static double sum(Values values) {
    return values.stream().sum();
  }

  @Test
  void freshResidualsAreOthersOfTheSameModel() {
    List<FlowSeries> history = history(4, 90);
    ParFit fit = ParFit.of(history, RIVERS, Memory.withYear(4), 20, 1);
    List<List<Values>> fresh =
        FreshResiduals.draw(fit.plants(), fit.residuals(), history, RIVERS, 150, 2);
    assertEquals(150, fresh.getFirst().getFirst().size());
    assertNotEquals(
        fresh, FreshResiduals.draw(fit.plants(), fit.residuals(), history, RIVERS, 150, 3));
    List<FlowSeries> inside = ParTest.draw(fit, Month.JANUARY);
    List<FlowSeries> outside =
        ParTest.draw(new ParFit(fit.plants(), fresh, fit.adjustments()), Month.JANUARY);
    for (int i = 0; i < history.size(); i++) {
      FlowSeries own = RIVERS.natural(inside).get(i);
      FlowSeries other = RIVERS.natural(outside).get(i);
      assertTrue(other.isNeverNegative(), "plant " + i);
      assertEquals(1, sum(other.means()) / sum(own.means()), 0.04, "plant " + i);
      assertEquals(1, sum(other.deviations()) / sum(own.deviations()), 0.08, "plant " + i);
    }
    assertEquals(
        1,
        RIVERS.energy(outside).yearlyDeviation() / RIVERS.energy(inside).yearlyDeviation(),
        0.07);
  }

  @Test
  void twoOutcomesGiveUpDeviationAndSaySo() {
    Random random = new Random(1);
    var flashy = new FlowSeries(Values.from(12 * 60, t -> Math.exp(1.3 * random.nextGaussian())));
    ParFit fit = ParFit.of(List.of(flashy), Rivers.apart(1), Memory.plain(1), 2, 1);
    assertEquals(List.of(0), fit.adjustments().squeezed());
    assertTrue(ParTest.draw(fit, Month.JANUARY).getFirst().isNeverNegative());
  }

  @Test
  void aFlowThatIsAtTimesNegativeIsLeftAlone() {
    Random random = new Random(1);
    var lake = new FlowSeries(Values.from(12 * 200, t -> 1 + random.nextGaussian()));
    ParFit fit = ParFit.of(List.of(lake), Rivers.apart(1), Memory.plain(1), 20, 1);
    assertEquals(
        0.16,
        FlowStatistics.of(ParTest.draw(fit, Month.JANUARY).getFirst(), lake).negativeShare(),
        0.03);
  }

  @Test
  void riversThatDryUpStayAtOrAboveZero() {
    List<FlowSeries> wet = history(7, 60);
    FlowSeries above =
        new FlowSeries(
            Values.from(720, t -> t % 12 == 8 ? 0 : t == 100 ? Double.NaN : wet.get(0).at(t)));
    // All is taken from October to December, and nothing from January to March.
    FlowSeries taken =
        new FlowSeries(
            Values.from(720, t -> t % 12 < 3 ? 0 : -above.at(t) * (t % 12 > 8 ? 1 : 0.5)));
    var rivers = new Rivers(List.of(1, -1), Values.of(1, 1));
    ParFit fit = ParFit.of(List.of(above, taken), rivers, Memory.withYear(2), 20, 1);
    List<FlowSeries> drawn = rivers.natural(ParTest.draw(fit, Month.JANUARY));
    assertTrue(drawn.stream().allMatch(FlowSeries::isNeverNegative));
    assertEquals(0, drawn.get(1).means().get(10), 1e-9);
    assertEquals(1, drawn.get(1).means().get(1) / above.means().get(1), 0.03);
  }

  /** Against the exact tail of a sum of fair coins. */
  @ParameterizedTest
  @ValueSource(ints = {5, 30, 200})
  void theShortfallIsABoundAndNoLooseOne(int coins) {
    double[][] terms = new double[coins][];
    Arrays.fill(terms, new double[] {-1, 1});
    double depth = Shortfall.of(terms, 0, 0).depth();
    var heads = new BinomialDistribution(coins, 0.5);
    assertTrue(
        heads.cumulativeProbability((int) Math.ceil((coins - depth) / 2) - 1) <= ParFit.RISK);
    assertTrue(depth <= 1.2 * (coins - 2 * heads.inverseCumulativeProbability(ParFit.RISK)));
  }
}
