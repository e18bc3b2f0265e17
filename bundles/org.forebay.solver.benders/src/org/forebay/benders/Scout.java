package org.forebay.benders;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.forebay.benders.stage.HeldCuts;
import org.forebay.benders.stage.StageSolver;
import org.forebay.benders.stage.Transition;
import org.forebay.lp.LpCounts;
import org.forebay.programs.Position;

/**
 * Some paths of a {@link Lockstep} iteration, forward only.
 *
 * @param seed the run's seed
 * @param number tells scouts apart
 * @param widths by step, how many paths start it; paths branch or end to make that so
 */
record Scout(long seed, long number, int[] widths) implements Job<Scout.Result> {

  /**
   * Where the paths went.
   *
   * @param starts by step, and then by path
   * @param counts the work done
   */
  record Result(List<List<Reached>> starts, LpCounts counts) implements Serializable {}

  @Override
  public Result run(StageSolver solver, HeldCuts held, Runnable interrupt) {
    solver.forgetOwn();
    solver.takeCounts();
    SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() - number);
    OutcomeDraws draws = new OutcomeDraws(held.model(), solver, random);
    List<List<Reached>> starts = new ArrayList<>();
    starts.add(resized(List.of(Reached.root(held.model().start())), widths[0]));
    for (int step = 0; step + 1 < widths.length; step++) {
      interrupt.run();
      List<Reached> states = starts.getLast();
      List<Position> from = states.stream().map(Reached::position).toList();
      int[] drawn = draws.at(step, from, number);
      List<Transition> taken = solver.visit(step, from, drawn).transitions();
      List<Reached> ends =
          IntStream.range(0, drawn.length)
              .mapToObj(path -> states.get(path).child(drawn[path], taken.get(path).end()))
              .toList();
      starts.add(resized(ends, widths[step + 1]));
    }
    return new Result(starts, solver.takeCounts());
  }

  private static List<Reached> resized(List<Reached> states, int count) {
    return IntStream.range(0, count).mapToObj(path -> states.get(path % states.size())).toList();
  }
}
