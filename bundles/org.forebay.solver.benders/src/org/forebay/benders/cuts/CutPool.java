package org.forebay.benders.cuts;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.forebay.lp.Vectors;

/**
 * All cuts on the future cost of one stage and regime. With selection, stage problems see only the
 * cuts that are highest at some trial point (level-1 dominance); the others are kept, and come back
 * if a later trial point needs them. Many threads may read it while none adds to it.
 */
public final class CutPool {
  final SelectedCuts selected;
  private final int stage;
  private final int regime;
  private final int dimensions;
  private final PointTable slopes;
  private final PointTable trials;
  private int size;
  private double[] intercepts = new double[0];
  private int[] iterations = new int[0];

  /** By trial point: the highest cut there, and its height. */
  private int[] best = new int[0];

  private double[] bestHeight = new double[0];

  /** By cut: at how many trial points it is the highest. */
  private int[] support = new int[0];

  private double[] heights = new double[0];

  /** An empty pool over points made of storages, then lags. */
  public CutPool(int stage, int regime, int storages, int lags) {
    this.stage = stage;
    this.regime = regime;
    dimensions = storages + lags;
    slopes = new PointTable(dimensions);
    trials = new PointTable(dimensions);
    selected = new SelectedCuts(storages, lags);
  }

  /** The number of cuts. */
  public int size() {
    return size;
  }

  /** The number of cuts that stage problems see. */
  public int selectedSize() {
    return selected.size;
  }

  /** The cut at an index, in the order of adding. */
  public NewCut get(int index) {
    return new NewCut(stage, regime, intercepts[index], slopes.get(index), trials.get(index));
  }

  /** The iteration that made the cut at an index. */
  public int iteration(int index) {
    return iterations[index];
  }

  /** The highest cut's value at a point, or minus infinity. */
  public double height(double[] point) {
    double[] all = Arrays.copyOf(intercepts, Vectors.padded(size));
    slopes.addProducts(point, all, size);
    double top = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < size; k++) {
      top = all[k] > top ? all[k] : top;
    }
    return top;
  }

  /** The same, where each storage may be off by some amount: a steep cut then proves less. */
  public double leastHeight(double[] point, double[] doubt) {
    double top = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < size; k++) {
      NewCut cut = get(k);
      double height = cut.height(point);
      for (int d = 0; d < doubt.length; d++) {
        height -= Math.abs(cut.slopes()[d]) * doubt[d];
      }
      top = Math.max(top, height);
    }
    return top;
  }

  /** Adds a cut that stage problems will always see. */
  public void keep(NewCut cut, int iteration) {
    int index = append(cut, iteration);
    best[index] = index;
    bestHeight[index] = Double.POSITIVE_INFINITY;
    gain(index);
  }

  /** Takes back the cuts from an index on, which were added by {@link #keep}. */
  public void truncate(int kept) {
    while (size > kept) {
      lose(--size);
    }
  }

  /** Adds a cut and its trial point, and selects again. */
  public void offer(NewCut cut, int iteration) {
    int index = append(cut, iteration);
    System.arraycopy(intercepts, 0, heights, 0, size);
    slopes.addProducts(cut.trial(), heights, size);
    int top = 0;
    for (int k = 1; k < size; k++) {
      top = heights[k] > heights[top] ? k : top;
    }
    best[index] = top;
    bestHeight[index] = heights[top];
    gain(top);
    Arrays.fill(heights, 0, size, cut.intercept());
    trials.addProducts(cut.slopes(), heights, index);
    for (int point = 0; point < index; point++) {
      if (heights[point] > bestHeight[point]) {
        gain(index);
        lose(best[point]);
        best[point] = index;
        bestHeight[point] = heights[point];
      }
    }
  }

  private int append(NewCut cut, int iteration) {
    reserve(size + 1);
    intercepts[size] = cut.intercept();
    iterations[size] = iteration;
    slopes.set(size, cut.slopes(), 0);
    trials.set(size, cut.trial(), 0);
    return size++;
  }

  private void gain(int cut) {
    if (support[cut]++ == 0) {
      selected.add(cut, intercepts[cut], slopes.get(cut));
    }
  }

  private void lose(int cut) {
    if (--support[cut] == 0) {
      int slot = 0;
      while (selected.cut[slot] != cut) {
        slot++;
      }
      selected.remove(slot);
    }
  }

  private void reserve(int wanted) {
    if (wanted > intercepts.length) {
      int capacity = Vectors.padded(wanted + wanted / 4 + Vectors.PAD);
      intercepts = Arrays.copyOf(intercepts, capacity);
      iterations = Arrays.copyOf(iterations, capacity);
      best = Arrays.copyOf(best, capacity);
      bestHeight = Arrays.copyOf(bestHeight, capacity);
      support = Arrays.copyOf(support, capacity);
      heights = new double[capacity];
    }
    slopes.reserve(wanted);
    trials.reserve(wanted);
  }

  /** The cuts and the state of the selection, bit for bit. */
  public byte[] toBytes() {
    ByteBuffer out = ByteBuffer.allocate(8 + size * (24 + 16 * dimensions) + 4 * selected.size);
    out.putInt(size).putInt(selected.size);
    out.asIntBuffer()
        .put(iterations, 0, size)
        .put(best, 0, size)
        .put(selected.cut, 0, selected.size);
    var numbers = out.position(8 + 8 * size + 4 * selected.size).asDoubleBuffer();
    numbers.put(intercepts, 0, size).put(bestHeight, 0, size);
    for (int d = 0; d < dimensions; d++) {
      numbers.put(slopes.coordinate(d), 0, size).put(trials.coordinate(d), 0, size);
    }
    return out.array();
  }

  /** Fills an empty pool from {@link #toBytes}; false if those are of another shape. */
  public boolean fill(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int count = in.getInt();
    int[] chosen = new int[in.getInt()];
    if (bytes.length != 8 + count * (24L + 16L * dimensions) + 4L * chosen.length) {
      return false;
    }
    reserve(count);
    size = count;
    in.asIntBuffer().get(iterations, 0, size).get(best, 0, size).get(chosen);
    var numbers = in.position(8 + 8 * size + 4 * chosen.length).asDoubleBuffer();
    numbers.get(intercepts, 0, size).get(bestHeight, 0, size);
    for (int d = 0; d < dimensions; d++) {
      numbers.get(slopes.coordinate(d), 0, size).get(trials.coordinate(d), 0, size);
    }
    for (int point = 0; point < size; point++) {
      support[best[point]]++;
    }
    for (int cut : chosen) {
      selected.add(cut, intercepts[cut], slopes.get(cut));
    }
    return true;
  }
}
