package org.forebay.benders;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.forebay.benders.cuts.NewCut;
import org.forebay.benders.stage.Decomposition;
import org.forebay.benders.stage.StageSolver;
import org.forebay.benders.stage.Transition;
import org.forebay.programs.Position;

/**
 * The sweeps of a training {@link Pass}: forward along sampled paths, and back again making cuts.
 *
 * <p>Where small stages follow large ones, as in a hybrid horizon, the small ones are swept several
 * times before the way back through the large ones. Their cuts are cheap, and a dear cut is only as
 * good as those that it rests on. Each further sweep ends sooner, since far stages count for less.
 */
final class ChainSweeps {
  /** Sweeps of the small stages in each pass. */
  private static final int REPEATS = 3;

  private final Pass pass;
  private final Decomposition model;
  private final StageSolver solver;
  private final OutcomeDraws draws;
  private final Runnable interrupt;
  private final List<NewCut> cuts = new ArrayList<>();

  ChainSweeps(
      Pass pass,
      Decomposition model,
      StageSolver solver,
      SplittableRandom random,
      Runnable interrupt) {
    this.pass = pass;
    this.model = model;
    this.solver = solver;
    draws = new OutcomeDraws(model, solver, random);
    this.interrupt = interrupt;
  }

  /** The cuts from paths of some steps. */
  List<NewCut> run(int steps) {
    int border = model.periodic() ? steps : model.firstSmallStage();
    List<StageSolver.Visit> head = new ArrayList<>();
    List<Position> ends =
        forward(0, border, Collections.nCopies(pass.paths(), model.start()), 0, head);
    for (int sweep = 1; border < steps && sweep <= REPEATS; sweep++) {
      List<StageSolver.Visit> tail = new ArrayList<>();
      forward(border, border + Math.ceilDiv(steps - border, sweep), ends, sweep, tail);
      backward(border, sweep == REPEATS ? border : border + 1, tail);
    }
    backward(0, 1, head);
    return cuts;
  }

  private List<Position> forward(
      int from, int to, List<Position> first, int sweep, List<StageSolver.Visit> visits) {
    Levelling steering = new Levelling(model, pass.levelling());
    List<Position> starts = first;
    for (int step = from; step < to; step++) {
      interrupt.run();
      visits.add(solver.visit(step, starts, draws.at(step, starts, pass.number() + sweep)));
      starts = new ArrayList<>();
      for (Transition transition : visits.getLast().transitions()) {
        starts.add(steering.apply(step, transition.end()));
      }
    }
    return starts;
  }

  /** Goes back through the visits from a step on, down to another. */
  private void backward(int from, int downTo, List<StageSolver.Visit> visits) {
    for (int step = from + visits.size() - 1; step >= downTo; step--) {
      interrupt.run();
      StageSolver.Visit visit = visits.get(step - from);
      List<StageSolver.Value> values = solver.values(step, visit, pass.outcomes());
      for (int path = 0; path < pass.paths(); path++) {
        cuts.add(cut(model, step, visit.starts().get(path), values.get(path)));
        solver.addOwn(cuts.getLast());
      }
    }
  }

  /** The cut on the stage before a step, from that step's value. */
  static NewCut cut(Decomposition model, int step, Position start, StageSolver.Value value) {
    return model
        .before(step)
        .cut(
            (step - 1) % model.stages(),
            start.regime(),
            value.value(),
            value.slopes(),
            start.point());
  }
}
