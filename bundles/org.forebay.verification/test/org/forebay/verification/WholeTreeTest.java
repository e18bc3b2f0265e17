package org.forebay.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.forebay.formulation.ResolvedElement;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.HydroPlant;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.LoadBlock;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Production;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.Stage;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.ThermalPlant;
import org.forebay.solver.problem.Values;
import org.junit.jupiter.api.Test;

class WholeTreeTest {

  /** Two stages of 100 MW, 60 stored, no inflow and then 0 or 40; thermal output g costs g^2. */
  private static Problem twoStages(Information information, Risk risk, double minOutflow) {
    var limits =
        new HydroStage(0, 60, new Production.Constant(1), 0, 100, minOutflow, 7.0, 0, 0, 0);
    var thermal = new ThermalPlant("Gas", 0, 0, 200, new CostFunction.Quadratic(0, 0, 1));
    var block = new LoadBlock("All", 1, Values.of(100), Values.EMPTY);
    var stage =
        new Stage(
            YearMonth.of(2030, 1),
            730,
            1,
            List.of(limits),
            List.of(thermal),
            List.of(),
            List.of(),
            List.of(block));
    var dry = new InflowStage(List.of(List.of(new Outcome(1, Values.of(0), 0))), Values.EMPTY);
    var either =
        new InflowStage(
            List.of(List.of(new Outcome(0.5, Values.of(0), 0), new Outcome(0.5, Values.of(40), 0))),
            Values.EMPTY);
    return new Problem(
        "Two stages",
        List.of("Area"),
        List.of(new HydroPlant("Lake", HydroPlant.Kind.ENERGY, 0, -1, 60)),
        List.of(stage, stage),
        new Inflows(dry, List.of(dry, either), Values.EMPTY),
        new TerminalCost(List.of(CostFunction.ZERO), List.of()),
        1,
        information,
        risk,
        false,
        10);
  }

  @Test
  void hazardDecisionEquatesExpectedMarginalCosts() {
    // Turbining q first: 100 - q = ((40 + q) + q) / 2, so q = 40.
    double expected = 60 * 60 + (80 * 80 + 40 * 40) / 2.0;
    assertEquals(
        expected, WholeTree.solve(twoStages(Information.HAZARD_DECISION, Risk.NEUTRAL, 0)), 1e-4);
  }

  @Test
  void decisionHazardCannotCountOnTheInflow() {
    assertEquals(
        2 * 70 * 70,
        WholeTree.solve(twoStages(Information.DECISION_HAZARD, Risk.NEUTRAL, 0)),
        1e-4);
  }

  @Test
  void pureCvarPlansForTheDryOutcome() {
    assertEquals(
        2 * 70 * 70,
        WholeTree.solve(twoStages(Information.HAZARD_DECISION, new Risk(1, 0.5), 0)),
        1e-4);
  }

  @Test
  void anOutflowThatCannotBeMetIsPaidFor() {
    // All water is released anyway, so 200 - 60 - 20 is short on average.
    assertEquals(
        7600 + 7 * 120,
        WholeTree.solve(twoStages(Information.HAZARD_DECISION, Risk.NEUTRAL, 100)),
        1e-4);
  }

  @Test
  void unitsChangeNoAnswer() {
    for (long seed = 0; seed < 30; seed++) {
      Problem problem = Systems.small(seed);
      double cost = WholeTree.solve(problem);
      double converted = WholeTree.solve(new Units(1e6, 7, 1e-3).convert(problem));
      assertEquals(cost, 1e3 * converted, 1e-8 * Math.abs(cost), "seed " + seed);
    }
  }

  @Test
  void seedsRepeatAndDiffer() {
    assertEquals(Systems.small(5), Systems.small(5));
    assertNotEquals(Systems.small(5).hydro(), Systems.generate(Shape.small(5), 6).hydro());
  }

  @Test
  void nonlinearProblemsAreRefused() {
    Problem problem = Systems.generate(Shape.of(1, 1, 2, 2, Feature.HEAD), 1);
    assertThrows(IllegalArgumentException.class, () -> WholeTree.solve(problem));
  }

  @Test
  void anElementOfAnUnknownKindIsRefused() {
    Problem problem = twoStages(Information.HAZARD_DECISION, Risk.NEUTRAL, 0);
    var elements =
        List.of(
            new ResolvedElement(
                "windmills", 0, Map.of("name", "Old"), Map.of(), Map.of(), Map.of()));
    var refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> WholeTree.optimum(new SystemModel(problem, elements)));
    assertEquals("A whole-tree solution knows no windmills", refusal.getMessage());
  }
}
