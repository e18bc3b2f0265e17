package org.forebay.solver.problem;

import java.io.Serializable;

/**
 * One joint outcome of a stage's inflows.
 *
 * @param probability its positive probability, given the regime before it
 * @param noise by plant: the incremental inflow, less the part that past inflows explain
 * @param regime the Markov state that it leads to
 */
public record Outcome(double probability, Values noise, int regime) implements Serializable {}
