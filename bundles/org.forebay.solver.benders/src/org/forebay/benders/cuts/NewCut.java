package org.forebay.benders.cuts;

import java.io.Serializable;
import org.forebay.programs.StateSpace;
import org.forebay.solver.Cut;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/**
 * A cut as it is made: {@code intercept + slopes . point}, in the coordinates of a state space.
 *
 * @param stage at whose end it applies
 * @param regime in which it applies
 * @param intercept its value at zero
 * @param slopes by coordinate
 * @param trial the point where it was made
 */
public record NewCut(int stage, int regime, double intercept, double[] slopes, double[] trial)
    implements Serializable {

  /** The cut with a given height and slopes at a point. */
  public static NewCut through(
      int stage, int regime, double height, double[] slopes, double[] trial) {
    double intercept = height;
    for (int d = 0; d < slopes.length; d++) {
      intercept -= slopes[d] * trial[d];
    }
    return new NewCut(stage, regime, intercept, slopes, trial);
  }

  /**
   * A published cut in some coordinates; slopes on states that cannot vary go into its intercept.
   */
  public static NewCut of(Cut cut, StateSpace space) {
    State origin = space.state(new double[space.dimensions()], 0);
    return new NewCut(
        cut.step(),
        cut.trial().regime(),
        cut.value(origin),
        space.point(cut.storageSlopes(), cut.lagSlopes()),
        space.position(cut.trial()).point());
  }

  /** This cut in the model's own terms. */
  public Cut publish(StateSpace space, int iteration) {
    State from = space.state(trial, regime);
    Values byState =
        Values.from(
            from.storage().size(), k -> space.coordinate(k) < 0 ? 0 : slopes[space.coordinate(k)]);
    return new Cut(
        stage,
        intercept,
        byState,
        Values.from(space.lags(), d -> slopes[space.storages() + d]),
        from,
        iteration);
  }

  /** Its height at a point. */
  public double height(double[] point) {
    double height = intercept;
    for (int d = 0; d < slopes.length; d++) {
      height += slopes[d] * point[d];
    }
    return height;
  }
}
