package org.forebay.hydrology;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.forebay.model.Seasons;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/** Long series drawn from the very outcomes that a solver sees. */
public final class Synthetic {
  /** Years drawn and thrown away, so that the initial state is forgotten. */
  private static final int WARM_UP_YEARS = 10;

  private Synthetic() {}

  /**
   * Each plant's series.
   *
   * @param cycle a year of months or weeks that repeats
   * @param first the season of its first stage
   */
  public static List<FlowSeries> draw(Inflows cycle, int first, int years, long seed) {
    int perYear = cycle.stages().size();
    Random random = new Random(seed);
    double[][] flows = new double[cycle.outcomes(0, 0).getFirst().noise().size()][perYear * years];
    int skipped = perYear * WARM_UP_YEARS - first;
    Values lags = cycle.initialLags();
    int regime = 0;
    for (int step = 0; step < skipped + perYear * years; step++) {
      Outcome outcome =
          cycle.outcomes(step, regime).get(cycle.sample(step, regime, random.nextDouble()));
      Values inflow = cycle.at(step).inflow(outcome, lags);
      lags = Inflows.shift(lags, inflow);
      regime = outcome.regime();
      for (int i = 0; step >= skipped && i < flows.length; i++) {
        flows[i][step - skipped] = inflow.get(i);
      }
    }
    return Arrays.stream(flows).map(own -> FlowSeries.of(Seasons.perYear(perYear), own)).toList();
  }
}
