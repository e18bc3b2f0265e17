package org.forebay.programs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.Limit;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.Term;
import org.forebay.solver.stages.Variable;

/** Works out what an operation costs and leads to, in one way for every solver. For one thread. */
public final class Physics {
  /** A breach below this share of a limit's size is rounding, and is free. */
  private static final double ROUNDING = 1e-12;

  /**
   * One below this share is a solver's tolerance. It is priced, so that no cost is too low, but not
   * listed.
   */
  private static final double UNLISTED = 1e-8;

  private final StageModel model;
  private final Completion completion;

  /** The physics of a model. */
  public Physics(StageModel model) {
    this.model = model;
    completion = new Completion(model);
  }

  /** The result of an operation at a step, given the random entries and their Markov state. */
  public StageResult step(int step, State state, Values random, int regime, Operation planned) {
    Operation operation = madeTrue(step, state, random, planned);
    return result(model.stage(step, random), state, random, regime, operation);
  }

  /** As {@link #step}, for an operation that has been {@link #madeTrue made true}. */
  public static StageResult result(
      StageProblem stage, State state, Values random, int regime, Operation operation) {
    StageResult result = settle(stage, state, random, regime, operation);
    Values outputs =
        Values.from(
            stage.outputs().size(),
            k -> stage.outputs().get(k).value().value(state, random, operation));
    return new StageResult(result.end(), outputs, result.violations(), result.cost());
  }

  /** The operation under the true equations, where a solver has made some of them linear. */
  public Operation madeTrue(int step, State state, Values random, Operation planned) {
    return model.convex()
        ? planned
        : new Operation(
            completion.of(step, state, random, planned.values()).values(), planned.duals());
  }

  /** As {@link #step} without the outputs, for an operation that meets the equations. */
  public static StageResult settle(
      StageProblem stage, State state, Values random, int regime, Operation operation) {
    Values values = operation.values();
    double cost = 0;
    for (int j = 0; j < values.size(); j++) {
      cost += stage.variables().get(j).cost().value(values.get(j));
    }
    // What rounding leaves of an equation is paid for, so that no water comes free.
    for (int e = 0; e < operation.duals().size(); e++) {
      double misfit =
          Math.abs(
              operation.duals().get(e)
                  * stage.equations().get(e).sum().value(state, random, operation));
      cost += Double.isNaN(misfit) ? 0 : misfit;
    }
    Map<Name, Violation> violations = new LinkedHashMap<>();
    for (Limit limit : stage.limits()) {
      double excess = limit.excess().value(state, random, operation);
      if (excess > ROUNDING * limit.size() && Double.isFinite(limit.price())) {
        cost += excess * limit.price();
        if (excess > UNLISTED * limit.size()) {
          Name name = new Name(limit.name().quantity(), limit.name().element());
          Violation before = violations.getOrDefault(name, new Violation(name, limit.unit(), 0, 0));
          violations.put(
              name,
              new Violation(
                  name,
                  limit.unit(),
                  before.amount() + excess,
                  before.cost() + excess * limit.price()));
        }
      }
    }
    Values end =
        Values.from(stage.carries().size(), k -> values.get(stage.carries().get(k).variable()));
    return new StageResult(
        new State(end, Inflows.shift(state.lags(), random), regime),
        Values.EMPTY,
        List.copyOf(violations.values()),
        cost);
  }

  /**
   * In words, the first bound or linear equation that an operation misses by more than a share of
   * its size.
   */
  public static Optional<String> breach(
      StageProblem stage, State state, Values random, Operation operation, double share) {
    List<Variable> variables = stage.variables();
    for (int j = 0; j < variables.size(); j++) {
      Variable variable = variables.get(j);
      double value = operation.values().get(j);
      if (!Double.isFinite(value)
          || Math.max(variable.low() - value, value - variable.high()) > share * variable.size()) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "%s is %.6g, outside %.6g to %.6g",
                variable.name(),
                value,
                variable.low(),
                variable.high()));
      }
    }
    for (Equation equation : stage.equations()) {
      double size = 0;
      for (Term term : equation.sum().terms()) {
        if (term.source() == Term.Source.VARIABLE) {
          size +=
              Math.abs(term.coefficient())
                  * Math.max(
                      variables.get(term.index()).size(),
                      Math.abs(operation.values().get(term.index())));
        }
      }
      double off =
          equation.sum().nonlinear().isEmpty() ? equation.sum().value(state, random, operation) : 0;
      if (Math.abs(off) > share * size) {
        return Optional.of(
            String.format(Locale.ROOT, "the balance %s is off by %.6g", equation.name(), off));
      }
    }
    return stage.limits().stream()
        .filter(
            limit ->
                Double.isInfinite(limit.price())
                    && limit.excess().value(state, random, operation) > share * limit.size())
        .findFirst()
        .map(limit -> "the limit " + limit.name() + " is passed");
  }
}
