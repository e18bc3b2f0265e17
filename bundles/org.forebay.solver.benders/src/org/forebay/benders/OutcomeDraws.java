package org.forebay.benders;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.StageSolver;
import org.forebay.programs.Position;

/**
 * Chooses the outcomes that training paths take. A cut is valid wherever it is made, so the choice
 * affects only how soon the bound rises.
 *
 * <p>Nested CVaR weighs dear outcomes more in every stage, so over many stages its cost comes from
 * states that plain paths hardly ever reach. Risk-averse paths therefore follow those weights.
 */
record OutcomeDraws(Decomposition model, StageSolver solver, SplittableRandom random) {
  /** One path in this many draws a share of its outcomes as if all were equally likely. */
  private static final int EXPLORING = 4;

  private static final double EVEN_SHARE = 0.5;

  /** Solves that tell which of a stage's outcomes are the dear ones. */
  private static final int PROBES = 4;

  /**
   * An outcome of a step for each start.
   *
   * @param turn says which paths explore
   */
  int[] at(int step, List<Position> starts, long turn) {
    boolean averse = model.risk(step).averse();
    double[] uniform = averse ? stratified(starts.size()) : plain(starts.size());
    Map<Integer, double[]> byRegime = new HashMap<>();
    int[] drawn = new int[starts.size()];
    for (int path = 0; path < drawn.length; path++) {
      Position start = starts.get(path);
      double[] chances = byRegime.computeIfAbsent(start.regime(), unused -> chances(step, start));
      double even = (turn + path) % EXPLORING == EXPLORING - 1 ? EVEN_SHARE : 0;
      drawn[path] = Tilt.pick(chances, k -> 1.0 / chances.length, even, uniform[path]);
    }
    return drawn;
  }

  private double[] chances(int step, Position start) {
    double[] probability = model.outcomes(step, start.regime()).probabilities();
    return model.risk(step).averse() && probability.length > 1
        ? model.risk(step).weights(probability, solver.value(step, start, PROBES).byOutcome())
        : probability;
  }

  private double[] plain(int count) {
    double[] uniform = new double[count];
    for (int k = 0; k < count; k++) {
      uniform[k] = random.nextDouble();
    }
    return uniform;
  }

  /** Evenly spaced numbers in a random order, so that few outcomes are left without a path. */
  private double[] stratified(int count) {
    double[] uniform = new double[count];
    double shift = random.nextDouble();
    for (int k = 0; k < count; k++) {
      int other = random.nextInt(k + 1);
      uniform[k] = uniform[other];
      uniform[other] = (k + shift) / count;
    }
    return uniform;
  }
}
