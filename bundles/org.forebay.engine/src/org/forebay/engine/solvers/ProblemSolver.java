package org.forebay.engine.solvers;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.files.BadInputException;
import org.forebay.formulation.Kinds;
import org.forebay.formulation.ResolvedElement;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.Solver;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.ModelSolver;
import org.forebay.solver.stages.StageModel;

/**
 * A {@link Solver}, which reads a problem and decides the flows of hydro plants, as a solver of
 * stage models.
 */
record ProblemSolver(Guard guard, Solver solver) implements ModelSolver {
  @Override
  public Optional<String> refusal(StageModel model, Options options) {
    SystemModel system = (SystemModel) model;
    if (!system.elements().isEmpty()) {
      String kinds =
          system.elements().stream()
              .flatMap(ProblemSolver::inWords)
              .distinct()
              .collect(Collectors.joining(", "));
      return Optional.of(
          "The study has " + kinds + ", which " + guard.solver().label() + " does not handle.");
    }
    return solver.refusal(system.problem(), options);
  }

  @Override
  public Solution solve(StageModel model, Options options, SolveContext context)
      throws IOException {
    return solver.solve(problem(model, options), options, context);
  }

  @Override
  public ModelPolicy readPolicy(StageModel model, Options options, InputStream in)
      throws IOException {
    return new GuardedPolicy(
        guard, (SystemModel) model, solver.readPolicy(problem(model, options), options, in));
  }

  /** What an element adds to a problem, in the words of the tables. */
  private static Stream<String> inWords(ResolvedElement element) {
    if (Set.of(Kinds.HYBRID, Kinds.GROUPS).contains(element.kind())) {
      return Stream.of("a hybrid horizon (detailed_stages)");
    }
    if (!Kinds.CARRIED.contains(element.kind())) {
      return Stream.of(
          switch (element.kind()) {
            case Kinds.CALENDAR -> "a calendar or a discount rate";
            case Kinds.RISK -> "CVaR that varies by stage";
            default -> element.kind();
          });
    }
    return Stream.of(
            Stream.concat(element.numbers().keySet().stream(), element.texts().keySet().stream())
                .filter(field -> !Set.of("name", "active").contains(field))
                .map(
                    field ->
                        switch (field) {
                          case "own_name" -> "names";
                          case "kind" -> "in GWh";
                          default -> field;
                        }),
            element.factors().keySet().stream().map(field -> field + " by block"),
            element.drawn().keySet().stream().map(field -> field + " by chance"))
        .flatMap(words -> words)
        .map(words -> element.kind() + " " + words);
  }

  private Problem problem(StageModel model, Options options) {
    SystemModel system = (SystemModel) model;
    if (!system.elements().isEmpty()) {
      throw new BadInputException(refusal(model, options).orElseThrow());
    }
    return system.problem();
  }
}
