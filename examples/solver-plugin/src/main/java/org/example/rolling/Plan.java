package org.example.rolling;

import org.forebay.solver.problem.Values;

/**
 * The first month of a plan.
 *
 * @param turbined flow at {@code plant * blocks + block}
 * @param spilled flow by plant
 * @param storage by plant, at the end of the month
 * @param cost of that month alone
 */
record Plan(Values turbined, Values spilled, Values storage, double cost) {}
