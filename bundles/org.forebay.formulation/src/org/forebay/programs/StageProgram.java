package org.forebay.programs;

import java.util.List;
import org.forebay.lp.ListedRows;
import org.forebay.lp.Program;
import org.forebay.lp.RowFamily;
import org.forebay.solver.stages.StageProblem;

/**
 * A stage as a program for the kernel, and where its parts are. It has one branch, or under
 * decision-hazard one for each outcome. In a branch, the columns of the states stand together, and
 * that of the future cost follows them. Immutable.
 */
public final class StageProgram {

  /**
   * The part of a program that belongs to one outcome.
   *
   * @param column by variable, or -1
   * @param row by equation, or -1
   * @param poolColumn by equation, or -1
   * @param firstState of the columns of the states
   * @param moving the rows to set before a solve; those that all branches share are in the first
   * @param costs of its own columns
   * @param limits its rows that are loaded when violated
   */
  record Branch(
      int[] column,
      int[] row,
      int[] poolColumn,
      int firstState,
      RightHandSides moving,
      BranchCosts costs,
      List<LazyLimit> limits) {}

  /** A limit as a row, with the price of its excess. */
  record LazyLimit(ListedRows.Row row, double price) {}

  final ReducedStage reduced;
  final Program program;
  final List<RowFamily> families;
  final List<Branch> branches;

  /** Columns before this one belong to no branch. */
  final int sharedColumns;

  /** The cost that no column carries, apart from that of given variables. */
  final double constant;

  StageProgram(
      ReducedStage reduced,
      Program program,
      List<RowFamily> families,
      List<Branch> branches,
      int sharedColumns,
      double constant) {
    this.reduced = reduced;
    this.program = program;
    this.families = families;
    this.branches = branches;
    this.sharedColumns = sharedColumns;
    this.constant = constant;
  }

  /** The stage that it stands for. */
  public StageProblem stage() {
    return reduced.stage;
  }

  /** The number of its rows, without those that are loaded when violated. */
  public int rows() {
    return program.rows();
  }

  /** The number of its branches. */
  public int branches() {
    return branches.size();
  }

  /** The first of a branch's columns of the states. */
  public int firstState(int branch) {
    return branches.get(branch).firstState();
  }
}
