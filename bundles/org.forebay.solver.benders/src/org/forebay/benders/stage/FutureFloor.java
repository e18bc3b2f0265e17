package org.forebay.benders.stage;

import java.util.List;
import org.forebay.physics.Curves;
import org.forebay.physics.PowerNetwork;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.TerminalCost;

/** Lower limits on the future cost that need no cut, so that users never have to give one. */
final class FutureFloor {
  private FutureFloor() {}

  /** For each stage, a value under its future cost. The last one's covers the terminal planes. */
  static double[] byStage(Problem problem, List<PowerNetwork> networks) {
    int stages = networks.size();
    double discount = problem.discountFactor();
    double[] floor = new double[stages];
    double after = 0;
    if (problem.periodic()) {
      for (int t = stages - 1; t >= 0; t--) {
        after = networks.get(t).leastCost() + discount * after;
      }
      after /= 1 - StrictMath.pow(discount, stages);
      floor[stages - 1] = after;
    } else {
      floor[stages - 1] = planes(problem);
      after = floor[stages - 1] + ownTerminal(problem);
    }
    for (int t = stages - 1; t > 0; t--) {
      after = networks.get(t).leastCost() + discount * after;
      floor[t - 1] = after;
    }
    return floor;
  }

  /** The least of the plants' own terminal costs. */
  static double ownTerminal(Problem problem) {
    double least = 0;
    for (int i = 0; i < problem.hydro().size(); i++) {
      CostFunction cost = problem.terminal().byPlant().get(i);
      least += Curves.of(cost, problem.storageFloor(i), problem.storageCeiling(i)).minimum();
    }
    return least;
  }

  /** Any one plane's least value will do, so the highest of those is taken. */
  private static double planes(Problem problem) {
    double highest = problem.terminal().planes().isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
    for (TerminalCost.Plane plane : problem.terminal().planes()) {
      double least = plane.intercept();
      for (int i = 0; i < problem.hydro().size(); i++) {
        double slope = plane.slopes().get(i);
        least += slope * (slope > 0 ? problem.storageFloor(i) : problem.storageCeiling(i));
      }
      highest = Math.max(highest, least);
    }
    return highest;
  }
}
