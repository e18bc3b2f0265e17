package org.forebay.benders.cuts;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What {@link CutPool#offer} would make of a pool. Working it out sets each new cut against every
 * old one, and applying it only copies. So one machine can do the work for all that hold the same
 * pool.
 *
 * @param kept the indices of the old cuts that stay
 * @param best by trial point, the highest cut there
 * @param bestHeight and its height
 * @param selected the cuts that stage problems see, in their order
 */
public record PoolChange(int[] kept, int[] best, double[] bestHeight, int[] selected)
    implements Serializable {

  /** The change from an offer to a pool, which is left as it is. */
  public static PoolChange of(CutPool pool, List<NewCut> cuts, int room) {
    CutPool copy = new CutPool(pool.stage, pool.regime, pool.coordinates);
    PoolBytes.fill(copy, PoolBytes.of(pool), false);
    int[] kept =
        copy.makeRoom(cuts.size(), room).orElseGet(IntStream.range(0, pool.size())::toArray);
    copy.offer(cuts, 0, Integer.MAX_VALUE);
    return new PoolChange(
        kept,
        Arrays.copyOf(copy.best, copy.size()),
        Arrays.copyOf(copy.bestHeight, copy.size()),
        Arrays.copyOf(copy.selected().cut, copy.selected().size));
  }

  /** Leaves that pool, or its like, as the offer of those cuts would. */
  public void apply(CutPool pool, List<NewCut> cuts, int iteration) {
    pool.retain(kept);
    for (NewCut cut : cuts) {
      pool.mean().add(cut.trial());
      pool.append(cut, iteration);
    }
    System.arraycopy(best, 0, pool.best, 0, best.length);
    System.arraycopy(bestHeight, 0, pool.bestHeight, 0, best.length);
    pool.select(selected);
  }
}
