package org.forebay.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;

/** One linear program for a whole scenario tree, written straight from the model's equations. */
final class TreeProgram {

  /** The turbined flows of a node, by plant and block, and the cost of all that they settle. */
  private record Operation(int[][] turbined, Sum cost) {}

  private final LinearProgram program;
  private final Problem problem;
  private final FurtherElements further;
  private final Penalties penalties;
  private final Scales scales;
  private final Tangents tangents;
  private final int plants;
  final Sum objective;

  TreeProgram(
      LinearProgram program,
      Problem problem,
      FurtherElements further,
      Penalties penalties,
      Scales scales,
      Tangents tangents) {
    this.program = program;
    this.problem = problem;
    this.further = further;
    this.penalties = penalties;
    this.scales = scales;
    this.tangents = tangents;
    plants = problem.hydro().size();
    List<Sum> storage = new ArrayList<>();
    for (HydroPlant plant : problem.hydro()) {
      storage.add(new Sum().plus(plant.initialStorage()));
    }
    objective = future(0, storage, problem.inflows().initialLags(), 0, 1);
  }

  /** The cost from a node on; {@code weight} is the most that it can count for at the root. */
  private Sum future(int step, List<Sum> storage, Values lags, int regime, double weight) {
    if (step == problem.stages().size()) {
      return terminal(storage, weight);
    }
    List<Outcome> outcomes = problem.inflows().outcomes(step, regime);
    Operation shared =
        problem.information() == Information.DECISION_HAZARD ? operation(step, weight) : null;
    Risk risk = problem.risk();
    double inTail = risk.averse() && outcomes.size() > 1 ? risk.weight() : 0;
    // CVaR is the least, over a threshold, of the threshold + mean excess over it / tail.
    Sum threshold = new Sum();
    if (inTail > 0) {
      threshold.add(
          program.column(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, program.money), 1);
    }
    // A cost common to all outcomes moves the measure by just that much.
    Sum total = new Sum().add(threshold, inTail).add(shared == null ? new Sum() : shared.cost(), 1);
    for (Outcome outcome : outcomes) {
      double p = outcome.probability();
      double reach = weight * ((1 - inTail) * p + inTail * Math.min(1, p / risk.tail()));
      Operation operation = shared == null ? operation(step, reach) : shared;
      Sum cost = shared == null ? operation.cost() : new Sum();
      Values inflow = problem.inflows().at(step).inflow(outcome, lags);
      List<Sum> end = water(step, storage, inflow, operation.turbined(), cost);
      double discount = problem.discountFactor();
      cost.add(
          future(step + 1, end, Inflows.shift(lags, inflow), outcome.regime(), reach * discount),
          discount);
      total.add(cost, (1 - inTail) * p);
      if (inTail > 0) {
        int excess = program.nonNegative(program.money);
        program.atLeastZero(new Sum().add(excess, 1).add(threshold, 1).add(cost, -1));
        total.add(excess, inTail * p / risk.tail());
      }
    }
    return total;
  }

  private Operation operation(int step, double weight) {
    Stage stage = problem.stage(step);
    int[][] turbined = new int[plants][stage.blocks().size()];
    Sum cost = new Sum();
    for (int b = 0; b < stage.blocks().size(); b++) {
      LoadBlock block = stage.blocks().get(b);
      List<Sum> balance = new ArrayList<>();
      for (double demand : block.demandMw().toArray()) {
        balance.add(new Sum().plus(-demand));
      }
      for (int i = 0; i < plants; i++) {
        HydroStage limits = stage.hydro().get(i);
        turbined[i][b] = program.column(0, limits.maxTurbined(), scales.flow().get(i));
        balance
            .get(problem.hydro().get(i).area())
            .add(turbined[i][b], limits.production().productivity(0, 0));
        if (limits.minTurbined() > 0) {
          double price = penalties.water().get(i) * problem.tau(step, i) * block.share();
          softMinimum(
              new Sum().add(turbined[i][b], 1),
              limits.minTurbined(),
              scales.flow().get(i),
              price,
              cost);
        }
      }
      double factor = stage.priceFactor() * block.share();
      cost.add(supply(step, block, balance, weight * factor), factor);
    }
    return new Operation(turbined, cost);
  }

  /** Closes each area's power balance; returns the cost before the price factor. */
  private Sum supply(int step, LoadBlock block, List<Sum> balance, double weight) {
    Stage stage = problem.stage(step);
    Sum cost = new Sum();
    for (ThermalPlant plant : stage.thermal()) {
      // Output above the whole load could only be surplus, which costs more than it can earn.
      double most = Math.min(plant.maxMw(), Math.max(plant.minMw(), scales.power()));
      var output = tangents.add(program, plant.cost(), plant.minMw(), most, scales.power(), weight);
      balance.get(plant.area()).add(output.quantity(), 1);
      cost.add(output.cost(), 1);
    }
    for (DeficitTier tier : stage.deficit()) {
      double depth = tier.depth() * Math.max(0, block.demandMw().get(tier.area()));
      int deficit = program.column(0, depth, scales.power());
      balance.get(tier.area()).add(deficit, 1);
      cost.add(deficit, tier.cost());
    }
    for (int k = 0; k < stage.links().size(); k++) {
      Link link = stage.links().get(k);
      int exchange = program.column(0, block.linkCapacityMw().get(k), scales.power());
      balance.get(link.from()).add(exchange, -1);
      balance.get(link.to()).add(exchange, 1);
      cost.add(exchange, link.cost());
    }
    Function<String, Sum> byName = area -> balance.get(problem.areas().indexOf(area));
    further.supply(new FurtherElements.Site(program, step, scales.power(), byName, cost));
    for (Sum area : balance) {
      int unserved = program.nonNegative(scales.power());
      int surplus = program.nonNegative(scales.power());
      program.zero(area.add(unserved, 1).add(surplus, -1));
      cost.add(unserved, penalties.power());
      cost.add(surplus, penalties.power());
    }
    return cost;
  }

  /** Adds one outcome's water balances and their costs; returns the end storages. */
  private List<Sum> water(int step, List<Sum> start, Values inflow, int[][] turbined, Sum cost) {
    Stage stage = problem.stage(step);
    List<Sum> outflow = new ArrayList<>();
    for (int i = 0; i < plants; i++) {
      int spilled = program.nonNegative(scales.flow().get(i));
      cost.add(spilled, stage.hydro().get(i).spillCost() * problem.tau(step, i));
      outflow.add(new Sum().add(spilled, 1));
      for (int b = 0; b < stage.blocks().size(); b++) {
        outflow.get(i).add(turbined[i][b], stage.blocks().get(b).share());
      }
    }
    List<Sum> end = new ArrayList<>();
    for (int i = 0; i < plants; i++) {
      HydroStage limits = stage.hydro().get(i);
      double tau = problem.tau(step, i);
      double unit = tau * scales.flow().get(i);
      double floor = problem.storageFloor(i);
      double room = Math.min(limits.maxStorage(), scales.storage().get(i)) - floor;
      Sum storage = new Sum().plus(floor).add(program.column(0, room, unit), 1);
      end.add(storage);
      int madeUp = program.nonNegative(unit);
      cost.add(madeUp, penalties.missingWater(step, i));
      Sum balance = new Sum().add(start.get(i), 1).add(storage, -1).add(madeUp, 1);
      balance.plus(tau * (inflow.get(i) - limits.losses())).add(outflow.get(i), -tau);
      for (int above = 0; above < plants; above++) {
        if (problem.hydro().get(above).downstream() == i) {
          balance.add(outflow.get(above), tau);
        }
      }
      program.zero(balance);
      if (limits.minStorage() > floor) {
        softMinimum(storage, limits.minStorage(), unit, penalties.water().get(i), cost);
      }
      if (limits.minOutflow() > 0) {
        double price = penalties.outflowShortfall(i, limits) * tau;
        softMinimum(outflow.get(i), limits.minOutflow(), scales.flow().get(i), price, cost);
      }
    }
    return end;
  }

  private void softMinimum(Sum quantity, double minimum, double unit, double price, Sum cost) {
    int shortfall = program.nonNegative(unit);
    program.atLeastZero(new Sum().add(quantity, 1).add(shortfall, 1).plus(-minimum));
    cost.add(shortfall, price);
  }

  private Sum terminal(List<Sum> storage, double weight) {
    Sum cost = new Sum();
    for (int i = 0; i < plants; i++) {
      CostFunction function = problem.terminal().byPlant().get(i);
      if (function instanceof CostFunction.Quadratic line && line.quadratic() == 0) {
        cost.plus(line.constant()).add(storage.get(i), line.linear());
      } else {
        double unit = problem.tau(0, i) * scales.flow().get(i);
        var level =
            tangents.add(
                program, function, problem.storageFloor(i), scales.storage().get(i), unit, weight);
        program.zero(new Sum().add(level.quantity(), 1).add(storage.get(i), -1));
        cost.add(level.cost(), 1);
      }
    }
    if (!problem.terminal().planes().isEmpty()) {
      int highest =
          program.column(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, program.money);
      for (TerminalCost.Plane plane : problem.terminal().planes()) {
        Sum above = new Sum().add(highest, 1).plus(-plane.intercept());
        for (int i = 0; i < plants; i++) {
          above.add(storage.get(i), -plane.slopes().get(i));
        }
        program.atLeastZero(above);
      }
      cost.add(highest, 1);
    }
    return cost;
  }
}
