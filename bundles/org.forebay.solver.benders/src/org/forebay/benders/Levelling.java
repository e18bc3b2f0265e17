package org.forebay.benders;

import java.util.Arrays;
import org.forebay.benders.stage.Decomposition;
import org.forebay.programs.Position;
import org.forebay.solver.stages.StateVariable;

/**
 * Steers the trial points of a forward pass towards reservoirs that are equally full.
 *
 * <p>Against a few cuts in many dimensions, a stage empties some reservoirs and fills the rest. A
 * cut made there gives the full ones no value, so the next pass empties those. Nearer the middle,
 * every reservoir gets a value at once. A cut is valid wherever it is made, so a pass need not
 * follow the policy.
 */
final class Levelling {
  private final Decomposition model;

  private final double share;

  Levelling(Decomposition model, double share) {
    this.model = model;

    this.share = share;
  }

  /** A state of the same worth, whose reservoirs are more evenly filled. */
  Position apply(int step, Position end) {
    int[] levelled = model.reservoirs().after(step);
    if (levelled.length == 0 || share == 0) {
      return end;
    }
    double[] point = Arrays.copyOf(end.point(), end.point().length);
    double held = 0;
    double room = 0;
    for (int d : levelled) {
      StateVariable state = model.state(d);
      held += state.worth() * (point[d] - state.floor());
      room += state.worth() * (state.ceiling() - state.floor());
    }
    for (int d : levelled) {
      StateVariable state = model.state(d);
      double even =
          state.floor() + (state.ceiling() - state.floor()) * (room > 0 ? held / room : 0);
      point[d] += share * (even - point[d]);
    }
    return new Position(point, end.regime());
  }
}
