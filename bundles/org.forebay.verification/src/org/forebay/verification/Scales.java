package org.forebay.verification;

import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.Values;

/**
 * The usual sizes of a problem's quantities, which make its program independent of its units.
 *
 * @param power the greatest load
 * @param flow by plant
 * @param money the cost of serving that load for a stage at about the dearest price
 */
record Scales(double power, Values flow, double money) {

  static Scales of(Problem problem, Penalties penalties) {
    double load = 0;
    double priceFactor = 0;
    for (Stage stage : problem.stages()) {
      priceFactor = Math.max(priceFactor, stage.priceFactor());
      for (LoadBlock block : stage.blocks()) {
        load = Math.max(load, block.demandMw().stream().map(Math::abs).sum());
      }
    }
    double[] flow = new double[problem.hydro().size()];
    for (int i : problem.upstreamFirst()) {
      double own = (problem.storageCeiling(i) - problem.storageFloor(i)) / problem.tau(0, i);
      for (int t = 0; t < problem.stages().size(); t++) {
        for (Outcome outcome : problem.inflows().outcomes(t, 0)) {
          own = Math.max(own, Math.abs(outcome.noise().get(i)));
        }
      }
      flow[i] = flow[i] + own > 0 ? flow[i] + own : 1;
      if (problem.hydro().get(i).hasDownstream()) {
        flow[problem.hydro().get(i).downstream()] += flow[i];
      }
    }
    double power = load > 0 ? load : 1;
    double price = penalties.power() / problem.violationFactor();
    return new Scales(power, Values.of(flow), power * price * priceFactor);
  }
}
