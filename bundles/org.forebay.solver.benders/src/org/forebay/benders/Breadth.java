package org.forebay.benders;

import java.util.stream.IntStream;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.Room;

/**
 * How a {@link Lockstep} iteration spreads its paths over the stages. Small stages get more, since
 * their cuts are cheap, and far ones fewer, since they count for less.
 *
 * @param model whose stages they are
 * @param border its {@link Decomposition#firstSmallStage}
 */
record Breadth(Decomposition model, int border) {
  private static final int SMALL_STAGE_FACTOR = 4;
  private static final double SHARE_AT_THE_END = 0.25;

  /** Even a smaller tree gets so many paths, for the tether to fade by. */
  private static final int PATHS_OF_ANY_TREE = 256;

  Breadth(Decomposition model) {
    this(model, model.firstSmallStage());
  }

  private double share(int step) {
    return (step < border ? 1 : SMALL_STAGE_FACTOR)
        * (1 - (1 - SHARE_AT_THE_END) * step / model.stages());
  }

  /** By step, the paths that come of some first ones. */
  int[] widths(int first) {
    return IntStream.range(0, model.stages())
        .map(step -> (int) Math.max(1, Math.round(first * share(step))))
        .toArray();
  }

  /** The most first paths of an iteration, given the cuts that the user allows a pool, or 0. */
  int widest(int mostCuts) {
    double slopes = 0;
    double largest = 1;
    for (int step = 1; step < model.stages(); step++) {
      slopes += share(step) * model.before(step).dimensions();
      largest = Math.max(largest, share(step));
    }
    double scenarios = model.source().process().scenarios(model.stages() - 1);
    int room = Room.ofOneIteration(mostCuts, slopes, largest);
    return (int) Math.min(room, Math.max(PATHS_OF_ANY_TREE, scenarios));
  }
}
