package org.forebay.benders.stage;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.physics.PowerNetwork;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;

/** Orders of magnitude of a problem, so that tolerances do not depend on its units. */
final class Magnitudes {
  /** By plant: the most that it holds. */
  final double[] storage;

  /** By plant: the most that may flow out in a stage. */
  final double[] flow;

  /** By plant: the most that a unit of flow is worth, in any common unit. */
  final double[] flowWorth;

  /** The most that one stage's power, or one reservoir's water, is worth. */
  final double cost;

  Magnitudes(Problem problem, Penalties penalties, List<PowerNetwork> networks) {
    int plants = problem.hydro().size();
    storage = IntStream.range(0, plants).mapToDouble(problem::storageCeiling).toArray();
    flow = new double[plants];
    flowWorth = new double[plants];
    Values lags = problem.inflows().initialLags();
    for (int t = 0; t < Math.min(12, problem.stages().size()); t++) {
      InflowStage inflows = problem.inflows().at(t);
      for (Outcome outcome : inflows.outcomes().get(0)) {
        Values inflow = inflows.inflow(outcome, lags);
        for (int i = 0; i < plants; i++) {
          flow[i] = Math.max(flow[i], Math.abs(inflow.get(i)));
        }
      }
    }
    double largest = networks.stream().mapToDouble(PowerNetwork::costSize).max().orElse(1);
    for (int i : problem.upstreamFirst()) {
      double useful = storage[i] - penalties.storageFloor().get(i);
      double worth = penalties.water().get(i) / problem.violationFactor();
      largest = Math.max(largest, useful * worth);
      flowWorth[i] = worth * problem.tau(0, i);
      flow[i] += useful / problem.tau(0, i);
      if (problem.hydro().get(i).hasDownstream()) {
        flow[problem.hydro().get(i).downstream()] += flow[i];
      }
    }
    cost = largest;
    for (int i = 0; i < plants; i++) {
      flow[i] = flow[i] > 0 ? flow[i] : cost / flowWorth[i];
    }
  }
}
