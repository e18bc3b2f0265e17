package org.forebay.solver.stages;

/**
 * How one state passes through a stage.
 *
 * @param variable the index of the variable that is its value at the end
 * @param priceOfMore one more unit at the start raises the cost from here on by no more than this
 * @param priceOfLess the same for one unit less
 */
public record Carry(int variable, double priceOfMore, double priceOfLess) {}
