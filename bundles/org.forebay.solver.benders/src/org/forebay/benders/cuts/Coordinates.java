package org.forebay.benders.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.forebay.lp.Vectors;
import org.forebay.programs.Position;
import org.forebay.programs.StateSpace;
import org.forebay.solver.Cut;
import org.forebay.solver.problem.State;
import org.forebay.solver.problem.Values;
import org.forebay.solver.stages.StageModel;

/**
 * What the future depends on, between two stages. A <em>point</em> there holds every storage, then
 * the lags that still matter: the newest first, which differ between the outcomes of the stage
 * before, and then the older ones, which do not.
 */
public final class Coordinates {
  /** The storages before this one are read by no later stage. */
  public final int firstStorage;

  /** The number of storages from that one on. */
  public final int storages;

  /** The numbers of the two kinds of lag. */
  public final int newest;

  public final int older;

  private final StateSpace space;
  private final double[] floors;
  private final int[] lags;

  /** Coordinates for some lags, by their places in {@link State#lags}. */
  public Coordinates(StageModel model, StateSpace space, int firstStorage, BitSet live) {
    this.space = space;
    this.firstStorage = firstStorage;
    storages = space.storages() - firstStorage;
    floors =
        IntStream.range(0, firstStorage)
            .mapToDouble(d -> model.states().get(space.state(d)).floor())
            .toArray();
    int order = space.lags() / Math.max(1, model.randomEntries().size());
    lags =
        IntStream.concat(
                live.stream().filter(k -> k % order == 0), live.stream().filter(k -> k % order > 0))
            .toArray();
    newest = (int) live.stream().filter(k -> k % order == 0).count();
    older = lags.length - newest;
  }

  /** The place of a point's first lag. */
  public int firstLag() {
    return firstStorage + storages;
  }

  /** The length of a point. */
  public int length() {
    return firstLag() + lags.length;
  }

  /** The number of slopes that a cut holds. */
  public int dimensions() {
    return storages + lags.length;
  }

  /** The place in {@link State#lags} of one of the lags. */
  public int lag(int number) {
    return lags[number];
  }

  /** The position of a state. */
  public Position position(State state) {
    return new Position(narrowed(space.position(state).point()), state.regime());
  }

  /** The state at a point, with zero for the lags that no longer matter. */
  public State state(double[] point, int regime) {
    return space.state(widened(point), regime);
  }

  private double[] narrowed(double[] whole) {
    double[] point = Arrays.copyOf(whole, length());
    for (int k = 0; k < lags.length; k++) {
      point[firstLag() + k] = whole[firstLag() + lags[k]];
    }
    return point;
  }

  private double[] widened(double[] point) {
    double[] whole = new double[space.dimensions()];
    System.arraycopy(point, 0, whole, 0, firstLag());
    for (int k = 0; k < lags.length; k++) {
      whole[firstLag() + lags[k]] = point[firstLag() + k];
    }
    return whole;
  }

  /** A point's storages that matter, and its newest lags. */
  double[] near(double[] point) {
    return Arrays.copyOfRange(point, firstStorage, firstLag() + newest);
  }

  /** A point's older lags, padded with zeros. */
  double[] far(double[] point) {
    return older == 0
        ? NewCut.NONE
        : Arrays.copyOfRange(point, length() - older, length() - older + Vectors.padded(older));
  }

  private double[] joined(double[] before, double[] near, double[] far) {
    double[] point = Arrays.copyOf(before, length());
    System.arraycopy(near, 0, point, firstStorage, near.length);
    System.arraycopy(far, 0, point, length() - older, older);
    return point;
  }

  /** The point at which a cut was made. */
  public double[] trial(NewCut cut) {
    return joined(floors, cut.trial(), cut.olderTrial());
  }

  /** The cut with a given height and slopes at a point. */
  public NewCut cut(int stage, int regime, double height, double[] slopes, double[] point) {
    double intercept = height;
    for (int d = firstStorage; d < length(); d++) {
      intercept -= slopes[d] * point[d];
    }
    return new NewCut(stage, regime, intercept, near(slopes), near(point), far(slopes), far(point));
  }

  /** A published cut. What does not matter, or cannot vary, is held at its trial value. */
  public NewCut cut(Cut cut) {
    State trial = space.state(space.position(cut.trial()).point(), cut.trial().regime());
    return cut(
        cut.step(),
        trial.regime(),
        cut.value(trial),
        narrowed(space.point(cut.storageSlopes(), cut.lagSlopes())),
        position(trial).point());
  }

  /** A cut in the model's own terms. */
  public Cut publish(NewCut cut, int iteration) {
    State from = state(trial(cut), cut.regime());
    double[] slopes = widened(joined(NewCut.NONE, cut.slopes(), cut.olderSlopes()));
    return new Cut(
        cut.stage(),
        cut.intercept(),
        Values.from(
            from.storage().size(), k -> space.coordinate(k) < 0 ? 0 : slopes[space.coordinate(k)]),
        Values.from(space.lags(), d -> slopes[firstLag() + d]),
        from,
        iteration);
  }

  /** The number of storages and lags, whether they matter or not. */
  int wholeDimensions() {
    return space.dimensions();
  }

  /** A cut that is given in all of those. */
  NewCut ofWhole(int stage, int regime, double intercept, double[] slopes, double[] trial) {
    double[] own = narrowed(slopes);
    double[] kept = widened(joined(NewCut.NONE, near(own), far(own)));
    double level = intercept;
    for (int d = 0; d < slopes.length; d++) {
      level += (slopes[d] - kept[d]) * trial[d];
    }
    double[] point = narrowed(trial);
    return new NewCut(stage, regime, level, near(own), near(point), far(own), far(point));
  }
}
