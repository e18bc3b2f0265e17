package org.forebay.benders;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.CutPlanner;
import org.forebay.benders.stage.Decomposition;
import org.forebay.formulation.Decisions;
import org.forebay.solver.Cut;
import org.forebay.solver.problem.State;
import org.forebay.solver.stages.ModelPolicy;

/**
 * The policy that solves each stage against cuts.
 *
 * @param approximation the cuts
 * @param settings those of the run
 */
record CutPolicy(Approximation approximation, Settings settings) implements ModelPolicy {

  @Override
  public Planner newPlanner() {
    return new CutPlanner(
        approximation,
        settings.useKernel(),
        settings.followHead(),
        !settings.walksTree(approximation.model().source()));
  }

  @Override
  public Operator newOperator() {
    return Decisions.of(approximation.model().source(), newPlanner());
  }

  @Override
  public void write(OutputStream out) throws IOException {
    // Without the progress, whose clock would tell equal policies apart.
    new CutFile(approximation, Standing.START).write(out);
  }

  @Override
  public OptionalDouble futureCost(int step, State end) {
    Decomposition model = approximation.model();
    return OptionalDouble.of(
        model.isLast(step)
            ? model.source().terminal().value(end.storage())
            : approximation.future(step, model.after(step).position(end)));
  }

  @Override
  public List<Cut> cuts(int step) {
    Decomposition model = approximation.model();
    List<Cut> cuts = new ArrayList<>();
    for (CutPool pool : approximation.pools(step)) {
      for (int k = 0; k < pool.size() && !model.isLast(step); k++) {
        cuts.add(pool.coordinates().publish(pool.get(k), pool.iteration(k)));
      }
    }
    return cuts;
  }
}
