package org.forebay.verification;

import java.util.List;
import java.util.stream.DoubleStream;
import org.forebay.formulation.ResolvedElement;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.InflowStage;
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
 * @param storage by plant: more than it can ever hold, however high its maximum
 * @param usualMoney the cost of serving that load for a stage at a middling price
 */
record Scales(double power, Values flow, Values storage, double usualMoney) {

  static Scales of(Problem problem, Penalties penalties) {
    double load = 0;
    double priceFactor = 0;
    for (Stage stage : problem.stages()) {
      priceFactor = Math.max(priceFactor, stage.priceFactor());
      for (LoadBlock block : stage.blocks()) {
        load = Math.max(load, block.demandMw().stream().map(Math::abs).sum());
      }
    }
    double power = load > 0 ? load : 1;
    double dearest = power * priceFactor * penalties.power() / problem.violationFactor();
    double usual = Math.min(dearest, 10 * power * priceFactor * middlingPrice(problem.stage(0)));
    double[] flow = new double[problem.hydro().size()];
    double[] water = new double[flow.length];
    double[] storage = new double[flow.length];
    for (int i : problem.upstreamFirst()) {
      double inflow = largestInflow(problem, i);
      double floor = problem.storageFloor(i);
      water[i] += problem.hydro().get(i).initialStorage() - floor;
      for (int t = 0; t < problem.stages().size(); t++) {
        water[i] +=
            problem.tau(t, i) * (inflow + Math.abs(problem.stage(t).hydro().get(i).losses()));
      }
      storage[i] = Math.min(problem.storageCeiling(i), floor + 2 * water[i]);
      flow[i] += Math.max(inflow, (storage[i] - floor) / problem.tau(0, i));
      flow[i] = flow[i] > 0 ? flow[i] : 1;
      if (problem.hydro().get(i).hasDownstream()) {
        flow[problem.hydro().get(i).downstream()] += flow[i];
        water[problem.hydro().get(i).downstream()] += water[i];
      }
    }
    return new Scales(power, Values.of(flow), Values.of(storage), usual);
  }

  /** The same where any plant may get the water of all, and power may be sold as well as used. */
  Scales widened(Problem problem, List<ResolvedElement> elements) {
    double water = 0;
    double output = 0;
    for (int i = 0; i < flow.size(); i++) {
      double hours = problem.stages().stream().mapToDouble(Stage::hours).sum();
      water += storage.get(i) + flow.get(i) * (0.0036 * hours + problem.stages().size());
      output +=
          problem.stage(0).hydro().get(i).production().productivity(0, 0)
              * largestInflow(problem, i);
    }
    for (ResolvedElement element : elements) {
      water +=
          element.constant("past_outflow", 0)
              * Math.max(1, 0.0036 * element.constant("travel_hours", 0));
    }
    double most = 4 * water;
    return new Scales(
        Math.max(power, output),
        flow,
        Values.from(
            flow.size(),
            i ->
                elements.stream().anyMatch(e -> e.index() == i && e.has("max_storage"))
                    ? most
                    : Math.min(most, problem.storageCeiling(i))),
        usualMoney);
  }

  /** The lower median of the thermal and deficit prices; infinite if none is positive. */
  private static double middlingPrice(Stage stage) {
    double[] prices =
        DoubleStream.concat(
                stage.thermal().stream().mapToDouble(plant -> plant.cost().slope(plant.minMw())),
                stage.deficit().stream().mapToDouble(DeficitTier::cost))
            .filter(price -> price > 0)
            .sorted()
            .toArray();
    return prices.length == 0 ? Double.POSITIVE_INFINITY : prices[(prices.length - 1) / 2];
  }

  /** No inflow of the plant is larger in size. */
  private static double largestInflow(Problem problem, int plant) {
    Values lags = problem.inflows().initialLags();
    int order = lags.size() / problem.hydro().size();
    double largest = 0;
    for (int k = plant * order; k < (plant + 1) * order; k++) {
      largest = Math.max(largest, Math.abs(lags.get(k)));
    }
    for (int t = 0; t < problem.stages().size(); t++) {
      InflowStage stage = problem.inflows().at(t);
      double carried = 0;
      for (int k = plant * order; k < (plant + 1) * order; k++) {
        carried += Math.abs(stage.lagCoefficients().get(k)) * largest;
      }
      for (List<Outcome> outcomes : stage.outcomes()) {
        for (Outcome outcome : outcomes) {
          largest = Math.max(largest, carried + Math.abs(outcome.noise().get(plant)));
        }
      }
    }
    return largest;
  }
}
