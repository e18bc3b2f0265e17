package org.forebay.engine.simulation;

import java.io.Serializable;
import java.util.List;
import org.forebay.solver.problem.Outcome;

/**
 * One path of inflows.
 *
 * @param name its number from 1, or its first year if it is historical
 * @param probability its weight; those of one simulation sum to 1
 * @param steps the incremental inflows and Markov state of each step, with probability 1
 */
public record Scenario(String name, double probability, List<Outcome> steps)
    implements Serializable {}
