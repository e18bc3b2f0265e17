package org.forebay.benders.cuts;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.forebay.lp.Vectors;

/** The stored form of a pool: its cuts and the state of its selection, bit for bit. */
public final class PoolBytes {
  private PoolBytes() {}

  /**
   * Counts, iterations, highest cuts and the selection; then intercepts, heights, cut after cut,
   * and the mean.
   */
  public static byte[] of(CutPool pool) {
    int size = pool.size();
    SelectedCuts selected = pool.selected();
    int older = pool.coordinates.older;
    ByteBuffer out =
        ByteBuffer.allocate(
            Math.toIntExact(
                length(size, selected.size, pool.coordinates.dimensions()) + meanLength(pool)));
    out.putInt(size).putInt(selected.size);
    out.asIntBuffer()
        .put(IntStream.range(0, size).map(pool::iteration).toArray())
        .put(pool.best, 0, size)
        .put(selected.cut, 0, selected.size);
    DoubleBuffer numbers = out.position(8 + 8 * size + 4 * selected.size).asDoubleBuffer();
    numbers.position(size).put(pool.bestHeight, 0, size);
    for (int k = 0; k < size; k++) {
      NewCut cut = pool.get(k);
      numbers
          .put(k, cut.intercept())
          .put(cut.slopes())
          .put(cut.trial())
          .put(cut.olderSlopes(), 0, older)
          .put(cut.olderTrial(), 0, older);
    }
    numbers.put(pool.mean().points).put(pool.mean().storages);
    return out.array();
  }

  private static int meanLength(CutPool pool) {
    return 8 * (1 + pool.coordinates.storages);
  }

  private static long length(int cuts, int selected, int dimensions) {
    return 8 + cuts * (24L + 16L * dimensions) + 4L * selected;
  }

  /**
   * Fills an empty pool; false if the bytes are of another shape.
   *
   * @param firstFormat whether they hold every storage and lag, coordinate after coordinate
   */
  public static boolean fill(CutPool pool, byte[] bytes, boolean firstFormat) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int size = in.getInt();
    int[] chosen = new int[in.getInt()];
    long expected =
        firstFormat
            ? length(size, chosen.length, pool.coordinates.wholeDimensions())
            : length(size, chosen.length, pool.coordinates.dimensions()) + meanLength(pool);
    if (bytes.length != expected) {
      return false;
    }
    int[] iterations = new int[size];
    int[] best = new int[size];
    in.asIntBuffer().get(iterations).get(best).get(chosen);
    DoubleBuffer numbers = in.position(8 + 8 * size + 4 * chosen.length).asDoubleBuffer();
    numbers.position(2 * size);
    for (int k = 0; k < size; k++) {
      pool.append(
          firstFormat ? wholeCut(pool, numbers, k, size) : nextCut(pool, numbers, k),
          iterations[k]);
      pool.best[k] = best[k];
      pool.bestHeight[k] = numbers.get(size + k);
    }
    pool.select(chosen);
    if (!firstFormat) {
      pool.mean().points = (long) numbers.get();
      numbers.get(pool.mean().storages);
    }
    return true;
  }

  private static NewCut nextCut(CutPool pool, DoubleBuffer numbers, int index) {
    int older = pool.coordinates.older;
    int near = pool.coordinates.dimensions() - older;
    return new NewCut(
        pool.stage,
        pool.regime,
        numbers.get(index),
        next(numbers, near, near),
        next(numbers, near, near),
        next(numbers, older, Vectors.padded(older)),
        next(numbers, older, Vectors.padded(older)));
  }

  static double[] next(DoubleBuffer numbers, int count, int length) {
    double[] vector = length == 0 ? NewCut.NONE : new double[length];
    numbers.get(vector, 0, count);
    return vector;
  }

  private static NewCut wholeCut(CutPool pool, DoubleBuffer numbers, int index, int size) {
    double[] slopes = new double[pool.coordinates.wholeDimensions()];
    double[] trial = new double[slopes.length];
    Arrays.setAll(slopes, d -> numbers.get((2 + 2 * d) * size + index));
    Arrays.setAll(trial, d -> numbers.get((3 + 2 * d) * size + index));
    return pool.coordinates.ofWhole(pool.stage, pool.regime, numbers.get(index), slopes, trial);
  }
}
