package org.forebay.solver.stages;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.forebay.solver.Options;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;
import org.forebay.solver.Solver;

/**
 * A method that turns a stage model into a policy. It is declared and published as a {@link Solver}
 * is, under this interface. It takes studies with any kind of element, also kinds added after it
 * was written.
 */
public interface ModelSolver {
  /** Why this solver cannot take the model, as a sentence for the user. Must answer quickly. */
  default Optional<String> refusal(StageModel model, Options options) {
    return Optional.empty();
  }

  /**
   * As {@link Solver#solve}. The solution's policy is a {@link ModelPolicy}.
   *
   * @throws IOException if a checkpoint cannot be read or written
   */
  Solution solve(StageModel model, Options options, SolveContext context) throws IOException;

  /**
   * Reads what {@link ModelPolicy#write} wrote for the same model and options.
   *
   * @throws IOException with a message for the user, if the data is damaged or too new
   */
  ModelPolicy readPolicy(StageModel model, Options options, InputStream in) throws IOException;
}
