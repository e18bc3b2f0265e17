package org.forebay.solver.sdp;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.forebay.lp.RowFamily;
import org.forebay.programs.FutureFloor;
import org.forebay.programs.ProgramAssembly;
import org.forebay.programs.ReducedStage;
import org.forebay.programs.StageProgram;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;

/** One stage of a system, with the tables that follow it. Threads share it. */
final class SystemStage {
  final StageModel model;
  final StorageGrid grid;
  final int step;

  private final List<TangentTable> after;
  private final double[] leastAfter;
  private final Map<StageProblem, ReducedStage> free =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<StageProblem, ReducedStage> committed =
      Collections.synchronizedMap(new IdentityHashMap<>());

  SystemStage(StageModel model, StorageGrid grid, int step, List<TangentTable> after) {
    this.model = model;
    this.grid = grid;
    this.step = step;
    this.after = after;
    leastAfter = after.stream().mapToDouble(TangentTable::least).toArray();
  }

  TangentTable after(int regime) {
    return after.get(Math.min(regime, after.size() - 1));
  }

  /** The stage in an outcome; with {@code afterCommitment}, all that is decided first is given. */
  ReducedStage reduced(Outcome outcome, boolean afterCommitment) {
    return (afterCommitment ? committed : free)
        .computeIfAbsent(
            model.stage(step, outcome.noise()),
            problem ->
                new ReducedStage(
                    problem,
                    grid.space,
                    j -> afterCommitment && !problem.variables().get(j).follows()));
  }

  /** The start of a program for outcomes that share what is decided first. */
  ProgramAssembly assembly(ReducedStage reduced, List<Outcome> outcomes) {
    return new ProgramAssembly(model, grid.space, step, reduced)
        .withFutureAbove(
            k ->
                model.isLast(step)
                    ? FutureFloor.ofPlanes(model)
                    : leastAfter[Math.min(outcomes.get(k).regime(), after.size() - 1)]);
  }

  /**
   * The rows under each branch's future cost. The terminal cost needs no table.
   *
   * @param near by branch, the end storages near which a cost that is not convex must be right;
   *     else empty
   */
  RowFamily[] futureRows(StageProgram program, List<Outcome> outcomes, List<Values> near) {
    RowFamily[] families = new RowFamily[outcomes.size()];
    for (int k = 0; k < families.length; k++) {
      int anchor = near.isEmpty() ? FutureRows.NO_ANCHOR : grid.cell(grid.above(near.get(k)), 0);
      families[k] =
          model.isLast(step)
              ? new TerminalRows(model.terminal(), grid, program.firstState(k))
              : new FutureRows(after(outcomes.get(k).regime()), program.firstState(k), anchor);
    }
    return families;
  }
}
