package org.forebay.solver.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.forebay.lp.Curve;
import org.forebay.lp.Program;
import org.forebay.lp.ProgramBuilder;
import org.forebay.lp.RowFamily;
import org.forebay.physics.Curves;
import org.forebay.physics.WaterCosts;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Risk;

/**
 * The program of one stage for outcomes that share their turbined flows. Storage columns hold the
 * storage above the floor. Start storages and inflows enter only by the right-hand sides.
 */
final class StageProgram {
  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  /** What a program is for. */
  enum Purpose {
    /** To value a storage. */
    TABLE,
    /** To decide; of equally good decisions it takes the one that spills least. */
    DECISION,
    /** To decide the spill, with the turbined flows given by right-hand sides. */
    SPILL
  }

  /**
   * Where one outcome stands in the program.
   *
   * @param storage the first of the columns by axis, which are followed by the future cost
   * @param outflow columns by plant
   * @param spilled columns by plant
   * @param waterRow the first of the balances by plant
   */
  record Place(int storage, int[] outflow, int[] spilled, int waterRow) {}

  final Program program;
  final RowFamily[] rowFamilies;
  final List<Place> places = new ArrayList<>();

  /** The first of each set of power balances, which go by {@code area * blocks + block}. */
  final List<Integer> powerRows = new ArrayList<>();

  private final ProgramBuilder builder = new ProgramBuilder();
  private final List<RowFamily> families = new ArrayList<>();
  private final SystemStage stage;
  private final OperatingPoint about;
  private final double costSize;
  private final double stiffness;

  /**
   * The turbined flows are the first columns, at {@code plant * blocks + block}; a program for the
   * spill fixes them by its first rows.
   *
   * @param stiffness cost of moving an end storage by its whole range from the operating point, as
   *     a share of an expensive stage's cost
   */
  StageProgram(
      SystemStage stage,
      List<Outcome> outcomes,
      Purpose purpose,
      OperatingPoint about,
      double stiffness) {
    this.stage = stage;
    this.about = about;
    costSize = stage.network.costSize();
    this.stiffness = stiffness / outcomes.size();
    addTurbines(purpose);
    Risk risk = stage.problem.risk();
    double inTail = risk.averse() && outcomes.size() > 1 ? risk.weight() : 0;
    List<Account> accounts = new ArrayList<>();
    for (int k = 0; k < outcomes.size(); k++) {
      double probability = outcomes.size() == 1 ? 1 : outcomes.get(k).probability();
      Account account =
          new Account(builder, families, (1 - inTail) * probability, costSize, inTail > 0);
      accounts.add(account);
      places.add(addWater(account, k, outcomes.get(k).regime(), purpose));
      if (stage.headDependent) {
        addPower(account, k);
      }
      account.settle();
    }
    if (!stage.headDependent) {
      addPower(new Account(builder, families, 1, costSize, false), 0);
    }
    if (inTail > 0) {
      addTail(accounts, outcomes, risk);
    }
    program = builder.build(costSize, stage.dearestCost());
    rowFamilies = new RowFamily[families.size()];
    Arrays.setAll(rowFamilies, families::get);
  }

  private void addTurbines(Purpose purpose) {
    for (int j = 0; j < stage.plants * stage.blocks; j++) {
      WaterCosts water = stage.water.get(j / stage.blocks);
      double share = stage.stage.blocks().get(j % stage.blocks).share();
      double size = stage.flowSize[j / stage.blocks];
      HydroStage limits = water.limits();
      builder.column(
          Curve.shortfall(
              0, limits.minTurbined(), limits.maxTurbined(), water.turbinedPrice() * share),
          size);
      if (purpose == Purpose.SPILL) {
        builder.set(builder.row(0), j, 1);
      }
    }
  }

  private Place addWater(Account account, int outcome, int regime, Purpose purpose) {
    Place place =
        new Place(builder.columns(), new int[stage.plants], new int[stage.plants], builder.rows());
    for (int i = 0; i < stage.plants; i++) {
      builder.row(0);
    }
    addFuture(account, place, outcome, regime);
    for (int i = 0; i < stage.plants; i++) {
      WaterCosts water = stage.water.get(i);
      double size = stage.flowSize[i];
      double tieBreak =
          purpose == Purpose.TABLE
              ? 0
              : Math.min(1e-8 * water.turbinedPrice(), 1e-5 * costSize / size);
      place.outflow()[i] =
          account.curved(
              Curve.shortfall(0, water.limits().minOutflow(), UNBOUNDED, water.outflowPrice()),
              size);
      place.spilled()[i] = account.linear(0, UNBOUNDED, water.spillPrice() + tieBreak, size);
      builder.set(place.waterRow() + i, place.outflow()[i], water.tau());
      builder.set(
          place.waterRow() + i,
          account.linear(0, UNBOUNDED, water.missingPrice(), size * water.tau()),
          -1);
      int below = stage.problem.hydro().get(i).downstream();
      if (below >= 0) {
        builder.set(place.waterRow() + below, place.outflow()[i], -stage.water.get(below).tau());
      }
      int parts = builder.row(0);
      builder.set(parts, place.outflow()[i], -1);
      builder.set(parts, place.spilled()[i], 1);
      for (int b = 0; b < stage.blocks; b++) {
        builder.set(parts, i * stage.blocks + b, stage.stage.blocks().get(b).share());
      }
    }
    return place;
  }

  /** The storage columns and the future-cost column, side by side. */
  private void addFuture(Account account, Place place, int outcome, int regime) {
    Grid grid = stage.grid;
    for (int axis = 0; axis < grid.axes(); axis++) {
      int i = grid.plant(axis);
      Curve cost = stage.storageCost(i);
      double range = grid.range(axis);
      double from = about.storage().get(outcome).get(i) - stage.water.get(i).floor();
      double k = stiffness * costSize / (range * range);
      Curve pull =
          Curves.of(new CostFunction.Quadratic(k * from * from, -2 * k * from, k), 0, cost.high());
      builder.set(
          place.waterRow() + i, account.curved(cost, range, stiffness > 0 ? pull : null), 1);
    }
    double discount = stage.problem.discountFactor();
    if (stage.last) {
      TerminalRows terminal = new TerminalRows(stage.problem.terminal(), grid, place.storage());
      account.cost(terminal.least(), discount);
      families.add(terminal);
    } else {
      int anchor =
          stage.headDependent
              ? grid.cell(grid.above(about.storage().get(outcome)), 0)
              : FutureRows.NO_ANCHOR;
      account.cost(stage.leastAfter(regime), discount);
      families.add(new FutureRows(stage.after(regime), place.storage(), anchor));
    }
  }

  private void addPower(Account account, int outcome) {
    int first = builder.rows();
    powerRows.add(first);
    double[] loadMw = new double[stage.problem.areas().size() * stage.blocks];
    Arrays.setAll(
        loadMw, k -> stage.stage.blocks().get(k % stage.blocks).demandMw().get(k / stage.blocks));
    for (int i = 0; i < stage.plants; i++) {
      addHydroPower(first, outcome, i, loadMw);
    }
    double size = stage.network.loadSize();
    for (int k = 0; k < loadMw.length; k++) {
      Curve supply = stage.network.supply(k / stage.blocks, k % stage.blocks).cost();
      builder.set(
          builder.row(loadMw[k]),
          account.curved(supply.times(stage.network.weight(k % stage.blocks)), size),
          1);
    }
    for (int k = 0; k < stage.stage.links().size() * stage.blocks; k++) {
      Link link = stage.stage.links().get(k / stage.blocks);
      int b = k % stage.blocks;
      if (link.from() != link.to()) {
        double capacity = stage.stage.blocks().get(b).linkCapacityMw().get(k / stage.blocks);
        int exchange = account.linear(0, capacity, link.cost() * stage.network.weight(b), size);
        builder.set(first + link.from() * stage.blocks + b, exchange, -1);
        builder.set(first + link.to() * stage.blocks + b, exchange, 1);
      }
    }
  }

  /** Power = productivity x turbined + turbined at the point x the change in productivity. */
  private void addHydroPower(int firstRow, int outcome, int plant, double[] loadMw) {
    OperatingPoint.Productivity rate = about.productivity(stage, outcome, plant);
    Place place = places.get(outcome);
    double[] above = stage.grid.above(about.storage().get(outcome));
    for (int b = 0; b < stage.blocks; b++) {
      int k = stage.problem.hydro().get(plant).area() * stage.blocks + b;
      double turbined = about.turbined().get(plant * stage.blocks + b);
      builder.set(firstRow + k, plant * stage.blocks + b, rate.value());
      builder.set(firstRow + k, place.outflow()[plant], turbined * rate.perOutflow());
      loadMw[k] += turbined * rate.perOutflow() * about.outflow().get(outcome).get(plant);
      for (int axis = 0; axis < above.length; axis++) {
        if (stage.grid.plant(axis) == plant) {
          builder.set(firstRow + k, place.storage() + axis, turbined * rate.perStorage());
          loadMw[k] += turbined * rate.perStorage() * above[axis];
        }
      }
    }
  }

  /** CVaR is the least, over a threshold, of the threshold + mean excess over it / tail. */
  private void addTail(List<Account> accounts, List<Outcome> outcomes, Risk risk) {
    double least = accounts.stream().mapToDouble(Account::least).min().orElse(0);
    int threshold = builder.costColumn(Curve.linear(least, UNBOUNDED, risk.weight()));
    for (int k = 0; k < accounts.size(); k++) {
      int row = accounts.get(k).row;
      double price = risk.weight() * outcomes.get(k).probability() / risk.tail();
      builder.set(row, threshold, -1);
      builder.set(row, builder.costColumn(Curve.linear(0, UNBOUNDED, price)), -1);
      builder.set(row, builder.costColumn(Curve.linear(0, UNBOUNDED, 0)), 1);
    }
  }
}
