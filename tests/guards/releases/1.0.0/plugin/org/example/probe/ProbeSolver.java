package org.example.probe;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.forebay.solver.Iteration;
import org.forebay.solver.Options;
import org.forebay.solver.Policy;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.Solver;
import org.forebay.solver.UpperBound;
import org.forebay.solver.problem.Penalties;
import org.forebay.solver.problem.Problem;

/**
 * A solver that uses the API in the ways that break most easily. It fails if a copy differs from
 * its original. Its objective is the initial storage plus its iterations.
 */
public final class ProbeSolver implements Solver {
  @Override
  public Optional<String> refusal(Problem problem, Options options) {
    return options.text("remark").equals("refuse")
        ? Optional.of("It was asked to refuse.")
        : Optional.empty();
  }

  @Override
  public Solution solve(Problem problem, Options options, SolveContext context) throws IOException {
    same(List.of("forebay.solver.id", "org.forebay.solver.solvers"), List.of(ID, EXTENSION_POINT));
    same(problem, Problems.copy(problem));
    same(options, Results.copy(options));
    Penalties penalties = Penalties.of(problem);
    same(penalties, Problems.copy(penalties));
    int first = 0;
    if (context.resumeFrom().orElse(null) instanceof InputStream checkpoint) {
      try (checkpoint) {
        first = checkpoint.read();
      }
    }
    double storage = problem.initialState().storage().stream().sum();
    UpperBound upper =
        UpperBound.certain(UpperBound.Kind.valueOf(options.text("bound")), 2 * storage);
    int done = first;
    while (done < options.integer("iterations") && !context.cancelled()) {
      int number = ++done;
      Iteration iteration = new Iteration(number, number, storage + number, upper, number);
      context.iteration(same(iteration, Results.copy(iteration)));
      context.offer(out -> out.write(number));
    }
    context.progress("Done", 1);
    Solution solution =
        new Solution(
            context.cancelled() ? Solution.Status.CANCELLED : Solution.Status.ITERATION_LIMIT,
            storage + done,
            false,
            upper,
            done,
            done,
            policy(problem, options),
            Map.of(
                "resumed_from",
                (long) first,
                "threads",
                (long) context.threads(),
                "starting_cuts",
                (long) context.startingCuts().size()),
            List.of(options.text("remark")));
    Policy policy = Objects.requireNonNull(solution.policy());
    same(true, policy.futureCost(0, problem.initialState()).isPresent());
    return same(solution, Results.copy(solution));
  }

  @Override
  public Policy readPolicy(Problem problem, Options options, InputStream in) throws IOException {
    if (in.read() != ProbePolicy.FORMAT) {
      throw new IOException("it is not the probe's policy");
    }
    return policy(problem, options);
  }

  private static Policy policy(Problem problem, Options options) {
    return new ProbePolicy(problem, options.number("share"), options.flag("tables"));
  }

  private static <T> T same(T original, T copy) {
    if (!original.equals(copy)) {
      throw new IllegalStateException(original + " became " + copy);
    }
    return copy;
  }
}
