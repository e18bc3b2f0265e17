package org.forebay.benders;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.stage.CutOperator;
import org.forebay.benders.stage.Decomposition;
import org.forebay.solver.Cut;
import org.forebay.solver.Policy;
import org.forebay.solver.problem.State;

/**
 * The policy that solves each stage against cuts.
 *
 * @param file the cuts
 * @param settings those of the run
 */
record CutPolicy(CutFile file, Settings settings) implements Policy {

  @Override
  public Operator newOperator() {
    return new CutOperator(file.cuts(), settings.useKernel(), settings.followHead());
  }

  @Override
  public void write(OutputStream out) throws IOException {
    file.write(out);
  }

  @Override
  public OptionalDouble futureCost(int step, State end) {
    Decomposition model = file.cuts().model();
    return OptionalDouble.of(
        model.isLast(step)
            ? model.problem().terminal().value(end.storage())
            : file.cuts().future(step, model.space().position(end)));
  }

  @Override
  public List<Cut> cuts(int step) {
    Decomposition model = file.cuts().model();
    List<Cut> cuts = new ArrayList<>();
    for (CutPool pool : file.cuts().pools(step)) {
      for (int k = 0; k < pool.size() && !model.isLast(step); k++) {
        cuts.add(model.space().publish(pool.get(k), pool.iteration(k)));
      }
    }
    return cuts;
  }
}
