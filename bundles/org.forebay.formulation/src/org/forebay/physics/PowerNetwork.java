package org.forebay.physics;

import java.util.ArrayList;
import java.util.List;
import org.forebay.lp.Curve;
import org.forebay.lp.ProgramBuilder;
import org.forebay.solver.problem.Link;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;

/** The power side of one stage: a balance for each area and load block, with supply and links. */
public final class PowerNetwork {
  /** Costs are scaled for prices of at most this many times the cheapest supply's. */
  private static final double SUPPLY_RANGE = 1e3;

  /** The same for a link's price, which is seldom all of the cost. */
  private static final double LINK_RANGE = 1e5;

  private final Stage stage;
  private final int areas;
  private final List<SupplyCurve> supply = new ArrayList<>();
  private final double loadSize;
  private final double costSize;
  private final double priceSize;
  private final double dearestCost;

  /**
   * Where a network stands in a program. Rows and supply columns go by {@code area * blocks +
   * block}, link columns by {@code link * blocks + block}.
   *
   * @param firstRow of the balances, whose right-hand sides are the demands
   * @param firstSupply of the columns of thermal output plus deficit
   * @param firstLink of the columns of exchange
   */
  public record Placement(int firstRow, int firstSupply, int firstLink) {}

  /** The network of a stage. */
  public PowerNetwork(Problem problem, Penalties penalties, int step) {
    stage = problem.stage(step);
    areas = problem.areas().size();
    double load = 0;
    for (int area = 0; area < areas; area++) {
      for (LoadBlock block : stage.blocks()) {
        supply.add(new SupplyCurve(stage, block, area, penalties.power()));
        load = Math.max(load, Math.abs(block.demandMw().get(area)));
      }
    }
    loadSize = load > 0 ? load : 1;
    double price = Double.POSITIVE_INFINITY;
    for (SupplyCurve curve : supply) {
      price = Math.min(price, SUPPLY_RANGE * curve.leastPrice());
    }
    for (Link link : stage.links()) {
      price = link.cost() > 0 ? Math.min(price, LINK_RANGE * link.cost()) : price;
    }
    priceSize = price;
    dearestCost = loadSize * stage.priceFactor() * penalties.power();
    costSize = Math.min(dearestCost / problem.violationFactor(), finestCost());
  }

  /** The merit order of an area in a block. */
  public SupplyCurve supply(int area, int block) {
    return supply.get(area * stage.blocks().size() + block);
  }

  /** The order of magnitude of power in this stage, in MW. */
  public double loadSize() {
    return loadSize;
  }

  /** The largest scale of costs at which its cheapest prices still tell; may be infinite. */
  public double finestCost() {
    return loadSize * stage.priceFactor() * priceSize;
  }

  /** The order of magnitude of the stage's cost if its load goes unserved. */
  public double dearestCost() {
    return dearestCost;
  }

  /**
   * The order of magnitude of an expensive stage's cost, unless that would hide its cheap prices.
   */
  public double costSize() {
    return costSize;
  }

  /** What turns a price per MW in a block into a cost of the stage. */
  public double weight(int block) {
    return stage.priceFactor() * stage.blocks().get(block).share();
  }

  /** The least that the stage's power can cost. */
  public double leastCost() {
    double least = 0;
    for (int k = 0; k < supply.size(); k++) {
      least += weight(k % stage.blocks().size()) * supply.get(k).cost().minimum();
    }
    return least;
  }

  /** Adds the balances with their supply and links; hydro power is for the caller to add. */
  public Placement addTo(ProgramBuilder builder) {
    int blocks = stage.blocks().size();
    int firstSupply = builder.columns();
    int firstRow = builder.rows();
    for (int k = 0; k < areas * blocks; k++) {
      int row = builder.row(stage.blocks().get(k % blocks).demandMw().get(k / blocks));
      builder.set(row, builder.column(supply.get(k).cost().times(weight(k % blocks)), loadSize), 1);
    }
    int firstLink = builder.columns();
    for (int k = 0; k < stage.links().size() * blocks; k++) {
      Link link = stage.links().get(k / blocks);
      int block = k % blocks;
      double capacity = stage.blocks().get(block).linkCapacityMw().get(k / blocks);
      int column = builder.column(Curve.linear(0, capacity, link.cost() * weight(block)), loadSize);
      if (link.from() != link.to()) {
        builder.set(firstRow + link.from() * blocks + block, column, -1);
        builder.set(firstRow + link.to() * blocks + block, column, 1);
      }
    }
    return new Placement(firstRow, firstSupply, firstLink);
  }
}
