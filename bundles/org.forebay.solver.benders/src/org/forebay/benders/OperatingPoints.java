package org.forebay.benders;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.forebay.benders.stage.Approximation;
import org.forebay.benders.stage.CutPlanner;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.Tether;
import org.forebay.programs.Physics;
import org.forebay.programs.Workers;
import org.forebay.solver.SolveContext;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;

/**
 * Chooses where nonlinear terms, such as head-dependent production, are made linear: at each
 * stage's mean operation under the true physics. The policy and that point depend on each other, so
 * short trainings and simulations take turns, with shrinking steps.
 */
final class OperatingPoints {
  private static final int ROUNDS = 12;
  private static final int ITERATIONS = 25;
  private static final int SCENARIOS = 40;

  private OperatingPoints() {}

  /** The points for a run: those of the last whole round, if the time runs out. */
  static List<Values> of(StageModel model, Settings settings, Workers workers, SolveContext context)
      throws IOException {
    if (model.convex()) {
      return List.of();
    }
    List<Values> points =
        IntStream.range(0, model.stages())
            .mapToObj(
                t ->
                    model.stage(t, model.process().outcomes(t, 0).getFirst().noise()).usualValues())
            .toList();
    // Two paths on any machine: the points must not depend on where the run is made.
    Settings brief =
        new Settings(
            0,
            ITERATIONS,
            0,
            settings.seed(),
            2,
            0,
            settings.useKernel(),
            true,
            0,
            0,
            Tether.Use.OFF);
    for (int round = 0; settings.followHead() && round < ROUNDS; round++) {
      context.progress("Fitting production to the head", (double) round / ROUNDS);
      Approximation cuts = new Approximation(new Decomposition(model, points));
      PassRunner runner = PassRunner.LOCAL.open(cuts, brief, workers);
      try {
        Scheme scheme = new SampledScheme(cuts, brief, workers, runner, context, 0);
        for (int number = 1; number <= ITERATIONS; number++) {
          scheme.iterate(number, 0);
        }
        List<Values> before = points;
        List<Values> means = simulate(cuts, brief, workers);
        double share = 2.0 / (round + 2);
        points =
            IntStream.range(0, means.size())
                .mapToObj(t -> towards(before.get(t), means.get(t), share))
                .toList();
      } catch (Workers.Late late) {
        break;
      }
    }
    return points;
  }

  private static List<Values> simulate(Approximation cuts, Settings settings, Workers workers) {
    StageModel model = cuts.model().source();
    Inflows process = model.process();
    int stages = model.stages();
    int steps = model.periodic() ? 3 * stages : stages;
    int scenarios = process.scenarios(steps) == 1 ? 1 : SCENARIOS;
    Physics physics = new Physics(model);
    CutPlanner planner = new CutPlanner(cuts, settings.useKernel(), false, true);
    SplittableRandom dice = new SplittableRandom(settings.seed());
    List<Values> means = new ArrayList<>(cuts.model().points());
    for (int s = 0; s < scenarios; s++) {
      State state = model.initialState();
      for (int step = 0; step < steps; step++) {
        workers.check();
        Outcome outcome =
            process
                .outcomes(step, state.regime())
                .get(process.sample(step, state.regime(), dice.nextDouble()));
        Values random = process.at(step).inflow(outcome, state.lags());
        Operation operation =
            physics.madeTrue(
                step, state, random, planner.plan(step, state, random, outcome.regime()));
        state =
            Physics.settle(model.stage(step, random), state, random, outcome.regime(), operation)
                .end();
        int seen = s * (steps / stages) + step / stages + 1;
        means.set(step % stages, towards(means.get(step % stages), operation.values(), 1.0 / seen));
      }
    }
    return means;
  }

  private static Values towards(Values from, Values to, double share) {
    return Values.from(from.size(), j -> from.get(j) + share * (to.get(j) - from.get(j)));
  }
}
