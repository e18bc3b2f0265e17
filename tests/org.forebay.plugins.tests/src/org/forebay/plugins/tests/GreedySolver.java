package org.forebay.plugins.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.forebay.solver.Decision;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.Solver;
import org.forebay.solver.UpperBound;
import org.forebay.solver.problem.HydroStage;
import org.forebay.solver.problem.Information;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/** Turbines all that it can. It conforms, unless its option "fault" names a way to go wrong. */
public final class GreedySolver implements Solver {
  @Override
  public Optional<String> refusal(Problem problem, Options options) {
    boolean takes = problem.hydro().size() == 1 && !options.text("fault").equals("refuses-all");
    return takes ? Optional.empty() : Optional.of("It takes one plant.");
  }

  @Override
  public Solution solve(Problem problem, Options options, SolveContext context) throws IOException {
    String fault = options.text("fault");
    if (fault.equals("throws")) {
      throw new IllegalStateException("out of order");
    }
    if (fault.equals("hangs")) {
      try {
        new Semaphore(0).acquire();
      } catch (InterruptedException e) {
        throw new IOException(e);
      }
    }
    boolean cancelled =
        !fault.equals("never-asks") && context.cancelled() && !fault.equals("goes-on");
    double objective =
        switch (fault) {
          case "high-lower-bound" -> 1e30;
          case "nan" -> Double.NaN;
          case "depends-on-threads" -> -1e30 * context.threads();
          default -> -1e30;
        };
    UpperBound upper =
        UpperBound.certain(UpperBound.Kind.EXACT, fault.equals("low-upper-bound") ? -1e30 : 1e30);
    Solution.Status status = cancelled ? Solution.Status.CANCELLED : Solution.Status.CONVERGED;
    return new Solution(
        status, objective, true, upper, 1, 0, new Greedy(problem, fault, 1), Map.of(), List.of());
  }

  @Override
  public Policy readPolicy(Problem problem, Options options, InputStream in) {
    String fault = options.text("fault");
    return new Greedy(problem, fault, fault.equals("forgets") ? 0.5 : 1);
  }

  record Greedy(Problem problem, String fault, double share) implements Policy {
    @Override
    public Operator newOperator() {
      return this::decide;
    }

    @Override
    public void write(OutputStream out) {}

    private Decision decide(int step, State state, Values inflow, int regime) {
      HydroStage limits = problem.stage(step).hydro().get(0);
      double tau = problem.tau(step, 0);
      double stored = (state.storage().get(0) - problem.storageFloor(0)) / tau;
      double arriving = inflow.get(0) - limits.losses();
      boolean blind =
          problem.information() == Information.DECISION_HAZARD && !fault.equals("peeks");
      double turbined =
          share * Math.clamp(stored + (blind ? 0 : arriving), 0, limits.maxTurbined());
      double room = (limits.maxStorage() - state.storage().get(0)) / tau;
      double spilled = Math.max(0, arriving - turbined - room);
      switch (fault) {
        case "peeks" -> {
          turbined = Math.min(turbined, Math.max(0, arriving) / 100);
          spilled = Math.max(0, arriving - turbined - room);
        }
        case "over-the-limit" -> turbined = 2 * limits.maxTurbined();
        case "spends-absent-water" -> spilled += stored + Math.abs(arriving) + 1;
        case "overfills" -> {
          turbined = 0;
          spilled = 0;
        }
        default -> {}
      }
      return new Decision(Values.of(turbined), Values.of(spilled), Values.EMPTY, Values.EMPTY);
    }
  }
}
