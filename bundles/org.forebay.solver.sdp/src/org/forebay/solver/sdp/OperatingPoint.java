package org.forebay.solver.sdp;

import java.util.Collections;
import java.util.List;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Values;

/**
 * The flows and storages of a stage, about which head-dependent production is made linear.
 *
 * @param turbined at {@code plant * blocks + block}
 * @param storage by outcome, then by plant
 * @param outflow by outcome, then by plant
 */
record OperatingPoint(Values turbined, List<Values> storage, List<Values> outflow) {

  /** The step of a finite difference, as a share of the flow's size. */
  private static final double DIFFERENCE = 1e-5;

  /**
   * A plant's productivity at the point.
   *
   * @param value MW per unit of flow
   * @param perStorage its derivative with respect to the end storage
   * @param perOutflow its derivative with respect to the outflow
   */
  record Productivity(double value, double perStorage, double perOutflow) {}

  /** Idle plants, whose heads are those of the given storages. */
  static OperatingPoint idle(SystemStage stage, Values storage, int outcomes) {
    return new OperatingPoint(
        Values.of(new double[stage.plants * stage.blocks]),
        Collections.nCopies(outcomes, storage),
        Collections.nCopies(outcomes, Values.of(new double[stage.plants])));
  }

  Productivity productivity(SystemStage stage, int outcome, int plant) {
    Production production = stage.stage.hydro().get(plant).production();
    double x = storage.get(outcome).get(plant);
    double u = outflow.get(outcome).get(plant);
    double du = DIFFERENCE * stage.flowSize[plant];
    double dx = du * stage.water.get(plant).tau();
    return new Productivity(
        production.productivity(x, u),
        (production.productivity(x + dx, u) - production.productivity(x - dx, u)) / (2 * dx),
        (production.productivity(x, u + du) - production.productivity(x, u - du)) / (2 * du));
  }

  /** The greatest error, in MW, that the linear production about this point makes at another. */
  double errorMw(SystemStage stage, OperatingPoint other) {
    double error = 0;
    for (int k = 0; k < storage.size(); k++) {
      for (int i = 0; i < stage.plants; i++) {
        Productivity here = productivity(stage, k, i);
        double x = other.storage.get(k).get(i);
        double u = other.outflow.get(k).get(i);
        double truth = stage.stage.hydro().get(i).production().productivity(x, u);
        double change =
            here.perStorage() * (x - storage.get(k).get(i))
                + here.perOutflow() * (u - outflow.get(k).get(i));
        for (int j = i * stage.blocks; j < (i + 1) * stage.blocks; j++) {
          error =
              Math.max(
                  error,
                  Math.abs(
                      (truth - here.value()) * other.turbined.get(j) - change * turbined.get(j)));
        }
      }
    }
    return error;
  }
}
