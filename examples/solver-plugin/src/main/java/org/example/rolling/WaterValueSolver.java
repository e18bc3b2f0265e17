package org.example.rolling;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.Expression;
import org.forebay.solver.stages.Limit;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.ModelSolver;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.Term;
import org.forebay.solver.stages.Variable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** Solves each stage alone, as one linear program in which stored water has a fixed value. */
public final class WaterValueSolver implements ModelSolver {
  /** Declarative Services creates the solver. */
  public WaterValueSolver() {}

  @Override
  public Optional<String> refusal(StageModel model, Options options) {
    for (int step = 0; step < model.stages(); step++) {
      for (Outcome outcome : model.process().outcomes(step, 0)) {
        for (Variable v : model.stage(step, outcome.noise()).variables()) {
          if (v.cost().slope(v.low()) != v.cost().slope(v.high())) {
            return Optional.of("The cost of " + v.name() + " is not linear.");
          }
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public Solution solve(StageModel model, Options options, SolveContext context) {
    Solution.Status status =
        context.cancelled() ? Solution.Status.CANCELLED : Solution.Status.CONVERGED;
    List<String> notes = List.of("This solver makes no estimate: read the simulated cost.");
    return new Solution(status, 0, false, null, 0, 0, new Rule(model, options), Map.of(), notes);
  }

  @Override
  public ModelPolicy readPolicy(StageModel model, Options options, InputStream in)
      throws IOException {
    if (in.read() != 1) {
      throw new IOException("The policy is damaged, or comes from a newer water-value solver");
    }
    return new Rule(model, options);
  }

  private record Rule(StageModel model, Options options) implements ModelPolicy {
    @Override
    public void write(OutputStream out) throws IOException {
      out.write(1); // The format's version. The model and the options say the rest.
    }

    @Override
    public Planner newPlanner() {
      return (step, state, random, regime) -> plan(model.stage(step, random), state, random);
    }

    private Operation plan(StageProblem stage, State state, Values random) {
      List<Variable> variables = stage.variables();
      double[] prices = variables.stream().mapToDouble(v -> v.cost().slope(v.low())).toArray();
      for (int k = 0; k < stage.carries().size(); k++) {
        prices[stage.carries().get(k).variable()] -=
            options.number("value") * model.states().get(k).worth();
      }
      ExpressionsBasedModel lp = new ExpressionsBasedModel();
      for (int j = 0; j < prices.length; j++) {
        Variable v = variables.get(j);
        lp.addVariable()
            .lower(finite(v.low()))
            .upper(finite(v.high()))
            .weight(prices[j] / model.usualCost());
      }
      // With every variable at zero, a sum's value is its known part.
      Operation idle = new Operation(Values.from(prices.length, j -> 0), Values.EMPTY);
      for (Equation equation : stage.equations()) {
        row(lp, equation.sum()).level(-equation.sum().value(state, random, idle));
      }
      for (Limit limit : stage.limits()) {
        var row = row(lp, limit.excess()).upper(-limit.excess().value(state, random, idle));
        if (Double.isFinite(limit.price())) {
          row.set(lp.addVariable().lower(0).weight(limit.price() / model.usualCost()), -1);
        }
      }
      Optimisation.Result result = lp.minimise();
      if (!result.getState().isOptimal()) {
        throw new IllegalStateException("ojAlgo ended a stage as " + result.getState());
      }
      return new Operation(Values.from(prices.length, result::doubleValue), Values.EMPTY);
    }

    private static org.ojalgo.optimisation.Expression row(
        ExpressionsBasedModel lp, Expression sum) {
      var row = lp.addExpression();
      for (Term term : sum.terms()) {
        if (term.source() == Term.Source.VARIABLE) {
          row.set(term.index(), term.coefficient());
        }
      }
      return row;
    }

    private static @Nullable Double finite(double bound) {
      return Double.isFinite(bound) ? bound : null;
    }
  }
}
