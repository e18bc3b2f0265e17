package org.forebay.solver;

import org.forebay.solver.problem.Values;

/**
 * What a policy does with the water in one step. The simulator derives storage, power, thermal
 * dispatch and cost from it, in the same way for every solver.
 *
 * @param turbined flow at {@code plant * blocks + block}
 * @param spilled mean flow by plant
 * @param waterValue by plant: cost saved by one more unit of storage at the start of the step;
 *     empty if the method has none
 * @param marginalCost at {@code area * blocks + block}: cost of one more MW, in the unit of thermal
 *     costs; empty to take it from the thermal dispatch
 */
public record Decision(Values turbined, Values spilled, Values waterValue, Values marginalCost) {}
