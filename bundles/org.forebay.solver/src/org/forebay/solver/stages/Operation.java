package org.forebay.solver.stages;

import org.forebay.solver.problem.Values;

/**
 * What a policy does in one step. The simulator checks it, and works out its cost and the outputs.
 *
 * @param values by variable
 * @param duals by {@link Equation}, in money of the stage; NaN or empty where the method has none
 */
public record Operation(Values values, Values duals) {}
