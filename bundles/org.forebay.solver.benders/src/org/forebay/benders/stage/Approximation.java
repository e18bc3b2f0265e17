package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.List;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.cuts.NewCut;
import org.forebay.programs.Position;
import org.forebay.programs.StateSpace;
import org.forebay.programs.Workers;
import org.forebay.solver.Cut;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.TerminalCost;
import org.forebay.solver.problem.Values;

/** The cuts of every stage and regime: the future cost as far as it is known. */
public final class Approximation {
  private final Decomposition model;
  private final long allDimensions;
  private final Tether tether;
  private final StoredBases bases = new StoredBases(this);
  private final List<List<CutPool>> pools = new ArrayList<>();

  /** An approximation that knows nothing but the terminal cost. */
  public Approximation(Decomposition model) {
    this.model = model;
    StateSpace space = model.space();
    for (int t = 0; t < model.stages(); t++) {
      List<CutPool> byRegime = new ArrayList<>();
      for (int regime = 0; regime < model.regimesAfter(t); regime++) {
        byRegime.add(new CutPool(t, regime, model.after(t)));
      }
      pools.add(byRegime);
    }
    allDimensions =
        pools.stream()
            .flatMap(List::stream)
            .mapToLong(pool -> pool.coordinates().dimensions())
            .sum();
    tether = new Tether(this);
    int last = model.stages() - 1;
    if (model.isLast(last)) {
      State anywhere = model.source().initialState();
      Values noLags = Values.from(space.lags(), d -> 0);
      for (TerminalCost.Plane plane : model.source().terminal().planes()) {
        NewCut cut =
            model
                .after(last)
                .cut(new Cut(last, plane.intercept(), plane.slopes(), noLags, anywhere, 0));
        pools.get(last).forEach(pool -> pool.keep(cut, 0));
      }
    }
  }

  /** Where forward passes start each stage. */
  public StoredBases bases() {
    return bases;
  }

  /** What ties decisions to known states. */
  public Tether tether() {
    return tether;
  }

  /** The problem in stages. */
  public Decomposition model() {
    return model;
  }

  /** The cuts after a step, in a regime. */
  public CutPool pool(int step, int regime) {
    return pools(step).get(regime);
  }

  /** The cuts after a step, by regime. */
  public List<CutPool> pools(int step) {
    return pools.get(step % pools.size());
  }

  /** The pools that training fills, by stage and then regime. */
  public List<CutPool> trained() {
    List<CutPool> trained = new ArrayList<>();
    for (int t = 0; t < pools.size() && !model.isLast(t); t++) {
      trained.addAll(pools.get(t));
    }
    return trained;
  }

  /**
   * Offers cuts to their pools in their order, on all threads.
   *
   * @param most cuts that a pool may hold, or 0 for as many as {@link Room} allows
   */
  public void offer(List<NewCut> cuts, int iteration, int most, Workers workers) {
    HeldCuts held = new HeldCuts(this);
    held.add(cuts);
    offer(held, iteration, most, workers);
  }

  /** The same for all that are held, which releases them. */
  public void offer(HeldCuts held, int iteration, int most, Workers workers) {
    List<List<NewCut>> byPool = held.release();
    workers.run(byPool.size(), k -> offer(byPool.get(k), iteration, most));
  }

  /** The same for some cuts of one pool, on this thread. */
  public void offer(List<NewCut> ofOnePool, int iteration, int most) {
    CutPool pool = poolOf(ofOnePool);
    pool.offer(ofOnePool, iteration, room(pool, most));
  }

  /** The pool that some cuts are all for. */
  public CutPool poolOf(List<NewCut> ofOnePool) {
    return pool(ofOnePool.getFirst().stage(), ofOnePool.getFirst().regime());
  }

  /** The cuts that a pool may hold, given the most that the user allows, or 0. */
  public int room(CutPool pool, int most) {
    return Room.of(most, pool.coordinates().dimensions(), allDimensions);
  }

  /** The estimate of the cost after a step that is not the last. */
  public double future(int step, Position end) {
    return Math.max(model.leastFuture(step), pool(step, end.regime()).height(end.point()));
  }
}
