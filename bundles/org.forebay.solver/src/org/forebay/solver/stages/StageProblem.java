package org.forebay.solver.stages;

import java.util.List;
import org.forebay.solver.problem.Values;

/**
 * One stage: minimise the costs of the variables and of violated limits, subject to the equations.
 * It is feasible from any state between the floors and ceilings.
 *
 * @param variables what is decided
 * @param equations what always holds
 * @param limits what should hold
 * @param carries by state, how it passes through the stage
 * @param outputs what a simulation reports; the same in every stage
 */
public record StageProblem(
    List<Variable> variables,
    List<Equation> equations,
    List<Limit> limits,
    List<Carry> carries,
    List<Output> outputs) {
  /** Copies the lists. */
  public StageProblem {
    variables = List.copyOf(variables);
    equations = List.copyOf(equations);
    limits = List.copyOf(limits);
    carries = List.copyOf(carries);
    outputs = List.copyOf(outputs);
  }

  /** The {@link Variable#usual} value of each variable. */
  public Values usualValues() {
    return Values.from(variables.size(), j -> variables.get(j).usual());
  }

  /** The equations, with every nonlinear term replaced by its tangent at some values. */
  public List<Equation> equationsAbout(Values values) {
    return equations.stream()
        .map(equation -> new Equation(equation.name(), equation.sum().linearAbout(values)))
        .toList();
  }
}
