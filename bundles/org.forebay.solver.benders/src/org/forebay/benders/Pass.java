package org.forebay.benders;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.forebay.benders.cuts.CutBytes;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.HeldCuts;
import org.forebay.benders.stage.StageSolver;
import org.forebay.benders.stage.Transition;
import org.forebay.lp.LpCounts;
import org.forebay.programs.Position;
import org.forebay.solver.problem.Risk;

/**
 * Sampled paths, forward through the stages and then back again together.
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
    implements Job<Pass.Result> {

  /**
   * What a pass gives.
   *
   * @param cuts new cuts
   * @param estimate an unbiased estimate of the policy's expected cost, unless training
   * @param counts the work done
   */
  public record Result(List<NewCut> cuts, double estimate, LpCounts counts)
      implements Serializable {
    private Object writeReplace() {
      return new Packed(CutBytes.of(cuts), estimate, counts);
    }
  }

  /** A result on its way from another machine. */
  private record Packed(byte[] cuts, double estimate, LpCounts counts) implements Serializable {
    private Object readResolve() {
      return new Result(CutBytes.read(cuts), estimate, counts);
    }
  }

  @Override
  public Result run(StageSolver solver, HeldCuts held, Runnable interrupt) {
    Decomposition model = held.model();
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
    List<NewCut> cuts =
        new ChainSweeps(this, model, solver, random, interrupt).run(steps(model, random));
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
      boolean tethered = solver.tether().holds(step);
      List<Transition> decided = tethered ? solver.decide(step, start) : List.of();
      double[] probability = model.outcomes(step, start.regime()).probabilities();
      StageSolver.Value value =
          tethered ? valueOf(decided, probability) : solver.value(step, start, outcomes);
      // A later cycle is reached with the probability of its discount.
      discount =
          step == 0
              ? 1
              : ((step - 1) % model.stages() == 0 ? 1 : discount)
                  * model.source().discount(step - 1);
      estimate += tilt.weight() * discount * (value.value() - seen);
      if (!tethered && step > 0 && value.value() - seen > 1e-9 * Math.abs(seen)) {
        cuts.add(ChainSweeps.cut(model, step, start, value));
      }
      if (step + 1 < steps) {
        int outcome = tilt.draw(probability, value.byOutcome(), random.nextDouble());
        Transition taken =
            tethered
                ? decided.get(outcome)
                : solver.visit(step, List.of(start), new int[] {outcome}).transitions().get(0);
        start = taken.end();
        seen = taken.future();
      }
    }
    return new Result(cuts, estimate, solver.takeCounts());
  }

  /**
   * What a tethered policy's decisions cost. They are not the best against the cuts, so they give
   * none.
   */
  private static StageSolver.Value valueOf(List<Transition> decided, double[] probability) {
    double[] costs = decided.stream().mapToDouble(Transition::cost).toArray();
    return new StageSolver.Value(Risk.NEUTRAL.value(probability, costs), new double[0], costs);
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
