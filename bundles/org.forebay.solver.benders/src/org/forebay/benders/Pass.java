package org.forebay.benders;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.StageSolver;
import org.forebay.benders.stage.Transition;
import org.forebay.lp.LpCounts;
import org.forebay.programs.Position;

/**
 * Sampled paths, forward through the stages and then back again together. It is a pure function of
 * the approximation and these fields, so any thread or machine gives the same bits.
 *
 * @param seed the run's seed
 * @param number tells passes of the same kind apart
 * @param paths how many it samples
 * @param outcomes the most solves at each state
 * @param levelling how far its trial points are moved by {@link Levelling}, from 0 to 1
 * @param training whether it only makes cuts, or else estimates the policy's cost along one path
 */
public record Pass(
    long seed, long number, int paths, int outcomes, double levelling, boolean training)
    implements Serializable {

  /** One training path in this many draws a share of its outcomes as if all were equally likely. */
  private static final int EXPLORING = 4;

  private static final double EVEN_SHARE = 0.5;

  /**
   * What a pass gives.
   *
   * @param cuts new cuts
   * @param estimate an unbiased estimate of the policy's expected cost, unless training
   * @param counts the work done
   */
  public record Result(List<NewCut> cuts, double estimate, LpCounts counts)
      implements Serializable {}

  /** Runs the pass; {@code interrupt} is called at each stage and may throw to end it. */
  public Result run(Decomposition model, StageSolver solver, Runnable interrupt) {
    solver.forgetOwn();
    solver.takeCounts();
    SplittableRandom random =
        new SplittableRandom(
            new SplittableRandom(seed).nextLong() + 2 * number + (training ? 0 : 1));
    return training
        ? train(model, solver, random, interrupt)
        : estimate(model, solver, random, interrupt);
  }

  private Result train(
      Decomposition model, StageSolver solver, SplittableRandom random, Runnable interrupt) {
    List<StageSolver.Visit> visits = forward(model, solver, random, interrupt);
    List<NewCut> cuts = new ArrayList<>();
    for (int step = visits.size() - 1; step >= 1; step--) {
      interrupt.run();
      List<StageSolver.Value> values = solver.values(step, visits.get(step), outcomes);
      for (int path = 0; path < paths; path++) {
        cuts.add(cut(model, step, visits.get(step).starts().get(path), values.get(path)));
        solver.addOwn(cuts.getLast());
      }
    }
    return new Result(cuts, 0, solver.takeCounts());
  }

  /**
   * The policy's cost is the first stage's value plus, at every later state, what the cuts miss
   * there. This sum has the mean of the path's cost and far less variance.
   */
  private Result estimate(
      Decomposition model, StageSolver solver, SplittableRandom random, Runnable interrupt) {
    Position start = model.start();
    Tilt tilt = new Tilt(model.stages(), random);
    List<NewCut> cuts = new ArrayList<>();
    double estimate = 0;
    double seen = 0;
    double discount = 1;
    for (int step = 0, steps = steps(model, random); step < steps; step++) {
      interrupt.run();
      StageSolver.Value value = solver.value(step, start, true);
      // A later cycle is reached with the probability of its discount.
      discount =
          step == 0
              ? 1
              : ((step - 1) % model.stages() == 0 ? 1 : discount)
                  * model.source().discount(step - 1);
      estimate += tilt.weight() * discount * (value.value() - seen);
      if (step > 0 && value.value() - seen > 1e-9 * Math.abs(seen)) {
        cuts.add(cut(model, step, start, value));
      }
      if (step + 1 < steps) {
        double[] probability = model.outcomes(step, start.regime()).probabilities();
        int outcome = tilt.draw(probability, value.byOutcome(), random.nextDouble());
        Transition taken =
            solver.visit(step, List.of(start), new int[] {outcome}).transitions().get(0);
        start = taken.end();
        seen = taken.future();
      }
    }
    return new Result(cuts, estimate, solver.takeCounts());
  }

  private static NewCut cut(
      Decomposition model, int step, Position start, StageSolver.Value value) {
    return model
        .before(step)
        .cut(
            (step - 1) % model.stages(),
            start.regime(),
            value.value(),
            value.slopes(),
            start.point());
  }

  private List<StageSolver.Visit> forward(
      Decomposition model, StageSolver solver, SplittableRandom random, Runnable interrupt) {
    List<StageSolver.Visit> visits = new ArrayList<>();
    Levelling steering = new Levelling(model, levelling);
    List<Position> starts = Collections.nCopies(paths, model.start());
    for (int step = 0, steps = steps(model, random); step < steps; step++) {
      interrupt.run();
      int[] sampled = new int[paths];
      for (int path = 0; path < paths; path++) {
        double[] probability = model.outcomes(step, starts.get(path).regime()).probabilities();
        double share = (number + path) % EXPLORING == EXPLORING - 1 ? EVEN_SHARE : 0;
        sampled[path] =
            Tilt.pick(probability, k -> 1.0 / probability.length, share, random.nextDouble());
      }
      visits.add(solver.visit(step, starts, sampled));
      starts = new ArrayList<>();
      for (Transition transition : visits.get(step).transitions()) {
        starts.add(steering.apply(transition.end()));
      }
    }
    return visits;
  }

  /** A periodic path goes on to another cycle with the probability of one cycle's discount. */
  private static int steps(Decomposition model, SplittableRandom random) {
    if (!model.periodic()) {
      return model.stages();
    }
    double goesOn = model.cycleDiscount();
    int steps = 1 + model.stages();
    while (random.nextDouble() < goesOn) {
      steps += model.stages();
    }
    return steps;
  }
}
