package org.forebay.benders;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.Decomposition;
import org.forebay.lp.LpCounts;
import org.forebay.programs.Position;
import org.forebay.programs.Workers;
import org.forebay.solver.Cut;

/**
 * One backward pass through the states at which another run made its cuts. Only those states are
 * read, and a cut is valid wherever it is made, so nothing of that run counts in a bound.
 */
final class FirstSweep {
  private FirstSweep() {}

  /** Goes back as far as the time allows, and gives the work done. */
  static LpCounts run(List<Cut> steering, Approximation cuts, Settings settings, Workers workers) {
    Decomposition model = cuts.model();
    StageSolvers solvers = new StageSolvers(cuts, settings.useKernel(), workers);
    Map<Integer, List<Cut>> byStep = steering.stream().collect(Collectors.groupingBy(Cut::step));
    try {
      for (int step = model.stages() - 1; step >= 1; step--) {
        int next = step;
        List<Cut> old = byStep.getOrDefault(step - 1, List.of());
        List<NewCut> made =
            workers.map(
                old.size(),
                k -> {
                  workers.check();
                  Position start = model.before(next).position(old.get(k).trial());
                  return ChainSweeps.cut(model, next, start, solvers.here().value(next, start));
                });
        cuts.offer(made, 0, settings.cuts(), workers);
      }
    } catch (Workers.Late late) {
      // The cuts of the later stages hold without the rest.
    }
    return solvers.takeCounts();
  }
}
