package org.forebay.solver.stages;

/**
 * A sum that should not be above zero. Most limits seldom bind, so a solver may leave one out until
 * it is violated.
 *
 * @param name a simulation adds up the violations that share a quantity and an element
 * @param unit of the excess
 * @param excess linear, with no dual terms
 * @param price of each unit of excess; infinite if there may be none
 * @param size the order of magnitude of its terms; positive
 */
public record Limit(Name name, String unit, Expression excess, double price, double size) {}
