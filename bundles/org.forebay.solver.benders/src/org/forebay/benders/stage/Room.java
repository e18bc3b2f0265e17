package org.forebay.benders.stage;

/**
 * How many cuts a pool holds unless the user says. It follows from the model alone, not the
 * machine.
 */
public final class Room {
  /** Slopes in one pool, which bounds the time to add a cut or to look through them. */
  private static final int SLOPES_IN_A_POOL = 1 << 18;

  /** Slopes in all pools; with trial points they take about 3 GB. */
  private static final long SLOPES_IN_ALL = 1L << 27;

  /** New cuts for one pool. Every solve of the stage before looks through them all. */
  private static final int MOST_AT_ONCE = 8192;

  private static final int ENOUGH = 2000;
  private static final int FEWEST = 200;

  private Room() {}

  /**
   * The paths that one iteration may have, given the most cuts that the user allows a pool, or 0.
   * Its cuts are held beside those of the one before, and beside the states that they are for.
   *
   * @param slopes of all the cuts that come of one path
   * @param cuts the most that come of it for one pool
   */
  public static int ofOneIteration(int most, double slopes, double cuts) {
    return (int)
        (most > 0 ? most / cuts : Math.min(MOST_AT_ONCE / cuts, SLOPES_IN_ALL / 3.0 / slopes));
  }

  /**
   * The room of a pool whose cuts have some slopes, given the sum of that number over all pools.
   *
   * @param most what the user allows, or 0
   */
  public static int of(int most, int slopes, long slopesOfAll) {
    if (most > 0) {
      return most;
    }
    int quick = Math.max(ENOUGH, SLOPES_IN_A_POOL / Math.max(1, slopes));
    return Math.clamp(SLOPES_IN_ALL / Math.max(1, slopesOfAll), FEWEST, quick);
  }
}
