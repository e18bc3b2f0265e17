package org.forebay.plugins.conformance;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.forebay.solver.Solution;
import org.forebay.solver.SolveContext;

/** A solver asks whether it is cancelled, and says so when it was. */
final class CancellationCheck {
  private CancellationCheck() {}

  static void check(Examination trial) throws IOException {
    AtomicBoolean asked = new AtomicBoolean();
    SolveContext cancelled =
        new SolveContext() {
          @Override
          public boolean cancelled() {
            asked.set(true);
            return true;
          }
        };
    Solution solution = trial.solver.solve(trial.model, trial.options, cancelled);
    if (!asked.get()) {
      throw new Breach("it never asks whether it is cancelled");
    }
    if (solution.status() != Solution.Status.CANCELLED) {
      throw new Breach("it was cancelled from the start, yet ended as %s", solution.status());
    }
  }
}
