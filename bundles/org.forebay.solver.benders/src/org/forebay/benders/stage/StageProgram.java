package org.forebay.benders.stage;

import java.util.List;
import org.forebay.lp.LpSolver;
import org.forebay.lp.Program;
import org.forebay.lp.RowFamily;
import org.forebay.physics.PowerNetwork;

/**
 * The program of one stage, and where its parts are. It has one branch, or one for each outcome
 * where they share the turbined flows.
 *
 * @param program the rows and columns
 * @param limits rows that are loaded when violated, apart from the cuts
 * @param branches what follows the inflow
 * @param firstTurbined of the columns at {@code plant * blocks + block}
 * @param firstFixedRow of the rows that fix those columns, if it has such
 * @param power the place of the power balances
 * @param tau by plant
 * @param losses by plant
 * @param constant cost that no column carries
 */
record StageProgram(
    Program program,
    List<RowFamily> limits,
    List<Branch> branches,
    int firstTurbined,
    int firstFixedRow,
    PowerNetwork.Placement power,
    double[] tau,
    double[] losses,
    double constant) {

  /**
   * The part of a program that follows the inflow.
   *
   * @param firstWaterRow of the balances, by plant
   * @param firstStorage of the columns of end storage; the future cost follows them
   * @param firstSpill of the columns of spill, by plant
   * @param costs the branch's own costs
   */
  record Branch(int firstWaterRow, int firstStorage, int firstSpill, BranchCosts costs) {}

  /** What a solution costs before the branches part: power, turbined flows and the constant. */
  double sharedCost(double[] x) {
    return constant + program.cost(x, 0, branches.get(0).firstSpill());
  }

  /** What each branch of a solution costs, with its discounted future. */
  double[] branchCosts(double[] x) {
    return branches.stream().mapToDouble(branch -> branch.costs().value(x)).toArray();
  }

  /** Sets a branch's water balances. */
  void setWater(LpSolver solver, int branch, StateSpace space, double[] start, double[] inflow) {
    int firstRow = branches.get(branch).firstWaterRow();
    for (int i = 0; i < inflow.length; i++) {
      int d = space.coordinate(i);
      solver.setRightHandSide(
          firstRow + i, (d < 0 ? 0 : start[d]) + tau[i] * (inflow[i] - losses[i]));
    }
  }
}
