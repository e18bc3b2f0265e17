package org.forebay.physics;

import org.forebay.lp.LpSolver;
import org.forebay.lp.Program;
import org.forebay.lp.ProgramBuilder;
import org.forebay.lp.RecoveringSolver;
import org.forebay.solver.problem.Stage;

/** The cheapest thermal output, deficit and exchange for given hydro power. For one thread. */
public final class Dispatcher {
  private final Stage stage;
  private final PowerNetwork network;
  private final PowerNetwork.Placement place;
  private final LpSolver solver = new RecoveringSolver(true);
  private final int blocks;
  private final Program program;

  /** A dispatcher for one stage. */
  public Dispatcher(Stage stage, PowerNetwork network) {
    this.stage = stage;
    this.network = network;
    blocks = stage.blocks().size();
    ProgramBuilder builder = new ProgramBuilder();
    place = network.addTo(builder);
    program = builder.build(network.costSize(), network.dearestCost());
    solver.load(program);
  }

  void reset() {
    solver.load(program);
  }

  /**
   * The stage's cost of power, penalties included, for hydro MW at {@code area * blocks + block}.
   */
  public double solve(double[] hydroMw) {
    for (int k = 0; k < hydroMw.length; k++) {
      double demand = stage.blocks().get(k % blocks).demandMw().get(k / blocks);
      solver.setRightHandSide(place.firstRow() + k, demand - hydroMw[k]);
    }
    if (!solver.solve()) {
      throw new IllegalStateException("No LP method could dispatch " + stage.month());
    }
    return solver.objective();
  }

  /** What the last solve left to an area's thermal plants and deficit, in MW. */
  public double netLoadMw(int area, int block) {
    return solver.values()[place.firstSupply() + area * blocks + block];
  }

  /** The last solve's flow on a link, in MW. */
  public double exchangeMw(int link, int block) {
    return Math.max(0, solver.values()[place.firstLink() + link * blocks + block]);
  }

  /** The cost of one more MW at the last solve, in the unit of thermal costs. */
  public double marginalCost(int area, int block) {
    return solver.dual(place.firstRow() + area * blocks + block) / network.weight(block);
  }
}
