package org.forebay.solver.stages;

import org.forebay.solver.Policy;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/** A policy that decides every variable of a {@link StageModel}. */
public interface ModelPolicy extends Policy {
  /** Plans steps, on one thread. */
  @FunctionalInterface
  interface Planner {
    /**
     * Decides a step. Under decision-hazard only variables that follow may depend on the last two
     * arguments.
     *
     * @param step counted from 0
     * @param state before the step
     * @param random the random entries; need not be one of the model's outcomes
     * @param regime the Markov state of those entries
     */
    Operation plan(int step, State state, Values random, int regime);
  }

  /** A new planner, with its own working memory. */
  Planner newPlanner();

  /** Forebay never asks a model policy for an operator. */
  @Override
  default Operator newOperator() {
    throw new UnsupportedOperationException("This policy has a planner in place of an operator");
  }
}
