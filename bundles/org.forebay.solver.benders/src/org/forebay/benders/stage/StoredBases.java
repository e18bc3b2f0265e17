package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.cuts.NewCut;
import org.forebay.lp.Basis;
import org.forebay.programs.StageProgram;
import org.forebay.programs.Workers;

/**
 * A basis for each stage and regime from which forward passes start, in place of a cold start.
 *
 * <p>Each is optimal at the mean inflow against the first cuts of its pool, and is made again when
 * the pool has grown by a share. So it follows from the pool alone: threads, executors and a
 * resumed run all find the same one, and none has to be stored or sent.
 */
public final class StoredBases {
  /** A smaller stage is solved from nothing about as fast as a basis is set up. */
  private static final int FEWEST_EQUATIONS = 32;

  /** Of the first cuts, only this many of the latest are looked at. */
  private static final int RECENT = 48;

  private static final int LEAST_GROWTH = 8;

  /**
   * A start for one program.
   *
   * @param dropped how many cuts the pool had dropped by then
   * @param from how many of the pool's cuts it was made from
   * @param cuts those that it rests on; its rows of cuts have their indices as ids
   */
  record Start(
      long dropped, int from, StageProgram program, List<NewCut> cuts, @Nullable Basis basis) {}

  private final Approximation approximation;
  private final Map<CutPool, Start> starts = new ConcurrentHashMap<>();

  StoredBases(Approximation approximation) {
    this.approximation = approximation;
  }

  /** Makes those that are out of date, on all threads, so that no pass has to wait for one. */
  public void refresh(Workers workers) {
    Decomposition model = approximation.model();
    int[] stale =
        IntStream.range(0, model.stages())
            .filter(t -> pays(t) && isStale(approximation.pool(t, 0)))
            .toArray();
    workers.run(
        stale.length,
        k -> {
          workers.check();
          of(stale[k], 0);
        });
  }

  private boolean pays(int step) {
    Decomposition model = approximation.model();
    return model.problem(step, 0, 0).equations().size() >= FEWEST_EQUATIONS
        && !model.isLast(step)
        && !model.decidesFirst(step, 0);
  }

  private boolean isStale(CutPool pool) {
    Start known = starts.get(pool);
    return pool.size() > 0
        && (known == null
            || known.dropped() != pool.dropped()
            || known.from() != firstCuts(pool.size()));
  }

  private static int firstCuts(int size) {
    int count = 1;
    for (int next = 2; next <= size; next += Math.min(next, Math.max(LEAST_GROWTH, next / 8))) {
      count = next;
    }
    return count;
  }

  /** The start of a step that ends in a regime, if there is one. */
  @Nullable
  Start of(int step, int regime) {
    CutPool pool = approximation.pool(step, regime);
    if (pays(step) && isStale(pool)) {
      starts.put(pool, solve(step % approximation.model().stages(), pool, firstCuts(pool.size())));
    }
    return starts.get(pool);
  }

  private Start solve(int stage, CutPool pool, int from) {
    Decomposition model = approximation.model();
    LoadedStage solver = new LoadedStage(approximation, true);
    solver.solver.lp.breakTies(true);
    List<NewCut> recent =
        IntStream.range(Math.max(0, from - RECENT), from).mapToObj(pool::get).toList();
    StageProgram program = model.program(stage, model.problem(stage, 0, 0));
    solver.loadAgainst(recent, program, stage);
    StageOutcomes outcomes = model.outcomes(stage, 0);
    double[] mean = new double[outcomes.noise[0].length];
    outcomes.mean(0, outcomes.alike() ? outcomes.size() : 1, mean);
    solver.setOutcome(
        0,
        model
            .before(stage)
            .position(model.after(stage).state(model.after(stage).trial(recent.getLast()), 0))
            .point(),
        mean);
    Basis basis = solver.solver.lp.solve() ? solver.solver.lp.basis() : null;
    List<NewCut> used = new ArrayList<>();
    Basis renumbered =
        basis == null
            ? null
            : basis.renumbered(
                0,
                id -> {
                  used.add(recent.get(id));
                  return used.size() - 1;
                });
    return new Start(pool.dropped(), from, program, used, renumbered);
  }
}
