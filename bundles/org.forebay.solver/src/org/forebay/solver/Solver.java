package org.forebay.solver;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.forebay.solver.problem.Problem;

/**
 * A method that turns a problem into a policy. Publish it as an OSGi service whose {@link #ID}
 * property equals the id of an extension of {@link #EXTENSION_POINT}. One instance serves several
 * runs at once, so it keeps no state.
 */
public interface Solver {
  /** The extension point that declares a solver's label, options and capabilities. */
  String EXTENSION_POINT = "org.forebay.solver.solvers";

  /** The service property that holds the solver's id. */
  String ID = "forebay.solver.id";

  /** Why this solver cannot take the problem, as a sentence for the user. Must answer quickly. */
  default Optional<String> refusal(Problem problem, Options options) {
    return Optional.empty();
  }

  /**
   * Solves a problem that {@link #refusal} accepts. The same problem and options give the same
   * result, on any number of threads.
   *
   * @throws IOException if a checkpoint cannot be read or written
   */
  Solution solve(Problem problem, Options options, SolveContext context) throws IOException;

  /**
   * Reads what {@link Policy#write} wrote for the same problem and options.
   *
   * @throws IOException with a message for the user, if the data is damaged or too new
   */
  Policy readPolicy(Problem problem, Options options, InputStream in) throws IOException;
}
