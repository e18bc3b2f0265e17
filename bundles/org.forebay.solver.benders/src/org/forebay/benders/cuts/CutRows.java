package org.forebay.benders.cuts;

import java.util.List;
import java.util.function.IntPredicate;
import org.forebay.lp.RowFamily;
import org.forebay.lp.Vectors;

/**
 * A pool's selected cuts, and a pass's own new ones, as rows {@code future - slopes . storage >=
 * intercept}. Past inflows are known by the time a stage ends, so they only move the intercepts.
 */
public final class CutRows implements RowFamily {
  private SelectedCuts cuts = new SelectedCuts(0, 0);
  private List<NewCut> own = List.of();
  private int firstColumn;
  private double costSize;
  private double[] intercepts = new double[0];
  private double[] shifted = new double[0];
  private double[] ownIntercepts = new double[0];
  private double[] lags = new double[0];

  /** Stands for a pool, in a program whose storage columns start at one and precede the future. */
  public void bind(
      CutPool pool, List<NewCut> ownCuts, int firstStorage, int lagCount, double size) {
    cuts = pool.selected;
    own = ownCuts;
    firstColumn = firstStorage;
    costSize = size;
    intercepts = cuts.intercepts;
    if (lagCount > 0) {
      if (shifted.length < intercepts.length) {
        shifted = new double[intercepts.length];
      }
      System.arraycopy(intercepts, 0, shifted, 0, intercepts.length);
      intercepts = shifted;
      lags = new double[lagCount];
    }
    if (ownIntercepts.length < own.size()) {
      ownIntercepts = new double[2 * own.size()];
    }
    for (int k = 0; k < own.size(); k++) {
      ownIntercepts[k] = own.get(k).intercept();
    }
  }

  /** Sets the lags at the end of the stage. */
  public void setLags(double[] next) {
    for (int d = 0; d < next.length; d++) {
      double change = next[d] - lags[d];
      if (change != 0 && cuts.size > 0) {
        Vectors.addScaled(change, cuts.lagSlopes.coordinate(d), 0, intercepts, 0, cuts.size);
      }
      for (int k = 0; k < own.size(); k++) {
        ownIntercepts[k] += change * own.get(k).slopes()[cuts.storages + d];
      }
      lags[d] = next[d];
    }
  }

  /** Adds a multiple of a cut's lag slopes to a vector. */
  public void addLagSlopes(int id, double factor, double[] target) {
    for (int d = 0; d < target.length; d++) {
      double slope =
          id < cuts.size
              ? cuts.lagSlopes.coordinate(d)[id]
              : own.get(id - cuts.size).slopes()[cuts.storages + d];
      target[d] += factor * slope;
    }
  }

  @Override
  public int separate(double[] x, double tolerance) {
    double future = x[firstColumn + cuts.storages];
    double level = future + tolerance * (Math.abs(future) + costSize);
    int best = NONE;
    for (int k = 0; k < own.size(); k++) {
      double[] slopes = own.get(k).slopes();
      double height = ownIntercepts[k];
      for (int d = 0; d < cuts.storages; d++) {
        height += slopes[d] * x[firstColumn + d];
      }
      if (height > level) {
        level = height;
        best = cuts.size + k;
      }
    }
    int shared =
        Vectors.highest(cuts.packed, intercepts, cuts.size, x, firstColumn, cuts.storages, level);
    return shared >= 0 ? shared : best;
  }

  @Override
  public int separate(double[] x, double tolerance, IntPredicate skip) {
    double future = x[firstColumn + cuts.storages];
    double level = future + tolerance * (Math.abs(future) + costSize);
    double[] row = new double[cuts.storages + 1];
    int best = NONE;
    for (int id = 0; id < cuts.size + own.size(); id++) {
      coefficients(id, row);
      double height = bound(id);
      for (int d = 0; d < cuts.storages; d++) {
        height -= row[d] * x[firstColumn + d];
      }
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
    boolean shared = id < cuts.size;
    double[] source = shared ? cuts.packed : own.get(id - cuts.size).slopes();
    int step = shared ? Vectors.PAD : 1;
    for (int d = 0, at = shared ? cuts.at(id) : 0; d < cuts.storages; d++, at += step) {
      into[d] = -source[at];
    }
    into[cuts.storages] = 1;
    return cuts.storages + 1;
  }

  @Override
  public double bound(int id) {
    return id < cuts.size ? intercepts[id] : ownIntercepts[id - cuts.size];
  }
}
