package org.forebay.solver.stages;

import java.util.Arrays;
import java.util.List;
import org.forebay.solver.problem.Values;

/**
 * A variable times a smooth function of others, such as a turbined flow times a productivity that
 * follows the head. Only a solver with the capability {@code head} meets one in an equation.
 *
 * @param variable the variable's index
 * @param coefficient multiplies the whole
 * @param factor the function
 * @param arguments linear in the variables alone
 */
public record Nonlinear(
    int variable, double coefficient, Factor factor, List<Expression> arguments) {
  /** A smooth function. */
  public interface Factor {
    /** Its value. */
    double value(double[] arguments);

    /** Its derivative with respect to each argument. */
    double[] slopes(double[] arguments);
  }

  /** Copies the list. */
  public Nonlinear {
    arguments = List.copyOf(arguments);
  }

  /** Its value at some values of the variables. */
  public double value(Values values) {
    return coefficient * values.get(variable) * factor.value(argumentsAt(values));
  }

  double[] argumentsAt(Values values) {
    double[] at = new double[arguments.size()];
    Arrays.setAll(at, k -> arguments.get(k).value(values));
    return at;
  }
}
