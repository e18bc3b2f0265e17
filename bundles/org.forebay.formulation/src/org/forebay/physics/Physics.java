package org.forebay.physics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.forebay.solver.Decision;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Reach;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/**
 * Plays a decision under the true physics. Water that a decision asks for and that is not there is
 * taken off the spill, then off the turbined flow; water that does not fit is spilled. Under
 * decision-hazard the turbined flow is a commitment, as in the solvers: what it lacks is made up at
 * its price. For one thread.
 */
public final class Physics {
  /** A breach below this share of a limit is rounding in the balance itself, and is free. */
  private static final double ROUNDING = 1e-12;

  /**
   * One below this share is a solver's tolerance. It is priced, so that no cost is too low, but not
   * listed.
   */
  private static final double UNLISTED = 1e-8;

  private record Parts(PowerNetwork network, Dispatcher dispatcher, List<WaterCosts> water) {}

  private final Problem problem;
  private final Penalties penalties;
  private final int[] order;
  private final Values ceilings;
  private final Map<Integer, Parts> byStage = new HashMap<>();
  private final List<Violation> violations = new ArrayList<>();

  /** The physics of a problem. */
  public Physics(Problem problem) {
    this.problem = problem;
    penalties = Penalties.of(problem);
    order = problem.upstreamFirst();
    ceilings = Reach.ceilings(problem);
  }

  /** The result of a decision at a step, given the inflow and its Markov state. */
  public StageResult step(int step, State state, Values inflow, int regime, Decision decision) {
    Stage stage = problem.stage(step);
    Parts parts = parts(step % problem.stages().size());
    int blocks = stage.blocks().size();
    violations.clear();
    Flows flows = route(step, state, inflow, decision);
    double[] areaMw = new double[problem.areas().size() * blocks];
    double[] hydroMw = new double[order.length];
    double cost = 0;
    for (int i : order) {
      WaterCosts water = parts.water().get(i);
      HydroPlant plant = problem.hydro().get(i);

      cost += waterCost(i, water, stage, flows);
      double productivity =
          water.limits().production().productivity(flows.storage[i], flows.outflow(i));
      hydroMw[i] = productivity * flows.turbined[i];
      for (int b = 0; b < blocks; b++) {
        areaMw[plant.area() * blocks + b] += productivity * flows.byBlock[i * blocks + b];
      }
    }
    parts.dispatcher().solve(areaMw);
    Power power = new Power(stage, problem.areas().size());
    for (int b = 0; b < blocks; b++) {
      cost += addBlock(stage, parts, b, decision, power);
    }
    for (int area = 0; area < power.deficit.length; area++) {
      double price = penalties.power() * stage.priceFactor();
      double size = parts.network().loadSize();
      cost += charge(Violation.Kind.UNSERVED, area, power.unserved[area], size, price);
      cost += charge(Violation.Kind.SURPLUS, area, power.surplus[area], size, price);
    }
    return new StageResult(
        new State(Values.of(flows.storage), Inflows.shift(state.lags(), inflow), regime),
        inflow,
        Values.of(flows.turbined),
        Values.of(flows.spilled),
        Values.of(hydroMw),
        Values.of(power.thermal),
        Values.of(power.deficit),
        Values.of(power.exchange),
        Values.of(power.marginalCost),
        decision.waterValue(),
        List.copyOf(violations),
        cost);
  }

  /** Forgets earlier steps, so that not even the last bit of the next one depends on them. */
  public Physics afresh() {
    byStage.values().forEach(parts -> parts.dispatcher().reset());
    return this;
  }

  private Flows route(int step, State state, Values inflow, Decision decision) {
    Stage stage = problem.stage(step);
    List<WaterCosts> water = parts(step % problem.stages().size()).water();
    Flows flows =
        new Flows(
            order.length,
            stage.blocks().size(),
            inflow,
            problem.information() == Information.DECISION_HAZARD);
    for (int i : order) {
      flows.route(i, problem.hydro().get(i), water.get(i), stage, state.storage().get(i), decision);
    }
    return flows;
  }

  private double waterCost(int i, WaterCosts water, Stage stage, Flows flows) {
    HydroStage limits = water.limits();
    int blocks = stage.blocks().size();
    double underTurbined = 0;
    for (int b = 0; b < blocks; b++) {
      double under = Math.max(0, limits.minTurbined() - flows.byBlock[i * blocks + b]);
      underTurbined += stage.blocks().get(b).share() * under;
    }
    double size =
        Math.min(limits.maxStorage(), ceilings.get(i))
            + water.tau()
                * (flows.outflow(i)
                    + Math.abs(limits.losses())
                    + limits.minOutflow()
                    + limits.minTurbined());
    double underStorage = limits.minStorage() - flows.storage[i];
    double underOutflow = limits.minOutflow() - flows.outflow(i);
    return water.spillPrice() * flows.spilled[i]
        + charge(Violation.Kind.MIN_STORAGE, i, underStorage, size, water.storagePrice())
        + charge(
            Violation.Kind.MIN_TURBINED,
            i,
            underTurbined,
            size / water.tau(),
            water.turbinedPrice())
        + charge(
            Violation.Kind.MIN_OUTFLOW, i, underOutflow, size / water.tau(), water.outflowPrice())
        + charge(Violation.Kind.MISSING_WATER, i, flows.missing[i], size, water.missingPrice());
  }

  private double addBlock(Stage stage, Parts parts, int block, Decision decision, Power power) {
    double share = stage.blocks().get(block).share();
    Dispatcher dispatcher = parts.dispatcher();
    double[] output = new double[power.thermal.length];
    double cost = 0;
    for (int area = 0; area < power.deficit.length; area++) {
      SupplyCurve supply = parts.network().supply(area, block);
      double load = dispatcher.netLoadMw(area, block);
      double imbalance = supply.imbalance(load);
      cost += supply.cost().value(load - imbalance);
      power.deficit[area] += share * supply.dispatch(load, output);
      power.unserved[area] += share * Math.max(0, imbalance);
      power.surplus[area] += share * Math.max(0, -imbalance);
      Values given = decision.marginalCost();
      power.marginalCost[area] +=
          share
              * (given.size() == 0
                  ? dispatcher.marginalCost(area, block)
                  : given.get(area * stage.blocks().size() + block));
    }
    for (int u = 0; u < output.length; u++) {
      power.thermal[u] += share * output[u];
    }
    for (int link = 0; link < power.exchange.length; link++) {
      power.exchange[link] += share * dispatcher.exchangeMw(link, block);
      cost += stage.links().get(link).cost() * dispatcher.exchangeMw(link, block);
    }
    return cost * parts.network().weight(block);
  }

  private double charge(
      Violation.Kind kind, int element, double amount, double size, double price) {
    if (amount <= ROUNDING * size) {
      return 0;
    }
    if (amount > UNLISTED * size) {
      violations.add(new Violation(kind, element, amount, amount * price));
    }
    return amount * price;
  }

  private Parts parts(int stage) {
    Parts parts = byStage.get(stage);
    if (parts == null) {
      PowerNetwork network = new PowerNetwork(problem, penalties, stage);
      List<WaterCosts> water = new ArrayList<>();
      for (int i = 0; i < order.length; i++) {
        water.add(new WaterCosts(problem, penalties, stage, i));
      }
      parts = new Parts(network, new Dispatcher(problem.stage(stage), network), water);
      byStage.put(stage, parts);
    }
    return parts;
  }

  /** Means over the blocks, as they are summed. */
  private static final class Power {
    final double[] thermal;
    final double[] exchange;
    final double[] deficit;
    final double[] unserved;
    final double[] surplus;
    final double[] marginalCost;

    Power(Stage stage, int areas) {
      thermal = new double[stage.thermal().size()];
      exchange = new double[stage.links().size()];
      deficit = new double[areas];
      unserved = new double[areas];
      surplus = new double[areas];
      marginalCost = new double[areas];
    }
  }
}
