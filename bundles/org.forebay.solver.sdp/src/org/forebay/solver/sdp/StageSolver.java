package org.forebay.solver.sdp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.lp.LpCounts;
import org.forebay.lp.RecoveringSolver;
import org.forebay.physics.WaterCosts;
import org.forebay.solver.problem.Outcome;
import org.forebay.solver.problem.Values;

/** Solves stages of a system on one thread, each solve starting from the one before. */
final class StageSolver {
  /** Rounds in which head-dependent production is made linear about the latest solution. */
  private static final int MOST_ROUNDS = 24;

  private static final int FREE_ROUNDS = 2;
  private static final double FIRST_STIFFNESS = 1e-3;

  /** The error in power at which those rounds end, as a share of the load. */
  private static final double TABLE_ACCURACY = 1e-5;

  private static final double DECISION_ACCURACY = 1e-9;

  /** A program of constant productivity depends on nothing more than this. */
  private record Key(
      SystemStage stage, StageProgram.Purpose purpose, List<Outcome> outcomes, int regime) {}

  private final RecoveringSolver solver = new RecoveringSolver(true);
  private final Map<Key, StageProgram> programs = new HashMap<>();
  private @Nullable StageProgram loaded;
  private @Nullable OperatingPoint latest;

  /**
   * The best operation from the start storages.
   *
   * @param outcomes those that share their turbined flows
   * @param turbined the flows, if the purpose is the spill; else empty
   */
  StageSolution solve(
      SystemStage stage,
      StageProgram.Purpose purpose,
      Values start,
      List<Outcome> outcomes,
      Values turbined) {
    if (stage.headDependent) {
      return solveInRounds(stage, purpose, start, outcomes, turbined);
    }
    Key key =
        new Key(
            stage, purpose, outcomes.size() > 1 ? outcomes : List.of(), outcomes.get(0).regime());
    StageProgram program =
        programs.computeIfAbsent(
            key,
            unused ->
                new StageProgram(
                    stage,
                    outcomes,
                    purpose,
                    OperatingPoint.idle(stage, start, outcomes.size()),
                    0));
    return run(stage, program, start, outcomes, turbined);
  }

  LpCounts takeCounts() {
    return solver.takeCounts();
  }

  /** Successive linear programs; a growing cost of moving the storages stops them from circling. */
  private StageSolution solveInRounds(
      SystemStage stage,
      StageProgram.Purpose purpose,
      Values start,
      List<Outcome> outcomes,
      Values turbined) {
    boolean table = purpose == StageProgram.Purpose.TABLE;
    OperatingPoint about = latest;
    if (about == null || !table) {
      about = OperatingPoint.idle(stage, start, outcomes.size());
    }
    double allowedMw = (table ? TABLE_ACCURACY : DECISION_ACCURACY) * stage.network.loadSize();
    for (int round = 0; ; round++) {
      double stiffness = round < FREE_ROUNDS ? 0 : Math.scalb(FIRST_STIFFNESS, round - FREE_ROUNDS);
      StageProgram program = new StageProgram(stage, outcomes, purpose, about, stiffness);
      StageSolution solution = run(stage, program, start, outcomes, turbined);
      OperatingPoint reached = solution.point();
      if (round == MOST_ROUNDS
          || about.errorMw(stage, reached) <= allowedMw && near(stage.grid, about, reached)) {
        latest = reached;
        return solution;
      }
      about = reached;
    }
  }

  /** Whether the planes were lowered for about the right storages. */
  private static boolean near(Grid grid, OperatingPoint one, OperatingPoint other) {
    for (int k = 0; k < one.storage().size(); k++) {
      for (int axis = 0; axis < grid.axes(); axis++) {
        int i = grid.plant(axis);
        if (Math.abs(one.storage().get(k).get(i) - other.storage().get(k).get(i))
            > 2 * grid.spacing(axis)) {
          return false;
        }
      }
    }
    return true;
  }

  private StageSolution run(
      SystemStage stage,
      StageProgram program,
      Values start,
      List<Outcome> outcomes,
      Values turbined) {
    if (program != loaded) {
      solver.load(program.program, program.rowFamilies);
      loaded = program;
    }
    for (int j = 0; j < turbined.size(); j++) {
      solver.setRightHandSide(j, turbined.get(j));
    }
    for (int k = 0; k < outcomes.size(); k++) {
      for (int i = 0; i < stage.plants; i++) {
        WaterCosts water = stage.water.get(i);
        double gain = water.tau() * (outcomes.get(k).noise().get(i) - water.limits().losses());
        solver.setRightHandSide(
            program.places.get(k).waterRow() + i, start.get(i) - water.floor() + gain);
      }
    }
    if (!solver.solve()) {
      throw new IllegalStateException(
          "No LP method could solve the stage of " + stage.stage.month());
    }
    return new StageSolution(stage, program, outcomes, solver);
  }
}
