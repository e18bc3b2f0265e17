package org.forebay.engine.tests;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.forebay.engine.solvers.Capability;
import org.forebay.engine.solvers.OptionDeclaration;
import org.forebay.engine.solvers.SolverCatalog;
import org.forebay.engine.solvers.SolverDescriptor;
import org.forebay.solver.Cut;
import org.forebay.solver.Decision;
import org.forebay.solver.Iteration;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.Solver;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Values;

/** A solver that only counts its iterations, and whose policy turbines the inflow. */
class SteadySolver implements Solver {
  static final SolverDescriptor DESCRIPTOR =
      new SolverDescriptor(
          "steady",
          "Steady",
          "",
          "org.example.steady",
          Set.of(Capability.STOCHASTIC, Capability.RESUME, Capability.WARM_START),
          List.of(
              new OptionDeclaration(
                  "iterations",
                  "Iterations",
                  OptionDeclaration.Type.INTEGER,
                  "5",
                  1.0,
                  100.0,
                  "",
                  "",
                  List.of())));

  SolverCatalog catalog() {
    return SolverCatalog.of(DESCRIPTOR, this);
  }

  @Override
  public Solution solve(Problem problem, Options options, SolveContext context) throws IOException {
    int done;
    try (InputStream in = context.resumeFrom().orElse(new ByteArrayInputStream(new byte[1]))) {
      done = in.read();
    }
    int first = done;
    while (done < options.integer("iterations") && !context.cancelled()) {
      int number = ++done;
      context.iteration(new Iteration(number, number, objective(number), null, number));
      context.offer(out -> checkpoint(number, out));
    }
    return new Solution(
        context.cancelled() ? Solution.Status.CANCELLED : Solution.Status.ITERATION_LIMIT,
        objective(done),
        true,
        null,
        done,
        done,
        policy(problem),
        Map.of("resumed_from", (long) first, "starting_cuts", (long) context.startingCuts().size()),
        List.of());
  }

  double objective(int iteration) {
    return iteration;
  }

  void checkpoint(int iteration, OutputStream out) throws IOException {
    out.write(iteration);
  }

  Values turbined(Values inflow) {
    return inflow;
  }

  @Override
  public Policy readPolicy(Problem problem, Options options, InputStream in) {
    return policy(problem);
  }

  private Policy policy(Problem problem) {
    Values zeros = Values.from(problem.hydro().size(), i -> 0);
    return new Policy() {
      @Override
      public Operator newOperator() {
        return (step, state, inflow, regime) ->
            new Decision(turbined(inflow), zeros, Values.EMPTY, Values.EMPTY);
      }

      @Override
      public void write(OutputStream out) throws IOException {
        out.write(1);
      }

      @Override
      public List<Cut> cuts(int step) {
        return List.of(new Cut(step, 0, zeros, Values.EMPTY, problem.initialState(), 1));
      }
    };
  }
}
