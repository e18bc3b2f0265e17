package org.forebay.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.programs.PlayedTree;
import org.forebay.solver.Iteration;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.CostFunction;
import org.forebay.solver.problem.InflowStage;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Risk;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.Values;
import org.forebay.solver.sddp.SddpSolver;
import org.forebay.solver.sdp.SdpSolver;
import org.forebay.solver.stages.Carry;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.Expression;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.ModelSolver;
import org.forebay.solver.stages.Name;
import org.forebay.solver.stages.RandomEntry;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.StateVariable;
import org.forebay.solver.stages.Term;
import org.forebay.solver.stages.Variable;
import org.junit.jupiter.api.Test;

/**
 * A stage model that no study gives. Ten units can be sold now at 1, or later at a price from 1 to
 * 12 less a cost of 6. Keeping them earns (1 + ... + 6) / 12 = 1.75 each; at the mean price it
 * would seem 0.5.
 */
class OwnModelTest {
  private static final double OPTIMUM = -17.5;

  private static final class Sale implements StageModel {
    private final Map<Double, StageProblem> byMargin = new ConcurrentHashMap<>();

    @Override
    public StageProblem stage(int step, Values random) {
      return byMargin.computeIfAbsent(random.get(0), Sale::stage);
    }

    private static StageProblem stage(double margin) {
      Variable kept =
          new Variable(new Name("stock", "A"), 0, 10, CostFunction.ZERO, true, 10, 0, 0);
      Variable sold =
          new Variable(
              new Name("sold", "A"),
              0,
              10,
              new CostFunction.Quadratic(0, -margin, 0),
              false,
              10,
              0,
              0);
      List<Term> terms =
          List.of(
              new Term(Term.Source.START, 0, 1),
              new Term(Term.Source.VARIABLE, 0, -1),
              new Term(Term.Source.VARIABLE, 1, -1));
      Equation balance = new Equation(new Name("stock", "A"), new Expression(0, terms, List.of()));
      return new StageProblem(
          List.of(kept, sold), List.of(balance), List.of(), List.of(new Carry(0, 0, 6)), List.of());
    }

    @Override
    public Inflows process() {
      InflowStage now =
          new InflowStage(List.of(List.of(new Outcome(1, Values.of(1), 0))), Values.EMPTY);
      List<Outcome> later =
          IntStream.rangeClosed(1, 12)
              .mapToObj(price -> new Outcome(1 / 12.0, Values.of(price - 6), 0))
              .toList();
      return new Inflows(
          now, List.of(now, new InflowStage(List.of(later), Values.EMPTY)), Values.EMPTY);
    }

    @Override
    public int stages() {
      return 2;
    }

    @Override
    public boolean periodic() {
      return false;
    }

    @Override
    public LocalDate date(int step) {
      return LocalDate.of(2030, 1 + step, 1);
    }

    @Override
    public List<StateVariable> states() {
      return List.of(new StateVariable(new Name("stock", "A"), "t", 10, 0, 10, 1));
    }

    @Override
    public List<RandomEntry> randomEntries() {
      return List.of(new RandomEntry(new Name("margin", "A"), 1));
    }

    @Override
    public double discount(int step) {
      return 1;
    }

    @Override
    public TerminalCost terminal() {
      return new TerminalCost(List.of(CostFunction.ZERO), List.of());
    }

    @Override
    public Information information() {
      return Information.HAZARD_DECISION;
    }

    @Override
    public Risk risk(int step) {
      return Risk.NEUTRAL;
    }

    @Override
    public boolean convex() {
      return true;
    }

    @Override
    public double usualCost() {
      return 10;
    }

    @Override
    public double dearestCost() {
      return 60;
    }
  }

  private static void assertSolves(ModelSolver solver, String id, Map<String, String> given)
      throws IOException {
    Sale model = new Sale();
    List<Iteration> history = new ArrayList<>();
    SolveContext context =
        new SolveContext() {
          @Override
          public void iteration(Iteration iteration) {
            history.add(iteration);
          }
        };
    Solution solution =
        solver.solve(model, SolverCatalog.installed().descriptor(id).resolve(given), context);
    history.forEach(
        iteration -> assertTrue(iteration.lowerBound() <= OPTIMUM + 1e-9, "" + iteration));
    assertEquals(OPTIMUM, solution.objective(), 1e-7);
    assertEquals(OPTIMUM, PlayedTree.cost(model, (ModelPolicy) solution.policy()), 1e-7);
    assertEquals(
        OPTIMUM, id.equals("sdp") ? solution.objective() : solution.upperBound().value(), 1e-7);
  }

  @Test
  void pricesAreNotGroupedAtTheirMeanAndRevenueLowersTheFloor() throws IOException {
    assertSolves(new SddpSolver(), "sddp", Map.of("gap", "1e-9"));
    assertSolves(
        new SddpSolver(), "sddp", Map.of("tree-nodes", "0", "iterations", "10", "certify", "true"));
    assertSolves(new SdpSolver(), "sdp", Map.of("states", "5"));
  }
}
