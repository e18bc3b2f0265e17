package org.example.rolling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.example.rolling.Program.Row;
import org.forebay.solver.Options;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.DeficitTier;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;
import org.ojalgo.optimisation.Optimisation;

/** One linear program for the months of a plan, with their inflows taken as known. */
final class Window {
  /** The columns of one month, by plant; turbined flows at {@code plant * blocks + block}. */
  private record Month(int[] turbined, int[] spilled, int[] storage, Program.Mark end) {}

  private final Problem problem;
  private final Penalties penalties;
  private final Options options;
  private final int first;
  private final Values start;
  private final int plants;
  private final Program program;

  Window(Problem problem, Penalties penalties, Options options, int first, Values start) {
    this.problem = problem;
    this.penalties = penalties;
    this.options = options;
    this.first = first;
    this.start = start;
    plants = start.size();
    double dearestMw = penalties.power() / problem.violationFactor();
    program = new Program(dearestMw * problem.stage(first).priceFactor());
  }

  Plan solve(List<Values> inflows) {
    int[] storage =
        IntStream.range(0, plants)
            .map(i -> program.column(start.get(i), start.get(i), 0))
            .toArray();
    List<Month> months = new ArrayList<>();
    for (Values inflow : inflows) {
      months.add(addMonth(first + months.size(), storage, inflow));
      storage = months.getLast().storage();
    }
    int end = first + months.size();
    if (end == problem.stages().size()) {
      addTerminalCost(storage, weight(end));
    } else {
      addReserve(end, storage);
    }
    Optimisation.Result result = program.minimise();
    Month now = months.getFirst();
    return new Plan(
        read(result, now.turbined()),
        read(result, now.spilled()),
        read(result, now.storage()),
        program.cost(now.end(), result));
  }

  private Month addMonth(int step, int[] before, Values inflow) {
    Stage stage = problem.stage(step);
    int blocks = stage.blocks().size();
    int[] turbined = new int[plants * blocks];
    int[] spilled = new int[plants];
    int[] storage = new int[plants];
    List<Row> balances = new ArrayList<>();
    for (int i = 0; i < plants; i++) {
      balances.add(program.equalTo(inflow.get(i) - stage.hydro().get(i).losses()));
    }
    for (int i = 0; i < plants; i++) {
      HydroPlant plant = problem.hydro().get(i);
      HydroStage limits = stage.hydro().get(i);
      double tau = problem.tau(step, i);
      double penalty = weight(step) * penalties.water().get(i);
      storage[i] = program.column(penalties.storageFloor().get(i), limits.maxStorage(), 0);
      if (limits.minStorage() > penalties.storageFloor().get(i)) {
        program.atLeast(limits.minStorage(), penalty).set(storage[i], 1);
      }
      spilled[i] = program.nonNegative(weight(step) * limits.spillCost() * tau);
      for (int b = 0; b < blocks; b++) {
        turbined[i * blocks + b] = program.column(0, limits.maxTurbined(), 0);
        if (limits.minTurbined() > 0) {
          double price = penalty * tau * stage.blocks().get(b).share();
          program.atLeast(limits.minTurbined(), price).set(turbined[i * blocks + b], 1);
        }
      }
      // (end - start) / tau + outflow - outflow from upstream - water made up = inflow - losses
      int madeUp = program.nonNegative(weight(step) * penalties.missingWater(step, i) * tau);
      balances.get(i).set(storage[i], 1 / tau).set(before[i], -1 / tau).set(madeUp, -1);
      addOutflow(balances.get(i), 1, stage, i, turbined, spilled);
      if (plant.hasDownstream()) {
        addOutflow(balances.get(plant.downstream()), -1, stage, i, turbined, spilled);
      }
      if (limits.minOutflow() > 0) {
        double price = weight(step) * penalties.outflowShortfall(i, limits) * tau;
        addOutflow(program.atLeast(limits.minOutflow(), price), 1, stage, i, turbined, spilled);
      }
    }
    for (int b = 0; b < blocks; b++) {
      addPowerBalances(step, b, turbined, inflow);
    }
    return new Month(turbined, spilled, storage, program.mark());
  }

  private static void addOutflow(
      Row row, double sign, Stage stage, int plant, int[] turbined, int[] spilled) {
    int blocks = stage.blocks().size();
    row.set(spilled[plant], sign);
    for (int b = 0; b < blocks; b++) {
      row.set(turbined[plant * blocks + b], sign * stage.blocks().get(b).share());
    }
  }

  private void addPowerBalances(int step, int b, int[] turbined, Values inflow) {
    Stage stage = problem.stage(step);
    LoadBlock block = stage.blocks().get(b);
    double weight = weight(step) * stage.priceFactor() * block.share();
    double[] netDemand = block.demandMw().toArray();
    stage.thermal().forEach(plant -> netDemand[plant.area()] -= plant.minMw());
    List<Row> areas = new ArrayList<>();
    for (double demand : netDemand) {
      int unserved = program.nonNegative(weight * penalties.power());
      int surplus = program.nonNegative(weight * penalties.power());
      areas.add(program.equalTo(demand).set(unserved, 1).set(surplus, -1));
    }
    for (int i = 0; i < plants; i++) {
      // A head-dependent plant keeps the head that it has at the start of the plan.
      HydroStage limits = stage.hydro().get(i);
      double flow = Math.clamp(inflow.get(i), 0, limits.maxTurbined());
      double productivity = limits.production().productivity(start.get(i), flow);
      areas
          .get(problem.hydro().get(i).area())
          .set(turbined[i * stage.blocks().size() + b], productivity);
    }
    double load = block.demandMw().stream().map(Math::abs).sum();
    for (ThermalPlant plant : stage.thermal()) {
      double most = Math.clamp(load, plant.minMw(), plant.maxMw());
      program.addCosted(
          areas.get(plant.area()),
          1,
          plant.cost(),
          points(plant.cost(), plant.minMw(), most),
          weight);
    }
    for (DeficitTier tier : stage.deficit()) {
      double depth = tier.depth() * Math.max(0, block.demandMw().get(tier.area()));
      areas.get(tier.area()).set(program.column(0, depth, weight * tier.cost()), 1);
    }
    for (int k = 0; k < stage.links().size(); k++) {
      Link link = stage.links().get(k);
      int exchange = program.column(0, block.linkCapacityMw().get(k), weight * link.cost());
      areas.get(link.from()).set(exchange, -1);
      areas.get(link.to()).set(exchange, 1);
    }
  }

  /**
   * Without a reserve every plan would end empty. A shortfall costs the most that water is worth.
   */
  private void addReserve(int end, int[] storage) {
    for (int i = 0; i < plants; i++) {
      HydroStage limits = problem.stage(end - 1).hydro().get(i);
      double reserve =
          limits.minStorage()
              + options.number("reserve") * (limits.maxStorage() - limits.minStorage());
      double worth = penalties.water().get(i) / problem.violationFactor();
      program.atLeast(reserve, weight(end) * worth).set(storage[i], 1);
    }
  }

  private void addTerminalCost(int[] storage, double weight) {
    TerminalCost terminal = problem.terminal();
    for (int i = 0; i < terminal.byPlant().size(); i++) {
      CostFunction cost = terminal.byPlant().get(i);
      double floor = penalties.storageFloor().get(i);
      Row pieces = program.equalTo(floor).set(storage[i], 1);
      program.addCosted(pieces, -1, cost, points(cost, floor, problem.storageCeiling(i)), weight);
    }
    if (!terminal.planes().isEmpty()) {
      // The highest plane, in the program's own unit of money.
      double unit = program.moneyUnit();
      int highest =
          program.column(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, weight * unit);
      for (TerminalCost.Plane plane : terminal.planes()) {
        Row above = program.atLeast(plane.intercept() / unit).set(highest, 1);
        for (int i = 0; i < plants; i++) {
          above.set(storage[i], -plane.slopes().get(i) / unit);
        }
      }
    }
  }

  /** Where the straight pieces of a cost meet, from {@code low} to {@code high}. */
  private double[] points(CostFunction cost, double low, double high) {
    long pieces = cost.slope(low) == cost.slope(high) ? 1 : options.integer("segments");
    DoubleStream inner =
        cost instanceof CostFunction.Piecewise piecewise
            ? piecewise.points().stream().filter(x -> x > low && x < high)
            : IntStream.range(1, (int) pieces).mapToDouble(k -> low + (high - low) * k / pieces);
    return DoubleStream.concat(inner, DoubleStream.of(low, high)).sorted().toArray();
  }

  private double weight(int step) {
    return Math.pow(problem.discountFactor(), step - first);
  }

  private static Values read(Optimisation.Result result, int[] columns) {
    return Values.from(columns.length, k -> result.doubleValue(columns[k]));
  }
}
