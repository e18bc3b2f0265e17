package org.forebay.solver.sdp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.forebay.solver.Decision;
import org.forebay.solver.Solution;
import org.forebay.solver.Table;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.Test;

class KnownOptimaTest {

  @Test
  void hazardDecisionEquatesExpectedMarginalCosts() {
    // Turbining q first: 100 - q = ((40 + q) + q) / 2, so q = 40 and the marginal cost is 120.
    Problem problem = Runs.twoStages(Information.HAZARD_DECISION);
    Solution solution = Runs.solve(problem, 901);
    assertEquals(7600, solution.objective(), 1e-2);
    Decision first =
        solution.policy().newOperator().decide(0, problem.initialState(), Values.of(0), 0);
    assertEquals(40, first.turbined().get(0), 0.1);
    assertEquals(0, first.spilled().get(0));
    assertEquals(120, first.waterValue().get(0), 0.2);
    assertEquals(120, first.marginalCost().get(0), 0.2);
  }

  @Test
  void decisionHazardCannotCountOnTheInflow() {
    Problem problem = Runs.twoStages(Information.DECISION_HAZARD);
    Solution solution = Runs.solve(problem, 901);
    assertEquals(9800, solution.objective(), 1e-2);
    State state = new State(Values.of(30), Values.EMPTY, 0);
    Decision flood = solution.policy().newOperator().decide(1, state, Values.of(500), 0);
    assertEquals(30, flood.turbined().get(0), 1e-9);
    assertEquals(410, flood.spilled().get(0), 1e-9);
  }

  @Test
  void aPenaltyDoesNotSmearOverACoarseGrid() {
    // The 60 stored just cover five minimum flows of 11.9, and no grid point lies on their kinks.
    double[] dry = {0};
    Problem problem = Runs.lake(Information.HAZARD_DECISION, 11.9, dry, dry, dry, dry, dry);
    assertEquals(5 * 88 * 88, Runs.solve(problem, 41).objective(), 5e-4 * 5 * 88 * 88);
  }

  @Test
  void tablesHoldTheLastStagesClosedForm() {
    List<Table> tables =
        Runs.solve(Runs.twoStages(Information.HAZARD_DECISION), 10).policy().tables();
    assertEquals(
        List.of(
            "stage",
            "month",
            "storage_mw_stage:Lake",
            "cost_from_stage",
            "water_value_per_mw_stage:Lake"),
        tables.get(0).columns());
    List<Values> costs = lastStage(tables.get(0));
    assertEquals(10, costs.size());
    for (Values row : costs) {
      double x = row.get(2);
      assertEquals((Math.pow(100 - x, 2) + Math.pow(Math.max(0, 60 - x), 2)) / 2, row.get(3), 1e-6);
    }
    List<Values> decisions = lastStage(tables.get(1));
    assertEquals(20, decisions.size());
    for (Values row : decisions) {
      assertEquals(Math.min(100, row.get(2) + row.get(5)), row.get(6), 1e-6);
    }
  }

  private static List<Values> lastStage(Table table) {
    List<Values> rows = new ArrayList<>();
    table.rows().forEach(rows::add);
    return rows.stream().filter(row -> row.get(0) == 2).toList();
  }
}
