package org.forebay.engine.simulation;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.Outcome;

/**
 * One path of inflows.
 *
 * @param name its number from 1, or its first year if it is historical
 * @param probability its weight; those of one simulation sum to 1
 * @param steps the incremental inflows and Markov state of each step, with probability 1
 */
public record Scenario(String name, double probability, List<Outcome> steps)
    implements Serializable {
  /** A path of a model's own process, with the inflow energies of any groups of plants added. */
  Scenario withGroupInflows(SystemModel model) {
    return new Scenario(
        name,
        probability,
        IntStream.range(0, steps.size())
            .mapToObj(
                step ->
                    new Outcome(
                        1,
                        model.withGroupInflows(step, steps.get(step).noise()),
                        steps.get(step).regime()))
            .toList());
  }
}
