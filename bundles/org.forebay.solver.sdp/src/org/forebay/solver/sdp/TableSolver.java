package org.forebay.solver.sdp;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.lp.Curve;
import org.forebay.lp.LpCounts;
import org.forebay.programs.ProgramSolver;
import org.forebay.programs.ReducedStage;
import org.forebay.programs.StageProgram;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.Equation;
import org.forebay.solver.stages.Operation;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;
import org.forebay.solver.stages.Term;

/**
 * Solves stages of a system against its tables, on one thread, each solve starting from the one
 * before.
 */
final class TableSolver {
  /** Rounds in which nonlinear terms are made linear about the latest solution. */
  private static final int MOST_ROUNDS = 24;

  private static final int FREE_ROUNDS = 2;
  private static final double FIRST_STIFFNESS = 1e-3;

  /** The error in an equation at which those rounds end, as a share of its size. */
  private static final double TABLE_ACCURACY = 1e-5;

  private static final double DECISION_ACCURACY = 1e-9;

  /** A linear stage's program depends on nothing more than this. */
  private record Key(ReducedStage stage, List<Outcome> outcomes, int regime) {}

  private final ProgramSolver solver;
  private final boolean deciding;
  private final Map<Key, StageProgram> programs = new HashMap<>();
  private @Nullable Key loaded;

  /** By branch, the values of the last solution of a nonlinear stage. */
  private List<Values> latest = List.of();

  /** A solver whose decisions count, or else only their value. */
  TableSolver(StageModel model, boolean deciding) {
    this.deciding = deciding;
    solver = new ProgramSolver(model, true);
    solver.lp.breakTies(deciding);
  }

  /**
   * The least cost of a stage and its future, from a start.
   *
   * @param outcomes those that share what is decided first
   * @param committed the values of what was decided first, or empty if that is still to do
   */
  double solve(SystemStage stage, Values start, List<Outcome> outcomes, Values committed) {
    ReducedStage reduced = stage.reduced(outcomes.getFirst(), committed.size() > 0);
    solver.give(committed);
    if (!stage.model.convex()) {
      return solveInRounds(stage, reduced, start, outcomes);
    }
    Key key =
        new Key(reduced, outcomes.size() > 1 ? outcomes : List.of(), outcomes.getFirst().regime());
    if (!key.equals(loaded)) {
      StageProgram program =
          programs.computeIfAbsent(
              key, unused -> stage.assembly(reduced, outcomes).build(probabilities(outcomes)));
      solver.load(program, stage.futureRows(program, outcomes, List.of()));
      loaded = key;
    }
    return run(stage, start, outcomes);
  }

  /** The last cost's derivative along each axis of the grid. */
  double[] slopes(SystemStage stage) {
    double[] slopes = new double[stage.grid.axes()];
    for (int k = 0; k < solver.program().branches(); k++) {
      solver.addGradient(k, slopes, new double[stage.model.randomEntries().size()]);
    }
    return slopes;
  }

  /** What the last solve does in its first outcome. */
  Operation operation() {
    return solver.operation(0);
  }

  LpCounts takeCounts() {
    return solver.lp.takeCounts();
  }

  /** Successive linear programs; a growing cost of moving the storages stops them from circling. */
  private double solveInRounds(
      SystemStage stage, ReducedStage reduced, Values start, List<Outcome> outcomes) {
    StageProblem problem = stage.model.stage(stage.step, outcomes.getFirst().noise());
    if (deciding || latest.size() != outcomes.size()) {
      double[] idle = problem.usualValues().toArray();
      for (int k = 0; k < start.size(); k++) {
        idle[problem.carries().get(k).variable()] = start.get(k);
      }
      latest = Collections.nCopies(outcomes.size(), Values.of(idle));
    }
    for (int round = 0; ; round++) {
      List<Values> from = ends(problem);
      double stiffness =
          round < FREE_ROUNDS
              ? 0
              : Math.scalb(FIRST_STIFFNESS, round - FREE_ROUNDS)
                  * stage.model.usualCost()
                  / outcomes.size();
      StageProgram program =
          stage
              .assembly(reduced, outcomes)
              .about(latest::get)
              .curvedAbout(
                  round == 0 ? new Operation(latest.getFirst(), Values.EMPTY) : solver.operation(0))
              .withStateCost(
                  (cost, k, axis) ->
                      stiffness == 0
                          ? cost
                          : pulled(
                              cost,
                              from.get(k).get(stage.grid.state(axis)),
                              stiffness / Math.pow(stage.grid.range(axis), 2)))
              .build(probabilities(outcomes));
      solver.load(program, stage.futureRows(program, outcomes, from));
      double cost = run(stage, start, outcomes);
      latest = IntStream.range(0, outcomes.size()).mapToObj(solver::values).toList();
      List<Values> to = ends(problem);
      if (round == MOST_ROUNDS || holds(problem, start, outcomes) && near(stage.grid, from, to)) {
        // The program holds lowered planes, so the table's own value is put in their place.
        for (int k = 0; k < outcomes.size() && !stage.model.isLast(stage.step); k++) {
          double planes = solver.lp.values()[program.firstState(k) + stage.grid.axes()];
          cost +=
              probabilities(outcomes)[k]
                  * stage.model.discount(stage.step)
                  * (stage.after(outcomes.get(k).regime()).value(to.get(k)) - planes);
        }
        return cost;
      }
    }
  }

  private static Curve pulled(Curve cost, double centre, double stiffness) {
    double[] xs = {cost.low(), cost.high()};
    double[] slopes = {2 * stiffness * (xs[0] - centre), 2 * stiffness * (xs[1] - centre)};
    return cost.plus(Curve.through(xs, slopes, x -> stiffness * (x - centre) * (x - centre)));
  }

  private List<Values> ends(StageProblem problem) {
    return latest.stream()
        .map(
            values ->
                Values.from(
                    problem.carries().size(), k -> values.get(problem.carries().get(k).variable())))
        .toList();
  }

  /** Whether the latest solution meets the nonlinear equations as they truly are. */
  private boolean holds(StageProblem problem, Values start, List<Outcome> outcomes) {
    State state = new State(start, Values.EMPTY, 0);
    for (Equation equation : problem.equations()) {
      for (int k = 0; k < outcomes.size() && !equation.sum().nonlinear().isEmpty(); k++) {
        double size =
            equation.sum().terms().stream()
                .filter(term -> term.source() == Term.Source.VARIABLE)
                .mapToDouble(
                    term ->
                        Math.abs(term.coefficient()) * problem.variables().get(term.index()).size())
                .max()
                .orElse(1);
        double off =
            equation
                .sum()
                .value(state, outcomes.get(k).noise(), new Operation(latest.get(k), Values.EMPTY));
        if (Math.abs(off) > (deciding ? DECISION_ACCURACY : TABLE_ACCURACY) * size) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the planes were lowered for about the right storages. */
  private static boolean near(StorageGrid grid, List<Values> one, List<Values> other) {
    for (int k = 0; k < one.size(); k++) {
      for (int axis = 0; axis < grid.axes(); axis++) {
        if (Math.abs(one.get(k).get(grid.state(axis)) - other.get(k).get(grid.state(axis)))
            > 2 * grid.spacing(axis)) {
          return false;
        }
      }
    }
    return true;
  }

  private double run(SystemStage stage, Values start, List<Outcome> outcomes) {
    double[] point = stage.grid.space.point(start, Values.EMPTY);
    for (int k = 0; k < outcomes.size(); k++) {
      solver.set(k, point, outcomes.get(k).noise().toArray());
    }
    solver.solve(stage.step);
    return solver.objective();
  }

  private static double[] probabilities(List<Outcome> outcomes) {
    return outcomes.size() == 1 ? new double[] {1} : Weighing.probabilities(outcomes);
  }
}
