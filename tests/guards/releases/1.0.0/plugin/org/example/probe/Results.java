package org.example.probe;

import org.forebay.solver.Cut;
import org.forebay.solver.Decision;
import org.forebay.solver.Iteration;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;
import org.forebay.solver.Table;
import org.forebay.solver.UpperBound;

/** Takes each kind of result apart with a pattern, and builds it again. */
final class Results {
  private Results() {}

  static Solution copy(Solution given) {
    return switch (given) {
      case Solution(
              var status,
              var objective,
              var isBound,
              var upper,
              var iterations,
              var solves,
              var policy,
              var counters,
              var notes) ->
          new Solution(
              copy(status),
              objective,
              isBound,
              upper == null ? null : copy(upper),
              iterations,
              solves,
              policy,
              counters,
              notes);
    };
  }

  static Solution.Status copy(Solution.Status given) {
    return switch (given) {
      case CONVERGED -> Solution.Status.CONVERGED;
      case ITERATION_LIMIT -> Solution.Status.ITERATION_LIMIT;
      case TIME_LIMIT -> Solution.Status.TIME_LIMIT;
      case CANCELLED -> Solution.Status.CANCELLED;
    };
  }

  static UpperBound copy(UpperBound given) {
    return switch (given) {
      case UpperBound(var kind, var value, var mean, var error) ->
          new UpperBound(copy(kind), value, mean, error);
    };
  }

  static UpperBound.Kind copy(UpperBound.Kind given) {
    return switch (given) {
      case EXACT -> UpperBound.Kind.EXACT;
      case DETERMINISTIC -> UpperBound.Kind.DETERMINISTIC;
      case STATISTICAL -> UpperBound.Kind.STATISTICAL;
    };
  }

  static Iteration copy(Iteration given) {
    return switch (given) {
      case Iteration(var number, var seconds, var lower, var upper, var solves) ->
          new Iteration(number, seconds, lower, upper == null ? null : copy(upper), solves);
    };
  }

  static Cut copy(Cut given) {
    return switch (given) {
      case Cut(var step, var intercept, var storage, var lags, var trial, var iteration) ->
          new Cut(step, intercept, storage, lags, Problems.copy(trial), iteration);
    };
  }

  static Decision copy(Decision given) {
    return switch (given) {
      case Decision(var turbined, var spilled, var waterValue, var marginalCost) ->
          new Decision(turbined, spilled, waterValue, marginalCost);
    };
  }

  static Options copy(Options given) {
    return switch (given) {
      case Options(var values) -> new Options(values);
    };
  }

  static Table copy(Table given) {
    return switch (given) {
      case Table(var name, var columns, var rows) -> new Table(name, columns, rows);
    };
  }
}
