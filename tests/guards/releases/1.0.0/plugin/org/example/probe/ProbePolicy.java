package org.example.probe;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalDouble;
import org.forebay.solver.Cut;
import org.forebay.solver.Decision;
import org.forebay.solver.Policy;
import org.forebay.solver.Table;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/** Turbines a share of each plant's own inflow, or nothing if it has to decide before seeing it. */
record ProbePolicy(Problem problem, double share, boolean withTables) implements Policy {
  static final int FORMAT = 1;

  @Override
  public Operator newOperator() {
    return (step, state, inflow, regime) -> {
      Stage stage = problem.stage(step);
      int blocks = stage.blocks().size();
      double used = problem.information() == Information.HAZARD_DECISION ? share : 0;
      Values turbined =
          Values.from(
              inflow.size() * blocks,
              k ->
                  Math.clamp(
                      used * inflow.get(k / blocks),
                      0,
                      stage.hydro().get(k / blocks).maxTurbined()));
      return Results.copy(
          new Decision(turbined, Values.from(inflow.size(), i -> 0), Values.EMPTY, Values.EMPTY));
    };
  }

  @Override
  public void write(OutputStream out) throws IOException {
    out.write(FORMAT);
  }

  @Override
  public OptionalDouble futureCost(int step, State end) {
    return OptionalDouble.of(cuts(step).getFirst().value(end));
  }

  @Override
  public List<Cut> cuts(int step) {
    State start = problem.initialState();
    return List.of(Results.copy(new Cut(step, 0, start.storage(), start.lags(), start, 1)));
  }

  @Override
  public List<Table> tables() {
    Table table = new Table("share", List.of("share"), List.of(Values.of(share)));
    return withTables ? List.of(Results.copy(table)) : List.of();
  }
}
