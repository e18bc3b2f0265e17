package org.forebay.benders.cuts;

import java.util.function.IntPredicate;
import org.forebay.lp.RowFamily;
import org.forebay.lp.Vectors;

/**
 * A pool's selected cuts, and a pass's own new ones, as rows {@code future - slopes . storage >=
 * intercept}. Past inflows are known by the time a stage ends, so they only move the intercepts.
 */
public final class CutRows implements RowFamily {
  /** Some cuts, with their intercepts at the present lags. */
  private static final class Part {
    SelectedCuts cuts;
    double[] intercepts = NewCut.NONE;
    private double[] atOlder = NewCut.NONE;
    private double[] atAll = NewCut.NONE;

    Part(SelectedCuts cuts) {
      this.cuts = cuts;
    }

    void bind(SelectedCuts next) {
      cuts = next;
      intercepts = next.intercepts;
    }

    void setOlder(double[] lags) {
      if (atOlder.length < cuts.intercepts.length) {
        atOlder = new double[cuts.intercepts.length];
        atAll = new double[atOlder.length];
      }
      System.arraycopy(cuts.intercepts, 0, atOlder, 0, Vectors.padded(cuts.size));
      int count = cuts.coordinates.older;
      for (int k = 0; count > 0 && k < cuts.size; k++) {
        atOlder[k] += Vectors.dot(lags, cuts.olderSlopes[k], 0, count);
      }
    }

    void setNewest(double[] lags) {
      intercepts = atAll;
      System.arraycopy(atOlder, 0, intercepts, 0, Vectors.padded(cuts.size));
      cuts.newestSlopes.addProducts(lags, intercepts, cuts.size);
    }

    int highest(double[] x, int from, double level) {
      return Vectors.highest(cuts.packed, intercepts, cuts.size, x, from, cuts.storages, level);
    }

    double height(int slot, double[] x, int from) {
      double height = intercepts[slot];
      for (int d = 0, at = cuts.at(slot); d < cuts.storages; d++, at += Vectors.PAD) {
        height += cuts.packed[at] * x[from + d];
      }
      return height;
    }
  }

  private final Part shared;
  private final Part own;
  private final double costSize;
  private int firstColumn;

  /** Rows of no cuts, for costs of some size. */
  public CutRows(Coordinates any, double costSize) {
    this.costSize = costSize;
    shared = new Part(new SelectedCuts(any));
    own = new Part(shared.cuts);
  }

  /**
   * Stands for some cuts, in a program whose storage columns start at one and precede the future.
   */
  public void bind(SelectedCuts ofPool, SelectedCuts ofPass, int firstStorage) {
    shared.bind(ofPool);
    own.bind(ofPass);
    firstColumn = firstStorage + ofPool.coordinates.firstStorage;
  }

  /** Sets the older lags at the end of the stage, padded with zeros. The newest are to follow. */
  public void setOlder(double[] lags) {
    shared.setOlder(lags);
    own.setOlder(lags);
  }

  /** Sets the newest lags at the end of the stage. */
  public void setNewest(double[] lags) {
    shared.setNewest(lags);
    own.setNewest(lags);
  }

  private Part part(int id) {
    return id < shared.cuts.size ? shared : own;
  }

  private int slot(int id) {
    return id < shared.cuts.size ? id : id - shared.cuts.size;
  }

  /** A cut's slope by one of the newest lags. */
  public double newestSlope(int id, int lag) {
    return part(id).cuts.newestSlopes.coordinate(lag)[slot(id)];
  }

  /** A cut's slopes by the older lags, which are not to be changed. */
  public double[] olderSlopes(int id) {
    return part(id).cuts.olderSlopes[slot(id)];
  }

  /**
   * Writes the slopes of the highest cut at some storages, by coordinate; false if there is no cut.
   */
  public boolean slopesAt(double[] storages, double[] into) {
    int from = shared.cuts.coordinates.firstStorage;
    int slot = shared.highest(storages, from, Double.NEGATIVE_INFINITY);
    for (int d = 0; slot >= 0 && d < shared.cuts.storages; d++) {
      into[from + d] = shared.cuts.packed[shared.cuts.at(slot) + d * Vectors.PAD];
    }
    return slot >= 0;
  }

  private double level(double[] x, double tolerance) {
    double future = x[firstColumn + shared.cuts.storages];
    return future + tolerance * (Math.abs(future) + costSize);
  }

  @Override
  public int separate(double[] x, double tolerance) {
    double level = level(x, tolerance);
    int mine = own.highest(x, firstColumn, level);
    int other = shared.highest(x, firstColumn, mine < 0 ? level : own.height(mine, x, firstColumn));
    return other >= 0 ? other : mine >= 0 ? shared.cuts.size + mine : NONE;
  }

  @Override
  public int separate(double[] x, double tolerance, IntPredicate skip) {
    double level = level(x, tolerance);
    int best = NONE;
    for (int id = 0; id < shared.cuts.size + own.cuts.size; id++) {
      double height = part(id).height(slot(id), x, firstColumn);
      if (height > level && !skip.test(id)) {
        level = height;
        best = id;
      }
    }
    return best;
  }

  @Override
  public int firstColumn(int id) {
    return firstColumn;
  }

  @Override
  public int coefficients(int id, double[] into) {
    SelectedCuts cuts = part(id).cuts;
    for (int d = 0, at = cuts.at(slot(id)); d < cuts.storages; d++, at += Vectors.PAD) {
      into[d] = -cuts.packed[at];
    }
    into[cuts.storages] = 1;
    return cuts.storages + 1;
  }

  @Override
  public double bound(int id) {
    return part(id).intercepts[slot(id)];
  }
}
