package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.lp.Curve;
import org.forebay.lp.ListedRows;
import org.forebay.lp.ProgramBuilder;
import org.forebay.lp.RowFamily;
import org.forebay.physics.Curves;
import org.forebay.physics.PowerNetwork;
import org.forebay.physics.WaterCosts;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.Stage;

/** Writes one program of a stage; docs/methods.md has its equations. Use it once. */
final class StageBuilder {
  /**
   * Gives a branch a future cost of its own columns and rows, in place of the one that cuts bound.
   */
  interface FutureRows {
    void add(ProgramBuilder builder, BranchCosts costs, int firstStorage, int branch);
  }

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /**
   * Among equally good decisions, water is kept as if it had this share of its highest worth. Where
   * the cuts give it no value yet, a program could otherwise spill every reservoir empty.
   */
  private static final double LEAN = 1e-8;

  private final Decomposition model;
  private final Problem problem;
  private final StateSpace space;
  private final int step;
  private final Stage stage;
  private final List<HeadPoint> heads;
  private final int plants;
  private final int blocks;
  private final List<WaterCosts> water = new ArrayList<>();
  private final ProgramBuilder builder = new ProgramBuilder();
  private final List<StageProgram.Branch> branches = new ArrayList<>();
  private final List<ListedRows.Row> outflowRows = new ArrayList<>();
  private final List<RowFamily> limits = new ArrayList<>();
  private final PowerNetwork.Placement power;
  private final int firstTurbined;
  private @Nullable FutureRows futureRows;
  private TrustRegion region = TrustRegion.EVERYWHERE;

  StageBuilder(Decomposition model, int step, List<HeadPoint> heads) {
    this.model = model;
    this.step = step;
    this.heads = heads;
    problem = model.problem();
    space = model.space();
    stage = problem.stage(step);
    plants = problem.hydro().size();
    blocks = stage.blocks().size();
    for (int i = 0; i < plants; i++) {
      water.add(new WaterCosts(problem, model.penalties, step, i));
    }
    power = model.networks.get(step).addTo(builder);
    firstTurbined = builder.columns();
    for (int i = 0; i < plants; i++) {
      addTurbines(i);
    }
  }

  StageBuilder with(FutureRows rows) {
    futureRows = rows;
    return this;
  }

  StageBuilder within(TrustRegion near) {
    region = near;
    return this;
  }

  /** The program for one inflow; columns of made-up water are left out where none can be needed. */
  StageProgram oneOutcome(boolean mayRunDry, boolean fixedTurbines) {
    addBranch(1, 1, mayRunDry);
    int firstFixedRow = builder.rows();
    for (int k = 0; fixedTurbines && k < plants * blocks; k++) {
      builder.set(builder.row(0), firstTurbined + k, 1);
    }
    return finish(firstFixedRow);
  }

  /** The program for outcomes that share the turbined flows. */
  StageProgram allOutcomes(Outcomes outcomes) {
    Risk risk = problem.risk();
    double tailWeight = risk.averse() ? risk.weight() : 0;
    for (double probability : outcomes.probability) {
      addBranch(probability, (1 - tailWeight) * probability, true);
    }
    if (risk.averse()) {
      Curve cost = Curve.linear(branches.get(0).costs().least(), INFINITY, tailWeight);
      int threshold = builder.costColumn(cost);
      for (int k = 0; k < outcomes.size(); k++) {
        double price = tailWeight * outcomes.probability[k] / risk.tail();
        branches.get(k).costs().addTail(threshold, price, model.costSize(), limits);
      }
    }
    return finish(builder.rows());
  }

  /** A factor from 1 to 1.3 that differs by column, so that equal plants do not tie either. */
  private static double uneven(int column) {
    return 1 + 0.3 * (column * 0.6180339887498949 % 1);
  }

  private void addTurbines(int i) {
    HydroStage plant = water.get(i).limits();
    HeadPoint head = heads.get(i);
    double perOutflow = head.perOutflow(plant.production());
    double atZero = -perOutflow * head.outflow();
    atZero -= space.coordinate(i) < 0 ? 0 : head.perStorage(plant.production()) * head.storage();
    for (int b = 0; b < blocks; b++) {
      double price = water.get(i).turbinedPrice() * share(b);
      int column =
          builder.column(
              Curve.shortfall(0, plant.minTurbined(), plant.maxTurbined(), price),
              model.sizes.turbined[i]);
      builder.lean(column, 0.1 * LEAN * model.sizes.flowWorth[i] * share(b) * uneven(column));
      for (int other = 0; other < blocks; other++) {
        double direct = other == b ? head.productivity(plant.production()) : 0;
        builder.set(powerRow(i, other), column, direct + perOutflow * share(b));
      }
      builder.addToRightHandSide(powerRow(i, b), -atZero);
    }
  }

  private void addBranch(double probability, double weight, boolean mayRunDry) {
    BranchCosts costs = new BranchCosts(builder, weight);
    int firstRow = builder.rows();
    for (int i = 0; i < plants; i++) {
      builder.row(0);
    }
    int firstSpill = builder.columns();
    for (int i = 0; i < plants; i++) {
      int spill =
          costs.column(Curve.linear(0, INFINITY, water.get(i).spillPrice()), model.sizes.flow[i]);
      release(firstRow, i, spill, 1);
      addPower(i, spill, probability * heads.get(i).perOutflow(water.get(i).limits().production()));
      for (int b = 0; b < blocks; b++) {
        release(firstRow, i, firstTurbined + i * blocks + b, share(b));
      }
    }
    for (int i = 0; i < plants; i++) {
      addViolations(i, firstRow + i, firstSpill + i, costs, mayRunDry);
    }
    int firstStorage = builder.columns();
    for (int d = 0; d < space.storages(); d++) {
      int i = space.plant(d);
      int column =
          costs.column(region.restrict(storageCost(i), branches.size(), d), model.sizes.storage[i]);
      builder.lean(column, -LEAN * probability * model.storageWorth(i) * uneven(column));
      builder.set(firstRow + i, column, 1);
      addPower(
          i, column, probability * heads.get(i).perStorage(water.get(i).limits().production()));
    }
    FutureRows future = futureRows;
    if (future == null) {
      costs.costColumn(Curve.linear(model.leastFuture(step), INFINITY, problem.discountFactor()));
    } else {
      future.add(builder, costs, firstStorage, branches.size());
    }
    branches.add(new StageProgram.Branch(firstRow, firstStorage, firstSpill, costs));
  }

  private void addViolations(int i, int waterRow, int spill, BranchCosts costs, boolean mayRunDry) {
    WaterCosts plant = water.get(i);
    double size = model.sizes.flow[i];
    if (mayRunDry) {
      int madeUp =
          costs.column(Curve.linear(0, INFINITY, plant.missingPrice()), plant.tau() * size);
      builder.set(waterRow, madeUp, -1);
      // CVaR may give a branch no weight, and water must not be made up there to be kept.
      builder.lean(madeUp, 2 * LEAN * model.storageWorth(i));
    }
    double least = plant.limits().minOutflow();
    if (least > 0 && plant.outflowPrice() > 0) {
      int[] columns = new int[blocks + 2];
      double[] factors = new double[blocks + 2];
      Arrays.setAll(columns, b -> firstTurbined + i * blocks + b);
      Arrays.setAll(factors, b -> b < blocks ? share(b) : 1);
      columns[blocks] = spill;
      columns[blocks + 1] = costs.column(Curve.linear(0, least, plant.outflowPrice()), size);
      outflowRows.add(new ListedRows.Row(columns, factors, least, size + least));
    }
  }

  private Curve storageCost(int i) {
    WaterCosts plant = water.get(i);
    double most = plant.limits().maxStorage();
    Curve cost =
        Curve.shortfall(plant.floor(), plant.limits().minStorage(), most, plant.storagePrice());
    if (!model.isLast(step)) {
      return cost;
    }
    return cost.plus(
        Curves.of(problem.terminal().byPlant().get(i), plant.floor(), most)
            .times(problem.discountFactor()));
  }

  /** Lets a share of a column's flow leave a plant and reach the next. */
  private void release(int firstRow, int i, int column, double share) {
    builder.set(firstRow + i, column, share * water.get(i).tau());
    int downstream = problem.hydro().get(i).downstream();
    if (downstream >= 0) {
      builder.set(firstRow + downstream, column, -share * water.get(downstream).tau());
    }
  }

  /** Adds a column's effect through the head to a plant's power in every block. */
  private void addPower(int i, int column, double megawatts) {
    for (int b = 0; b < blocks; b++) {
      builder.set(powerRow(i, b), column, megawatts);
    }
  }

  private int powerRow(int i, int block) {
    return power.firstRow() + problem.hydro().get(i).area() * blocks + block;
  }

  private double share(int block) {
    return stage.blocks().get(block).share();
  }

  private StageProgram finish(int firstFixedRow) {
    if (!outflowRows.isEmpty()) {
      limits.add(new ListedRows(outflowRows));
    }
    double constant = 0;
    for (int i = 0; model.isLast(step) && i < plants; i++) {
      if (space.coordinate(i) < 0) {
        constant +=
            problem.discountFactor()
                * problem.terminal().byPlant().get(i).value(water.get(i).floor());
      }
    }
    return new StageProgram(
        builder.build(model.costSize(), model.sizes.dearest),
        limits,
        branches,
        firstTurbined,
        firstFixedRow,
        power,
        water.stream().mapToDouble(WaterCosts::tau).toArray(),
        water.stream().mapToDouble(plant -> plant.limits().losses()).toArray(),
        constant);
  }
}
