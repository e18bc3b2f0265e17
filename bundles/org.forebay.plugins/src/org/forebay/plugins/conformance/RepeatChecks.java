package org.forebay.plugins.conformance;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.forebay.solver.Policy;

/** The same question gets the same answer, to the bit. */
final class RepeatChecks {
  private RepeatChecks() {}

  static void secondSolve(Trial trial) throws IOException {
    Trial.Solved first = trial.solved();
    Trial.Solved second = trial.solve(2);
    if (first.solution().objective() != second.solution().objective()) {
      throw new Breach(
          "its objective is %s on one thread, then %s on two",
          first.solution().objective(), second.solution().objective());
    }
    if (!first.walk().decisions().equals(second.walk().decisions())) {
      throw new Breach("a second solve, on two threads, takes other decisions");
    }
  }

  static void storedPolicy(Trial trial) throws IOException {
    Trial.Solved solved = trial.solved();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    solved.policy().write(bytes);
    Policy read =
        trial.solver.readPolicy(
            trial.problem, trial.options, new ByteArrayInputStream(bytes.toByteArray()));
    if (!solved.walk().decisions().equals(new TreeWalk(trial.problem, read).decisions())) {
      throw new Breach("its policy takes other decisions once written and read back");
    }
  }
}
