package org.forebay.programs;

import java.util.List;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StateVariable;

/** Lower limits on the future cost that need no cut, so that users never have to give one. */
public final class FutureFloor {
  private FutureFloor() {}

  /** A value under the highest terminal plane; zero if there are none. */
  public static double ofPlanes(StageModel model) {
    List<TerminalCost.Plane> planes = model.terminal().planes();
    double highest = planes.isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
    for (TerminalCost.Plane plane : planes) {
      double least = plane.intercept();
      for (int k = 0; k < plane.slopes().size(); k++) {
        double slope = plane.slopes().get(k);
        least +=
            slope * (slope > 0 ? model.states().get(k).floor() : model.states().get(k).ceiling());
      }
      highest = Math.max(highest, least);
    }
    return highest;
  }

  /**
   * For each stage a value under the cost from it on, and then one for what follows the last.
   * Revenue makes them negative.
   *
   * @param least by stage, the least that it can cost
   */
  public static double[] fromEachStage(StageModel model, double[] least) {
    int stages = least.length;
    double[] floor = new double[stages + 1];
    if (model.periodic()) {
      double cycle = 1;
      for (int t = stages - 1; t >= 0; t--) {
        floor[stages] = least[t] + model.discount(t) * floor[stages];
        cycle *= model.discount(t);
      }
      floor[stages] /= 1 - cycle;
    } else {
      floor[stages] = ofPlanes(model);
      for (int k = 0; k < model.states().size(); k++) {
        StateVariable state = model.states().get(k);
        floor[stages] +=
            Curves.of(model.terminal().byPlant().get(k), state.floor(), state.ceiling()).minimum();
      }
    }
    for (int t = stages - 1; t >= 0; t--) {
      floor[t] = least[t] + model.discount(t) * floor[t + 1];
    }
    return floor;
  }
}
