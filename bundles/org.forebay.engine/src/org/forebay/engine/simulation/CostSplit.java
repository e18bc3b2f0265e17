package org.forebay.engine.simulation;

import java.io.Serializable;
import java.util.function.ToDoubleFunction;
import org.forebay.programs.StageResult;
import org.forebay.programs.Violation;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.Variable;

/** A cost by {@link CostKind}. */
public record CostSplit(
    double fuel,
    double deficit,
    double purchases,
    double penalties,
    double sales,
    double other,
    double terminal)
    implements Serializable {
  static final CostSplit ZERO = new CostSplit(0, 0, 0, 0, 0, 0, 0);

  /** That of one stage, given the values of its variables. */
  static CostSplit of(StageProblem stage, Values values, StageResult result) {
    double[] sums = new double[CostKind.values().length];
    double rest = result.cost();
    for (int j = 0; j < values.size(); j++) {
      Variable variable = stage.variables().get(j);
      double cost = variable.cost().value(values.get(j));
      if (cost != 0) {
        sums[CostKind.of(variable).ordinal()] += cost;
        rest -= cost;
      }
    }
    for (Violation violation : result.violations()) {
      sums[CostKind.PENALTIES.ordinal()] += violation.cost();
      rest -= violation.cost();
    }
    sums[CostKind.OTHER.ordinal()] += rest;
    return from(kind -> sums[kind.ordinal()]);
  }

  static CostSplit from(ToDoubleFunction<CostKind> cost) {
    return new CostSplit(
        cost.applyAsDouble(CostKind.FUEL),
        cost.applyAsDouble(CostKind.DEFICIT),
        cost.applyAsDouble(CostKind.PURCHASES),
        cost.applyAsDouble(CostKind.PENALTIES),
        cost.applyAsDouble(CostKind.SALES),
        cost.applyAsDouble(CostKind.OTHER),
        cost.applyAsDouble(CostKind.TERMINAL));
  }

  public double get(CostKind kind) {
    return switch (kind) {
      case FUEL -> fuel;
      case DEFICIT -> deficit;
      case PURCHASES -> purchases;
      case PENALTIES -> penalties;
      case SALES -> sales;
      case OTHER -> other;
      case TERMINAL -> terminal;
    };
  }

  /** This cost and a multiple of another. */
  public CostSplit plus(double weight, CostSplit more) {
    return from(kind -> get(kind) + weight * more.get(kind));
  }
}
