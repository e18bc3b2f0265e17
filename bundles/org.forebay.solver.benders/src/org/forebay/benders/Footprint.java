package org.forebay.benders;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.forebay.benders.stage.Reservoirs;
import org.forebay.benders.stage.Room;
import org.forebay.programs.StateSpace;
import org.forebay.solver.problem.Information;
import org.forebay.solver.stages.StageModel;
import org.forebay.solver.stages.StageProblem;

/** Estimates the heap that a training needs, so that one too large is refused before it starts. */
final class Footprint {
  private static final double MEGABYTE = 1 << 20;

  /** As measured on a national system: a program, and the stage itself in programs. */
  private static final double BYTES_PER_TERM = 150;

  private static final double STAGE_COPIES = 4;

  private Footprint() {}

  static Optional<String> refusal(StageModel problem, Settings settings, long heapBytes) {
    boolean tree = settings.walksTree(problem);
    // A run that stops on a time limit seldom reaches its iteration limit, but makes one iteration.
    int iterations = settings.timeLimit() > 0 ? 1 : settings.iterations();
    double states = tree ? treeBytes(problem) : cutBytes(problem, settings, iterations);
    double programs = programBytes(problem);
    if (states + programs <= 0.9 * heapBytes) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "This study needs about %.0f MB of heap (%.0f MB for %s, %.0f MB for stage problems),"
                + " and %.0f MB are allowed. Allow more with FOREBAY_HEAP, or ask for fewer %s.",
            (states + programs) / MEGABYTE,
            states / MEGABYTE,
            tree
                ? "the scenario tree"
                : iterations == 1
                    ? "the cuts of one iteration"
                    : "the cuts of " + iterations + " iterations",
            programs / MEGABYTE,
            heapBytes / MEGABYTE,
            states <= programs
                ? "outcomes, or for hazard-decision"
                : tree ? "tree-nodes" : iterations == 1 ? "paths" : "iterations, paths or cuts"));
  }

  /**
   * A cut is held with its trial point and once more for scanning, in arrays an eighth empty. Those
   * of one iteration are also held as the passes gave them.
   */
  private static double cutBytes(StageModel problem, Settings settings, int iterations) {
    int stages = problem.stages();
    double cycles = problem.periodic() ? 1 / (1 - Math.pow(problem.discount(0), stages)) : 1;
    StateSpace space = new StateSpace(problem);
    int dimensions = space.dimensions();
    boolean tethered =
        space.storages() >= Reservoirs.FEWEST
            && settings.tether().wanted((long) stages * firstStage(problem).equations().size());
    long slopes = (long) stages * dimensions;
    int widest = Room.ofOneIteration(settings.cuts(), slopes, 1);
    Workload work = Workload.of(problem, settings, tethered, () -> widest);
    double made = cycles * work.paths(iterations);
    double atOnce =
        work.inLockstep(iterations) ? work.pathsOf(iterations) : cycles * settings.paths();
    double room = Room.of(settings.cuts(), dimensions, slopes);
    double kept =
        1.125 * (24.0 * dimensions + 48) * Math.min(made, Math.max(room, atOnce + room / 4));
    return (kept + (16.0 * dimensions + 72) * atOnce) * stages;
  }

  private static StageProblem firstStage(StageModel problem) {
    return problem.stage(0, problem.process().outcomes(0, 0).getFirst().noise());
  }

  /** Every node's state, of the last forward pass and of the one being made. */
  private static double treeBytes(StageModel problem) {
    double nodes = 0;
    for (int steps = 1; steps <= problem.stages(); steps++) {
      nodes += problem.process().scenarios(steps);
    }
    return 2 * nodes * (8.0 * new StateSpace(problem).dimensions() + 80);
  }

  /**
   * Every stage and its program, which under decision-hazard has all outcomes. Drawn prices and
   * limits give a stage several.
   */
  private static double programBytes(StageModel problem) {
    double terms =
        firstStage(problem).equations().stream()
            .mapToInt(equation -> equation.sum().terms().size())
            .sum();
    Set<StageProblem> forms = Collections.newSetFromMap(new IdentityHashMap<>());
    int last = problem.stages() - 1;
    problem
        .process()
        .outcomes(last, 0)
        .forEach(outcome -> forms.add(problem.stage(last, outcome.noise())));
    double copies = 0;
    for (int t = 0; t < problem.stages(); t++) {
      copies +=
          STAGE_COPIES
              + (problem.information() == Information.DECISION_HAZARD
                  ? problem.process().outcomes(t, 0).size()
                  : forms.size());
    }
    return BYTES_PER_TERM * terms * copies;
  }
}
