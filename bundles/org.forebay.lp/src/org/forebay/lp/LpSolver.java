package org.forebay.lp;

import org.eclipse.jdt.annotation.Nullable;

/** Solves one {@link Program} at a time, on one thread, each solve starting from the last. */
public interface LpSolver {

  /** Takes a program and forgets all about the previous one. */
  void load(Program program, RowFamily... families);

  /** As {@link #load}. If only costs and bounds differ, the next solve starts from the last. */
  default void change(Program program, RowFamily... families) {
    load(program, families);
  }

  /**
   * Whether programs loaded from now on choose among equal optima by the lean of their columns.
   * That also keeps a degenerate program from stalling. The objective and the duals stay those of
   * the true costs.
   */
  default void breakTies(boolean on) {}

  /** Changes the right-hand side of an equality row. */
  void setRightHandSide(int row, double value);

  /** Solves, and tells whether it found an optimum that it could verify. */
  boolean solve();

  /** The optimum, computed from the duals so that it errs on the low side. */
  double objective();

  /**
   * The value of each column. One that rounding has taken just past a bound or a kink is put back,
   * so that no dear price is paid on noise. The array belongs to the solver.
   */
  double[] values();

  /** What the errors that {@link #values} leave in the rows and bounds are worth, at the duals. */
  default double misfit() {
    return 0;
  }

  /** The objective's derivative with respect to an equality row's right-hand side. */
  double dual(int row);

  /** The rows of families that the solution rests on. */
  LoadedRows loadedRows();

  /** The derivative with respect to the bound of the loaded row at an index. */
  double loadedDual(int index);

  /** A start for a later solve of the same program, if the solver has such a thing. */
  default @Nullable Basis basis() {
    return null;
  }

  /** Starts the next solve from a basis of the loaded program. */
  default void start(Basis basis) {}
}
