package org.forebay.hydrology;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
   * @param cycle a process of twelve stages that repeat
   * @param first the month of its first stage
   */
  public static List<FlowSeries> draw(Inflows cycle, Month first, int years, long seed) {
    Random random = new Random(seed);
    double[][] flows = new double[cycle.outcomes(0, 0).getFirst().noise().size()][12 * years];
    int skipped = 12 * WARM_UP_YEARS - first.ordinal();
    Values lags = cycle.initialLags();
    int regime = 0;
    for (int step = 0; step < skipped + 12 * years; step++) {
      Outcome outcome =
          cycle.outcomes(step, regime).get(cycle.sample(step, regime, random.nextDouble()));
      Values inflow = cycle.at(step).inflow(outcome, lags);
      lags = Inflows.shift(lags, inflow);
      regime = outcome.regime();
      for (int i = 0; step >= skipped && i < flows.length; i++) {
        flows[i][step - skipped] = inflow.get(i);
      }
    }
    return Arrays.stream(flows).map(FlowSeries::of).toList();
  }
}
