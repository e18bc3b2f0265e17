package org.forebay.plugins.conformance;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.forebay.solver.stages.ModelPolicy;

/** The same question gets the same answer, to the bit. */
final class RepeatChecks {
  private RepeatChecks() {}

  static void secondSolve(Examination trial) throws IOException {
    Examination.Solved first = trial.solved();
    Examination.Solved second = trial.solve(2);
    if (first.solution().objective() != second.solution().objective()) {
      throw new Breach(
          "its objective is %s on one thread, then %s on two",
          first.solution().objective(), second.solution().objective());
    }
    if (!first.operations().equals(second.operations())) {
      throw new Breach("a second solve, on two threads, takes other decisions");
    }
  }

  static void storedPolicy(Examination trial) throws IOException {
    Examination.Solved solved = trial.solved();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    solved.policy().write(bytes);
    ModelPolicy read =
        trial.solver.readPolicy(
            trial.model, trial.options, new ByteArrayInputStream(bytes.toByteArray()));
    if (!solved
        .operations()
        .equals(trial.played(solved.solution(), read, List.of()).operations())) {
      throw new Breach("its policy takes other decisions once written and read back");
    }
  }
}
