package org.forebay.solver.stages;

/**
 * A sum that must be zero. Its dual is the cost saved by one more unit in the sum: the value of
 * water in a water balance, and of power in a power balance.
 *
 * @param name its name
 * @param sum has no dual terms
 */
public record Equation(Name name, Expression sum) {}
