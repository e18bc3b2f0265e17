package org.forebay.solver.problem;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The inflows of one stage: inflow = an outcome's noise + sum of coefficient x past inflow.
 *
 * @param outcomes for each regime before the stage, outcomes whose probabilities sum to 1
 * @param lagCoefficients laid out as {@link State#lags}
 */
public record InflowStage(List<List<Outcome>> outcomes, Values lagCoefficients)
    implements Serializable {

  /** Copies the lists. */
  public InflowStage {
    List<List<Outcome>> copy = new ArrayList<>();
    for (List<Outcome> fromRegime : outcomes) {
      copy.add(List.copyOf(fromRegime));
    }
    outcomes = List.copyOf(copy);
  }

  /** The incremental inflow of each plant in an outcome. */
  public Values inflow(Outcome outcome, Values lags) {
    if (lags.size() == 0) {
      return outcome.noise();
    }
    double[] inflow = outcome.noise().toArray();
    int order = lags.size() / inflow.length;
    for (int k = 0; k < lags.size(); k++) {
      inflow[k / order] += lagCoefficients.get(k) * lags.get(k);
    }
    return Values.of(inflow);
  }
}
