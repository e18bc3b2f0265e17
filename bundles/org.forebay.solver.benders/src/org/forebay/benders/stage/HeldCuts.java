package org.forebay.benders.stage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.forebay.benders.cuts.CutPool;
import org.forebay.benders.cuts.NewCut;

/**
 * The cuts of an iteration that is still running. They join the pools only at its end, so one that
 * is given up leaves no trace.
 */
public final class HeldCuts {
  private final Approximation cuts;
  private final Map<CutPool, List<NewCut>> byPool = new LinkedHashMap<>();

  /** None yet, for the pools of an approximation. */
  public HeldCuts(Approximation cuts) {
    this.cuts = cuts;
  }

  /** The problem in stages. */
  public Decomposition model() {
    return cuts.model();
  }

  /** Holds more, after the others. */
  public void add(List<NewCut> more) {
    for (NewCut cut : more) {
      CutPool pool = cuts.pool(cut.stage(), cut.regime());
      byPool.computeIfAbsent(pool, unused -> new ArrayList<>()).add(cut);
    }
  }

  /** Those on the future after a step. */
  public List<NewCut> after(int step) {
    return cuts.pools(step).stream()
        .flatMap(pool -> byPool.getOrDefault(pool, List.of()).stream())
        .toList();
  }

  /** All, in a list for each pool that they are for. */
  public List<List<NewCut>> byPool() {
    return List.copyOf(byPool.values());
  }

  /** The same, and holds them no longer. */
  public List<List<NewCut>> release() {
    List<List<NewCut>> all = byPool();
    byPool.clear();
    return all;
  }
}
