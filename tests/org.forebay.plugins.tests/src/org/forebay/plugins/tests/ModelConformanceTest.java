package org.forebay.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.forebay.engine.solvers.Capability;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.plugins.conformance.ConformanceKit;
import org.forebay.plugins.conformance.Report;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.ModelSolver;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.Term;
import org.forebay.solver.stages.Variable;
import org.junit.jupiter.api.Test;

/** The kit on solvers of the stage model: SDDP, with one fault put in at a time. */
class ModelConformanceTest {
  private enum Fault {
    NONE,
    BREAKS_A_BALANCE,
    PEEKS,
    PLAIN_POLICY
  }

  @Test
  void aSoundSolverPassesOnEverySystemWithoutDeclaringLoadBlocks() {
    Report report = check(Fault.NONE);
    assertTrue(report.passed(), report.text());
    assertEquals(
        List.of(11), report.checks().stream().map(Report.Check::systems).distinct().toList());
  }

  @Test
  void aBrokenBalanceIsNamed() {
    String first = feasibilityFaults(check(Fault.BREAKS_A_BALANCE)).getFirst();
    assertTrue(first.matches(".*in stage 1 the balance water\\[.+\\] is off by .*"), first);
  }

  @Test
  void peekingFailsUnderDecisionHazardAlone() {
    List<String> faults = feasibilityFaults(check(Fault.PEEKS));
    assertEquals(1, faults.size(), faults.toString());
    assertTrue(
        faults
            .getFirst()
            .matches("decision-hazard: .* follows the inflow, which decision-hazard forbids"),
        faults.getFirst());
  }

  @Test
  void aPlainPolicyIsReportedWithThePluginsName() {
    String first = feasibilityFaults(check(Fault.PLAIN_POLICY)).getFirst();
    assertTrue(first.contains("test.model") && first.contains("no ModelPolicy"), first);
  }

  private static List<String> feasibilityFaults(Report report) {
    assertFalse(report.passed(), report.text());
    return report.checks().stream()
        .filter(check -> check.name().equals("feasible decisions"))
        .flatMap(check -> check.faults().stream())
        .toList();
  }

  private static Report check(Fault fault) {
    SolverCatalog installed = SolverCatalog.installed();
    SolverDescriptor sddp = installed.descriptor("sddp");
    Set<Capability> capabilities = new HashSet<>(sddp.capabilities());
    capabilities.remove(Capability.LOAD_BLOCKS);
    SolverCatalog catalog =
        installed.withModelSolver(
            new SolverDescriptor("model", "Model", "", "test.model", capabilities, sddp.options()),
            new Faulty(installed.solver("sddp"), fault));
    return new ConformanceKit(catalog, "model", Map.of(), ConformanceKit.PATIENCE).run(() -> false);
  }

  private record Faulty(ModelSolver sound, Fault fault) implements ModelSolver {
    @Override
    public Solution solve(StageModel model, Options options, SolveContext context)
        throws IOException {
      Solution solved = sound.solve(model, options, context);
      if (!(solved.policy() instanceof ModelPolicy policy)) {
        return solved;
      }
      return new Solution(
          solved.status(),
          solved.objective(),
          false,
          null,
          solved.iterations(),
          solved.lpSolves(),
          fault == Fault.PLAIN_POLICY ? new Plain(policy) : new Altered(model, policy, fault),
          Map.of(),
          List.of());
    }

    @Override
    public ModelPolicy readPolicy(StageModel model, Options options, InputStream in)
        throws IOException {
      return new Altered(model, sound.readPolicy(model, options, in), fault);
    }
  }

  private record Plain(Policy sound) implements Policy {
    @Override
    public Operator newOperator() {
      return sound.newOperator();
    }

    @Override
    public void write(OutputStream out) throws IOException {
      sound.write(out);
    }
  }

  private record Altered(StageModel model, ModelPolicy sound, Fault fault) implements ModelPolicy {
    @Override
    public Planner newPlanner() {
      Planner planner = sound.newPlanner();
      return (step, state, random, regime) -> {
        StageProblem stage = model.stage(step, random);
        if (fault == Fault.PEEKS && model.information() == Information.DECISION_HAZARD) {
          return peek(planner, step, state, random, regime);
        }
        Operation planned = planner.plan(step, state, random, regime);
        if (fault != Fault.BREAKS_A_BALANCE) {
          return planned;
        }
        double[] values = planned.values().toArray();
        int storage = stage.carries().getFirst().variable();
        Variable variable = stage.variables().get(storage);
        values[storage] =
            values[storage] > (variable.low() + variable.high()) / 2
                ? variable.low()
                : variable.high();
        return new Operation(Values.of(values), planned.duals());
      };
    }

    /** In every outcome but the first, spills the stored water and plans without it. */
    private Operation peek(Planner planner, int step, State state, Values random, int regime) {
      if (random.equals(model.process().outcomes(step, state.regime()).getFirst().noise())) {
        return planner.plan(step, state, random, regime);
      }
      StageProblem stage = model.stage(step, random);
      State empty =
          new State(Values.of(model.states().getFirst().floor()), state.lags(), state.regime());
      Operation planned = planner.plan(step, empty, random, regime);
      double[] values = planned.values().toArray();
      for (Equation equation : stage.equations()) {
        for (Term term : equation.sum().terms()) {
          if (term.source() == Term.Source.VARIABLE
              && stage.variables().get(term.index()).name().quantity().equals("spilled")) {
            values[term.index()] -=
                equation.sum().value(state, random, planned) / term.coefficient();
          }
        }
      }
      return new Operation(Values.of(values), planned.duals());
    }

    @Override
    public void write(OutputStream out) throws IOException {
      sound.write(out);
    }
  }
}
