package org.forebay.benders.stage;

import java.io.Serializable;
import org.forebay.solver.problem.Production;

/**
 * The operating point about which a plant's production is made linear: power = productivity x
 * turbined + per storage x (end storage - storage) + per outflow x (its outflow - outflow).
 *
 * @param storage at the end of the stage
 * @param turbined mean turbined flow; zero leaves only a constant productivity
 * @param outflow mean turbined plus spilled flow
 */
public record HeadPoint(double storage, double turbined, double outflow) implements Serializable {

  double productivity(Production production) {
    return production.productivity(storage, outflow);
  }

  double perStorage(Production production) {
    double step = 1e-5 * Math.abs(storage) + 1e-9;
    double rise =
        production.productivity(storage + step, outflow)
            - production.productivity(storage - step, outflow);
    return turbined * rise / (2 * step);
  }

  double perOutflow(Production production) {
    double step = 1e-5 * Math.abs(outflow) + 1e-9;
    double rise =
        production.productivity(storage, outflow + step)
            - production.productivity(storage, outflow - step);
    // Polynomials turn down beyond the flows they were fitted to; spilling must never pay.
    return Math.min(0, turbined * rise / (2 * step));
  }

  /** The point a share of the way to another. */
  public HeadPoint towards(HeadPoint other, double share) {
    return new HeadPoint(
        storage + share * (other.storage - storage),
        turbined + share * (other.turbined - turbined),
        outflow + share * (other.outflow - outflow));
  }
}
