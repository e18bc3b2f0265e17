package org.forebay.engine.simulation;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.forebay.solver.problem.Inflows;

/** The paths of a scenario tree, in an order where neighbours share the longest start. */
final class TreeWalk implements Iterator<Scenario> {
  private final Inflows inflows;
  private final int[] chosen;
  private long number;
  private boolean finished;

  TreeWalk(Inflows inflows, int steps) {
    this.inflows = inflows;
    chosen = new int[steps];
  }

  @Override
  public boolean hasNext() {
    return !finished;
  }

  @Override
  public Scenario next() {
    if (finished) {
      throw new NoSuchElementException();
    }
    Scenario path = Scenarios.path(inflows, chosen.length, (step, regime) -> chosen[step]);
    int step = chosen.length - 1;
    while (step >= 0
        && ++chosen[step]
            == inflows.outcomes(step, step == 0 ? 0 : path.steps().get(step - 1).regime()).size()) {
      chosen[step--] = 0;
    }
    finished = step < 0;
    return new Scenario(Long.toString(++number), path.probability(), path.steps());
  }
}
