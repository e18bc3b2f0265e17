package org.forebay.lp;

import java.util.function.IntPredicate;

/**
 * Inequality rows {@code coefficients . x >= bound}, too many to hold, that a solver loads only
 * when they are violated. The coefficients behind an id never change while a program is loaded;
 * bounds may change between solves.
 */
public interface RowFamily {
  /** No row is violated. */
  int NONE = -1;

  /**
   * The id of the most violated row, or {@link #NONE}.
   *
   * @param x the value of each column
   * @param tolerance violations below this share of the row's terms are ignored
   */
  int separate(double[] x, double tolerance);

  /**
   * The same among the rows that are not to be skipped. It is asked when the most violated row is
   * off by rounding alone, as a steep row may be, and so hides the others.
   */
  default int separate(double[] x, double tolerance, IntPredicate skip) {
    return NONE;
  }

  /** About how many of its rows are loaded at a time, if that is more than a few. */
  default int expected() {
    return 0;
  }

  /** The first column in which a row may have a coefficient. */
  int firstColumn(int id);

  /** Writes a row's coefficients, that of its first column at index 0, and returns their number. */
  int coefficients(int id, double[] into);

  /** Whether another family's rows differ from these in their bounds at most. */
  default boolean hasRowsOf(RowFamily other) {
    return this == other;
  }

  /** A row's right-hand side. */
  double bound(int id);
}
