package org.forebay.benders;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.Position;
import org.forebay.benders.stage.StageSolver;
import org.forebay.benders.stage.Transition;
import org.forebay.lp.LpCounts;

/**
 * Sampled paths, forward through the stages and then back again together. It is a pure function of
 * the approximation and these fields, so any thread or machine gives the same bits.
 *
 * @param seed the run's seed
 * @param number tells passes of the same kind apart
 * @param paths how many it samples
 * @param outcomes the most solves at each state
 * @param training whether it makes cuts, or else estimates the policy's cost
 */
public record Pass(long seed, long number, int paths, int outcomes, boolean training)
    implements Serializable {

  /**
   * What a pass gives.
   *
   * @param cuts new cuts, from the last stage to the first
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
    List<StageSolver.Visit> visits = forward(model, solver, random, interrupt);
    List<NewCut> cuts = new ArrayList<>();
    double estimate = 0;
    for (int step = visits.size() - 1; step >= (training ? 1 : 0); step--) {
      interrupt.run();
      List<StageSolver.Value> values = solver.values(step, visits.get(step), outcomes);
      for (int path = 0; path < paths; path++) {
        Position start = visits.get(step).starts().get(path);
        StageSolver.Value value = values.get(path);
        if (training) {
          NewCut cut =
              NewCut.through(
                  (step - 1) % model.stages(),
                  start.regime(),
                  value.value(),
                  value.slopes(),
                  start.point());
          solver.addOwn(cut);
          cuts.add(cut);
        } else {
          // The policy's cost is the first stage's value plus, at every later state, what the cuts
          // miss there. This sum has the mean of the path's cost and far less variance.
          double seen = step == 0 ? 0 : visits.get(step - 1).transitions().get(path).future();
          int sinceCycleBegan = step == 0 ? 0 : (step - 1) % model.stages() + 1;
          estimate +=
              StrictMath.pow(model.problem().discountFactor(), sinceCycleBegan)
                  * (value.value() - seen);
        }
      }
    }
    return new Result(cuts, estimate / paths, solver.takeCounts());
  }

  private List<StageSolver.Visit> forward(
      Decomposition model, StageSolver solver, SplittableRandom random, Runnable interrupt) {
    List<StageSolver.Visit> visits = new ArrayList<>();
    List<Position> starts =
        Collections.nCopies(paths, model.space().position(model.problem().initialState()));
    for (int step = 0, steps = steps(model, random); step < steps; step++) {
      interrupt.run();
      int[] sampled = new int[paths];
      for (int path = 0; path < paths; path++) {
        sampled[path] =
            model.problem().inflows().sample(step, starts.get(path).regime(), random.nextDouble());
      }
      visits.add(solver.visit(step, starts, sampled));
      starts = new ArrayList<>();
      for (Transition transition : visits.get(step).transitions()) {
        starts.add(transition.end());
      }
    }
    return visits;
  }

  /** A periodic path goes on to another cycle with the probability of one cycle's discount. */
  private static int steps(Decomposition model, SplittableRandom random) {
    if (!model.problem().periodic()) {
      return model.stages();
    }
    double goesOn = StrictMath.pow(model.problem().discountFactor(), model.stages());
    int steps = 1 + model.stages();
    while (random.nextDouble() < goesOn) {
      steps += model.stages();
    }
    return steps;
  }
}
