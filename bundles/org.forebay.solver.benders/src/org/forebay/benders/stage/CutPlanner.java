package org.forebay.benders.stage;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.forebay.programs.Position;
import org.forebay.programs.StageProgram;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.ModelPolicy;
import org.forebay.solver.stages.Nonlinear;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageProblem;

/**
 * Plans a step by solving it against the cuts, from the start that training's forward passes have,
 * so that ties fall as they fell there. Nonlinear terms are then made linear again about the plan
 * itself, until the two agree.
 */
public final class CutPlanner implements ModelPolicy.Planner {
  private static final int ROUNDS = 10;

  private final Decomposition model;
  private final LoadedStage stage;
  private final boolean refines;
  private final boolean fromStored;

  /**
   * A planner on the kernel, or else on ojAlgo; {@code refine} follows the nonlinear terms, and
   * {@code sampled} says that training sampled its paths.
   */
  public CutPlanner(Approximation cuts, boolean useKernel, boolean refine, boolean sampled) {
    fromStored = sampled;
    model = cuts.model();
    stage = new LoadedStage(cuts, useKernel);
    stage.solver.lp.breakTies(true);
    refines = refine && !model.source().convex();
  }

  @Override
  public Operation plan(int step, State state, Values random, int regime) {
    Position before = model.before(step).position(state);
    double[] start = before.point();
    double[] entries = random.toArray();
    StageProblem problem = model.source().stage(step, random);
    StageProgram usual = model.program(step, problem);
    Consumer<StageProgram> alone =
        program -> {
          stage.forgetOwn();
          if (fromStored && program == usual) {
            stage.loadStored(program, step, regime);
          } else {
            stage.load(program, step, new int[] {regime}, 0);
          }
          stage.setRandom(0, start, entries);
          stage.decide(before, entries, regime);
        };
    if (!model.decidesFirst(step, state.regime())) {
      solve(step, usual, new double[] {1}, alone);
      return stage.solver.operation(0);
    }
    StageOutcomes outcomes = model.outcomes(step, state.regime());
    solve(
        step,
        model.jointProgram(step, state.regime()),
        outcomes.probability,
        program -> {
          stage.load(program, step, outcomes.regime, 0);
          for (int k = 0; k < outcomes.size(); k++) {
            stage.setOutcome(k, start, outcomes.noise[k]);
          }
          stage.solve();
        });
    for (int k = 0; k < outcomes.size(); k++) {
      if (outcomes.regime[k] == regime && alike(entries, stage.random(start, outcomes.noise[k]))) {
        return stage.solver.operation(k);
      }
    }
    Operation committed = stage.solver.operation(0);
    stage.solver.give(committed.values());
    alone.accept(model.afterCommitment(step, problem));
    return new Operation(stage.solver.values(0), committed.duals());
  }

  /**
   * Each round keeps the end states within half the distance of the round before, where the
   * tangents are nearly true. Otherwise successive programs would jump between opposite extremes.
   */
  private void solve(
      int step, StageProgram first, double[] probability, Consumer<StageProgram> solver) {
    solver.accept(first);
    for (int round = 0; refines && round < ROUNDS; round++) {
      List<Values> before =
          IntStream.range(0, probability.length).mapToObj(stage.solver::values).toList();
      List<double[]> ends = IntStream.range(0, probability.length).mapToObj(stage::end).toList();
      double reach = Math.scalb(1.0, -1 - round);
      solver.accept(
          model
              .assembly(step, first.stage())
              .about(before::get)
              .curvedAbout(stage.solver.operation(0))
              .withStateCost(
                  (cost, branch, d) -> {
                    double centre = Math.clamp(ends.get(branch)[d], cost.low(), cost.high());
                    double radius = reach * (cost.high() - cost.low());
                    return cost.within(centre - radius, centre + radius);
                  })
              .build(probability));
      if (agree(first.stage(), before.getFirst(), stage.solver.values(0))) {
        return;
      }
    }
  }

  private static boolean agree(StageProblem problem, Values a, Values b) {
    return problem.equations().stream()
        .flatMap(equation -> equation.sum().nonlinear().stream())
        .mapToInt(Nonlinear::variable)
        .allMatch(j -> Math.abs(a.get(j) - b.get(j)) <= 1e-5 * Math.abs(a.get(j) + b.get(j)));
  }

  /** Sums over lags may differ by rounding. */
  private boolean alike(double[] a, double[] b) {
    double rounding = model.space().lags() == 0 ? 0 : 1e-13;
    return IntStream.range(0, a.length)
        .allMatch(i -> Math.abs(a[i] - b[i]) <= rounding * Math.abs(a[i]));
  }
}
