package org.forebay.solver;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalDouble;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/** A rule for operating the system from any state. Safe to share between threads. */
public interface Policy {

  /** Takes decisions, on one thread. */
  @FunctionalInterface
  interface Operator {
    /**
     * Decides a step. Under decision-hazard the turbined flows must not depend on the last two
     * arguments; the spill may. Ties may be broken by what was asked before, so two operators agree
     * exactly when asked the same questions in the same order.
     *
     * @param step counted from 0
     * @param state before the step
     * @param inflow by plant; need not be one of the problem's outcomes
     * @param regime the Markov state of that inflow
     */
    Decision decide(int step, State state, Values inflow, int regime);
  }

  /** A new operator, with its own working memory. */
  Operator newOperator();

  /** Writes the policy, with a format version, for {@link Solver#readPolicy}. Leaves it open. */
  void write(OutputStream out) throws IOException;

  /**
   * The policy's view of all cost after a step, from the state at its end, in money of the next
   * step. Empty if the method has none.
   */
  default OptionalDouble futureCost(int step, State end) {
    return OptionalDouble.empty();
  }

  /** The cuts on the future cost after a step, if the method has any. */
  default List<Cut> cuts(int step) {
    return List.of();
  }

  /** Tables that show the policy to people; the run folder gets a CSV file of each. */
  default List<Table> tables() {
    return List.of();
  }
}
