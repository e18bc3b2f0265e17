package org.forebay.benders;

import java.io.Serializable;
import org.forebay.programs.Position;

/**
 * A state that a path has reached.
 *
 * @param history a hash of the outcomes that led there, so paths that went alike share it
 * @param point storages, then lags
 * @param regime the Markov state
 */
record Reached(long history, double[] point, int regime) implements Serializable {
  private static final long ODD_MIXER = 0x9E3779B97F4A7C15L;

  static Reached root(Position start) {
    return new Reached(0, start.point(), start.regime());
  }

  /** Where an outcome leads from here. */
  Reached child(int outcome, Position end) {
    return new Reached(history * ODD_MIXER + outcome + 1, end.point(), end.regime());
  }

  Position position() {
    return new Position(point, regime);
  }
}
