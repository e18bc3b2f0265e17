package org.forebay.engine.solvers;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.forebay.formulation.Decisions;
import org.forebay.formulation.SystemModel;
import org.forebay.programs.Physics;
import org.forebay.solver.Cut;
import org.forebay.solver.Decision;
import org.forebay.solver.Policy;
import org.forebay.solver.Table;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageProblem;

/** A policy whose exceptions and malformed decisions become a {@link SolverFailure}. */
record GuardedPolicy(Guard guard, SystemModel model, Policy policy) implements ModelPolicy {
  /** An operation may miss a bound or a balance by this share of its size. */
  private static final double TOLERANCE = 1e-4;

  @Override
  public Planner newPlanner() {
    if (!(policy instanceof ModelPolicy whole)) {
      return Decisions.replay(model, newOperator());
    }
    Planner planner = guard.get("failed to start its policy", whole::newPlanner);
    return (step, state, random, regime) ->
        checked(
            step,
            state,
            random,
            guard.get(
                "failed to take a decision", () -> planner.plan(step, state, random, regime)));
  }

  private Operation checked(int step, State state, Values random, Operation operation) {
    StageProblem stage = model.stage(step, random);
    check(step, "values", operation.values(), stage.variables().size());
    if (operation.duals().size() > 0 && operation.duals().size() != stage.equations().size()) {
      check(step, "duals", operation.duals(), stage.equations().size());
    }
    Optional<String> breach = Physics.breach(stage, state, random, operation, TOLERANCE);
    if (breach.isPresent()) {
      throw guard.failure(
          "planned what cannot be done: in stage " + (step + 1) + " " + breach.get());
    }
    return operation;
  }

  @Override
  public Operator newOperator() {
    if (policy instanceof ModelPolicy) {
      return Decisions.of(model, newPlanner());
    }
    Operator operator = guard.get("failed to start its policy", policy::newOperator);
    return (step, state, inflow, regime) ->
        guard.get(
            "failed to take a decision",
            () -> checked(step, operator.decide(step, state, inflow, regime)));
  }

  private Decision checked(int step, Decision decision) {
    Problem problem = model.problem();
    int plants = problem.hydro().size();
    int blocks = problem.stage(step).blocks().size();
    check(step, "turbined flows", decision.turbined(), plants * blocks);
    check(step, "spills", decision.spilled(), plants);
    if (decision.waterValue().size() > 0) {
      check(step, "water values", decision.waterValue(), plants);
    }
    if (decision.marginalCost().size() > 0) {
      check(step, "marginal costs", decision.marginalCost(), problem.areas().size() * blocks);
    }
    return decision;
  }

  private void check(int step, String what, Values values, int size) {
    if (values.size() != size) {
      throw guard.failure(
          "returned %d %s in stage %d, where %d are needed"
              .formatted(values.size(), what, step + 1, size));
    }
    for (int i = 0; i < size; i++) {
      if (!Double.isFinite(values.get(i))) {
        throw guard.failure(
            "returned " + values.get(i) + " among its " + what + " in stage " + (step + 1));
      }
    }
  }

  @Override
  public void write(OutputStream out) throws IOException {
    guard.call(
        "failed to write its policy",
        () -> {
          policy.write(out);
          return out;
        });
  }

  @Override
  public OptionalDouble futureCost(int step, State end) {
    OptionalDouble cost =
        guard.get("failed to give a future cost", () -> policy.futureCost(step, end));
    if (Double.isNaN(cost.orElse(0))) {
      throw guard.failure("returned NaN as a future cost in stage " + (step + 1));
    }
    return cost;
  }

  @Override
  public List<Cut> cuts(int step) {
    return guard.get("failed to list its cuts", () -> policy.cuts(step));
  }

  @Override
  public List<Table> tables() {
    List<Table> tables = guard.get("failed to list its tables", policy::tables);
    for (Table table : tables) {
      if (!table.name().matches("[a-z0-9][a-z0-9-]*")) {
        throw guard.failure(
            "named a table \"" + table.name() + "\": use lower-case letters, digits and hyphens");
      }
    }
    return tables.stream()
        .map(table -> new Table(table.name(), table.columns(), () -> rows(table)))
        .toList();
  }

  private Iterator<Values> rows(Table table) {
    String failed = "failed to give its table " + table.name();
    Iterator<Values> rows = guard.get(failed, table.rows()::iterator);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return guard.get(failed, rows::hasNext);
      }

      @Override
      public Values next() {
        return guard.get(failed, rows::next);
      }
    };
  }
}
