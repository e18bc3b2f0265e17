package org.forebay.benders.cuts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.lp.Vectors;

/**
 * The cuts on the future cost of one stage and regime. With selection, stage problems see only the
 * cuts that are highest at some trial point (level-1 dominance). The others are kept while there is
 * room, and come back if a later trial point needs them.
 *
 * <p>Many threads may read it while none adds to it.
 */
public final class CutPool {
  /** New cuts that meet each old one together, which is then read from memory once. */
  private static final int BATCH = 16;

  final int stage;
  final int regime;
  final Coordinates coordinates;
  private final SelectedCuts selected;
  private final PointTable slopes;
  private final PointTable trials;
  private final TrialMean mean;
  private double[][] olderSlopes = {};
  private double[][] olderTrials = {};
  private int size;
  private long dropped;
  private double[] intercepts = NewCut.NONE;
  private int[] iterations = {};

  /** By trial point: the highest cut there, and its height. */
  int[] best = {};

  double[] bestHeight = NewCut.NONE;

  /** By cut: at how many trial points it is the highest. */
  private int[] support = {};

  /** An empty pool. */
  public CutPool(int stage, int regime, Coordinates coordinates) {
    this.stage = stage;
    this.regime = regime;
    this.coordinates = coordinates;
    slopes = new PointTable(coordinates.storages + coordinates.newest);
    trials = new PointTable(coordinates.storages + coordinates.newest);
    selected = new SelectedCuts(coordinates);
    mean = new TrialMean(coordinates.storages);
  }

  /** Those of its cuts. */
  public Coordinates coordinates() {
    return coordinates;
  }

  /** The number of cuts. */
  public int size() {
    return size;
  }

  /** How many cuts this copy of the pool has dropped for want of room. */
  public long dropped() {
    return dropped;
  }

  /** Where the offered cuts were made. */
  public TrialMean mean() {
    return mean;
  }

  /** The cuts that stage problems see. */
  public SelectedCuts selected() {
    return selected;
  }

  /** The cut at an index, in the order of adding. */
  public NewCut get(int index) {
    return new NewCut(
        stage,
        regime,
        intercepts[index],
        slopes.get(index),
        trials.get(index),
        olderSlopes[index],
        olderTrials[index]);
  }

  /** The iteration that made the cut at an index. */
  public int iteration(int index) {
    return iterations[index];
  }

  /** The highest cut's value at a point, or minus infinity. */
  public double height(double[] point) {
    double[] all = heights(coordinates.near(point), coordinates.far(point));
    return size == 0 ? Double.NEGATIVE_INFINITY : all[top(all)];
  }

  /** The same, where each storage may be off by some amount: a steep cut then proves less. */
  public double leastHeight(double[] point, double[] doubt) {
    double[] all = heights(coordinates.near(point), coordinates.far(point));
    for (int d = 0; d < coordinates.storages; d++) {
      for (int k = 0; k < size; k++) {
        all[k] -= Math.abs(slopes.coordinate(d)[k]) * doubt[coordinates.firstStorage + d];
      }
    }
    return size == 0 ? Double.NEGATIVE_INFINITY : all[top(all)];
  }

  private double[] heights(double[] near, double[] far) {
    double[] all = Arrays.copyOf(intercepts, Vectors.padded(size));
    for (int k = 0; far.length > 0 && k < size; k++) {
      all[k] += Vectors.dot(far, olderSlopes[k], 0, coordinates.older);
    }
    slopes.addProducts(near, all, size);
    return all;
  }

  private int top(double[] heights) {
    int top = 0;
    for (int k = 1; k < size; k++) {
      top = heights[k] > heights[top] ? k : top;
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

  /**
   * Adds cuts and their trial points, and selects again. They become the pool's last cuts.
   *
   * @param room a pool that would then hold more than this many drops some of its old ones first
   */
  public void offer(List<NewCut> cuts, int iteration, int room) {
    makeRoom(cuts.size(), room);
    for (int from = 0; from < cuts.size(); from += BATCH) {
      offer(cuts.subList(from, Math.min(cuts.size(), from + BATCH)), iteration);
    }
  }

  private void offer(List<NewCut> batch, int iteration) {
    int count = batch.size();
    int end = size + count;
    int older = coordinates.older;
    // By new cut and then by any cut: the one's height at the other's trial point, and the reverse.
    double[][] ofNew = new double[older > 0 ? count : 1][Vectors.padded(end)];
    double[][] atNew = older > 0 ? new double[count][Vectors.padded(end)] : ofNew;
    for (int k = 0; older > 0 && k < end; k++) {
      double[] oldSlopes = k < size ? olderSlopes[k] : batch.get(k - size).olderSlopes();
      double[] oldTrial = k < size ? olderTrials[k] : batch.get(k - size).olderTrial();
      for (int b = 0; b < count; b++) {
        ofNew[b][k] = Vectors.dot(batch.get(b).olderSlopes(), oldTrial, 0, older);
        atNew[b][k] = Vectors.dot(batch.get(b).olderTrial(), oldSlopes, 0, older);
      }
    }
    for (int b = 0; b < count; b++) {
      NewCut cut = batch.get(b);
      mean.add(cut.trial());
      int index = append(cut, iteration);
      double[] heights = atNew[older > 0 ? b : 0];
      for (int k = 0; k < size; k++) {
        heights[k] = older > 0 ? heights[k] + intercepts[k] : intercepts[k];
      }
      slopes.addProducts(cut.trial(), heights, size);
      vote(index, heights);
      heights = ofNew[older > 0 ? b : 0];
      for (int k = 0; k < index; k++) {
        heights[k] = older > 0 ? heights[k] + cut.intercept() : cut.intercept();
      }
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
  }

  private void vote(int point, double[] heights) {
    best[point] = top(heights);
    bestHeight[point] = heights[best[point]];
    gain(best[point]);
  }

  /** Makes room for more cuts if it must, and then gives the old indices of those that stay. */
  Optional<int[]> makeRoom(int more, int room) {
    return more > 0 && size + (long) more > room
        ? Optional.of(thin(Math.max(room / 4, room - Math.max(room / 8, more))))
        : Optional.empty();
  }

  /**
   * Keeps at most some cuts, with their trial points: those that are highest at the latest points.
   */
  private int[] thin(int most) {
    int[] place = new int[size];
    Arrays.fill(place, -1);
    for (int point = size - 1, left = most; point >= 0 && left > 0; point--) {
      if (place[best[point]] < 0) {
        place[best[point]] = 0;
        left--;
      }
    }
    int[] kept = IntStream.range(0, size).filter(k -> place[k] >= 0).toArray();
    for (int k = 0; k < kept.length; k++) {
      place[kept[k]] = k;
    }
    retain(kept);
    for (int point = 0; point < size; point++) {
      best[point] = place[best[point]];
      if (best[point] < 0) {
        vote(point, heights(trials.get(point), olderTrials[point]));
      } else {
        gain(best[point]);
      }
    }
    return kept;
  }

  /** Drops all cuts but those at some rising indices, and selects none. */
  void retain(int[] kept) {
    for (int k = 0; k < kept.length; k++) {
      if (kept[k] != k) {
        move(kept[k], k);
      }
    }
    Arrays.fill(olderSlopes, kept.length, size, NewCut.NONE);
    Arrays.fill(olderTrials, kept.length, size, NewCut.NONE);
    Arrays.fill(support, 0);
    while (selected.size > 0) {
      selected.remove(selected.size - 1);
    }
    dropped += size - kept.length;
    size = kept.length;
  }

  private void move(int from, int to) {
    intercepts[to] = intercepts[from];
    iterations[to] = iterations[from];
    best[to] = best[from];
    bestHeight[to] = bestHeight[from];
    olderSlopes[to] = olderSlopes[from];
    olderTrials[to] = olderTrials[from];
    slopes.move(from, to);
    trials.move(from, to);
  }

  /** Adds a cut that is not yet selected, and whose trial point has no highest cut yet. */
  int append(NewCut cut, int iteration) {
    if (size == intercepts.length) {
      int capacity = Vectors.padded(size + size / 4 + Vectors.PAD);
      intercepts = Arrays.copyOf(intercepts, capacity);
      iterations = Arrays.copyOf(iterations, capacity);
      best = Arrays.copyOf(best, capacity);
      bestHeight = Arrays.copyOf(bestHeight, capacity);
      support = Arrays.copyOf(support, capacity);
      olderSlopes = Arrays.copyOf(olderSlopes, capacity);
      olderTrials = Arrays.copyOf(olderTrials, capacity);
    }
    intercepts[size] = cut.intercept();
    iterations[size] = iteration;
    olderSlopes[size] = cut.olderSlopes();
    olderTrials[size] = cut.olderTrial();
    slopes.set(size, cut.slopes(), 0);
    trials.set(size, cut.trial(), 0);
    return size++;
  }

  /** Selects some cuts in an order, once every trial point has its highest. */
  void select(int[] chosen) {
    for (int point = 0; point < size; point++) {
      support[best[point]]++;
    }
    for (int cut : chosen) {
      selected.add(cut, intercepts[cut], slopes.get(cut), olderSlopes[cut]);
    }
  }

  private void gain(int cut) {
    if (support[cut]++ == 0) {
      selected.add(cut, intercepts[cut], slopes.get(cut), olderSlopes[cut]);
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
}
