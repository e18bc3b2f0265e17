package org.forebay.programs;

import java.io.Serializable;
import java.util.List;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/**
 * What happened in one step.
 *
 * @param end the state after it
 * @param outputs those of the stage, in their order
 * @param violations the limits that were not met
 * @param cost penalties included, before discounting and without the terminal cost
 */
public record StageResult(State end, Values outputs, List<Violation> violations, double cost)
    implements Serializable {}
