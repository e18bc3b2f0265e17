package org.forebay.benders;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.stage.HeldCuts;
import org.forebay.benders.stage.StageSolver;
import org.forebay.programs.Position;

/**
 * A cut at each of some starts of one step, against all that a {@link Lockstep} iteration has made
 * for the step's future.
 *
 * @param step that is solved
 * @param starts like ones next to each other
 * @param outcomes the most solves at each
 */
record Cutting(int step, List<Reached> starts, int outcomes) implements Job<Pass.Result> {
  @Override
  public Pass.Result run(StageSolver solver, HeldCuts held, Runnable interrupt) {
    interrupt.run();
    solver.forgetOwn();
    solver.takeCounts();
    held.after(step).forEach(solver::addOwn);
    List<Position> from = starts.stream().map(Reached::position).toList();
    List<StageSolver.Value> values = solver.values(step, from, outcomes);
    List<NewCut> cuts =
        IntStream.range(0, from.size())
            .mapToObj(k -> ChainSweeps.cut(held.model(), step, from.get(k), values.get(k)))
            .toList();
    return new Pass.Result(cuts, 0, solver.takeCounts());
  }
}
