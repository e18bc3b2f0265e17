package org.forebay.benders;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.CutOperator;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.HeadPoint;
import org.forebay.physics.Physics;
import org.forebay.physics.StageResult;
import org.forebay.solver.Decision;
import org.forebay.solver.Policy;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Problem;
import org.forebay.solver.problem.Reach;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;

/**
 * Chooses where head-dependent production is made linear: at each stage's mean operating point
 * under the true physics. The policy and that point depend on each other, so short trainings and
 * simulations take turns, with shrinking steps.
 */
final class HeadFit {
  private static final int ROUNDS = 8;
  private static final int ITERATIONS = 25;
  private static final int SCENARIOS = 40;

  /** The share of useful storage at which constant productivity is taken, as is usual in Brazil. */
  private static final double REFERENCE_STORAGE = 0.65;

  private HeadFit() {}

  /** Points that hold each productivity constant, at the reference storage and the mean flow. */
  static List<List<HeadPoint>> constant(Problem given) {
    Problem problem = Reach.tightened(given);
    int stages = problem.stages().size();
    double[] flow = new double[problem.hydro().size()];
    Values lags = problem.inflows().initialLags();
    for (int t = 0; t < stages && problem.headDependent(); t++) {
      double[] mean = new double[flow.length];
      for (Outcome outcome : problem.inflows().outcomes(t, 0)) {
        Values inflow = problem.inflows().at(t).inflow(outcome, lags);
        Arrays.setAll(mean, i -> mean[i] + outcome.probability() * inflow.get(i));
      }
      lags = Inflows.shift(lags, Values.of(mean));
      Arrays.setAll(flow, i -> flow[i] + mean[i] / stages);
    }
    for (int i : problem.upstreamFirst()) {
      if (problem.hydro().get(i).hasDownstream()) {
        flow[problem.hydro().get(i).downstream()] += flow[i];
      }
    }
    List<HeadPoint> points = new ArrayList<>();
    for (int i = 0; i < flow.length; i++) {
      double floor = problem.storageFloor(i);
      points.add(
          new HeadPoint(
              floor + REFERENCE_STORAGE * (problem.storageCeiling(i) - floor),
              0,
              Math.max(0, flow[i])));
    }
    return Collections.nCopies(stages, points);
  }

  /** The points for a run: those of the last whole round, if the time runs out. */
  static List<List<HeadPoint>> of(
      Problem problem, Settings settings, Workers workers, SolveContext context)
      throws IOException {
    List<List<HeadPoint>> heads = constant(problem);
    if (!settings.followHead() || !problem.headDependent()) {
      return heads;
    }
    // Two paths on any machine: the points must not depend on where the run is made.
    Settings brief =
        new Settings(0, ITERATIONS, 0, settings.seed(), 2, 0, settings.useKernel(), true, 0);
    for (int round = 0; round < ROUNDS; round++) {
      context.progress("Fitting production to the head", (double) round / ROUNDS);
      Approximation cuts = new Approximation(new Decomposition(problem, heads));
      try (PassRunner runner = PassRunner.LOCAL.open(cuts, brief, workers)) {
        Scheme scheme = new SampledScheme(cuts, brief, workers, runner);
        for (int number = 1; number <= ITERATIONS; number++) {
          scheme.iterate(number, 0);
        }
        heads = moved(heads, simulate(cuts, brief, workers), round == 0 ? 1 : 2.0 / (round + 2));
      } catch (Workers.Late late) {
        break;
      }
    }
    return heads;
  }

  private static List<List<HeadPoint>> simulate(
      Approximation cuts, Settings settings, Workers workers) {
    Problem problem = cuts.model().problem();
    int stages = problem.stages().size();
    int steps = problem.periodic() ? 3 * stages : stages;
    int scenarios = problem.inflows().scenarios(steps) == 1 ? 1 : SCENARIOS;
    Physics physics = new Physics(problem);
    Policy.Operator operator = new CutOperator(cuts, settings.useKernel(), false);
    SplittableRandom random = new SplittableRandom(settings.seed());
    List<List<HeadPoint>> means = new ArrayList<>(cuts.model().heads());
    for (int s = 0; s < scenarios; s++) {
      State state = problem.initialState();
      for (int step = 0; step < steps; step++) {
        workers.checkCancelled();
        int k = problem.inflows().sample(step, state.regime(), random.nextDouble());
        Outcome outcome = problem.inflows().outcomes(step, state.regime()).get(k);
        Values inflow = problem.inflows().at(step).inflow(outcome, state.lags());
        Decision decision = operator.decide(step, state, inflow, outcome.regime());
        StageResult result = physics.step(step, state, inflow, outcome.regime(), decision);
        state = result.end();
        int seen = s * (steps / stages) + step / stages + 1;
        means.set(step % stages, movedStage(means.get(step % stages), points(result), 1.0 / seen));
      }
    }
    return means;
  }

  private static List<HeadPoint> points(StageResult result) {
    List<HeadPoint> points = new ArrayList<>();
    for (int i = 0; i < result.turbined().size(); i++) {
      double turbined = result.turbined().get(i);
      points.add(
          new HeadPoint(
              result.end().storage().get(i), turbined, turbined + result.spilled().get(i)));
    }
    return points;
  }

  private static List<List<HeadPoint>> moved(
      List<List<HeadPoint>> from, List<List<HeadPoint>> to, double share) {
    return IntStream.range(0, from.size())
        .mapToObj(t -> movedStage(from.get(t), to.get(t), share))
        .toList();
  }

  private static List<HeadPoint> movedStage(
      List<HeadPoint> from, List<HeadPoint> to, double share) {
    return IntStream.range(0, from.size())
        .mapToObj(i -> from.get(i).towards(to.get(i), share))
        .toList();
  }
}
